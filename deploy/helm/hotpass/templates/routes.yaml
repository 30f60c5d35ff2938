{{- if .Values.httpRoute.enabled }}
{{- if not .Values.httpRoute.parentRefs }}
{{- fail "Set httpRoute.parentRefs to your Gateway." }}
{{- end }}
---
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  {{- include "hotpass.metadata" (list . "web") | nindent 2 }}
spec:
  parentRefs: {{ toJson .Values.httpRoute.parentRefs }}
  hostnames: [{{ include "hotpass.host" . | quote }}]
  rules:
    - matches: [{ path: { type: Exact, value: /v1/live } }]
      backendRefs: [{ name: {{ .Release.Name }}-gateway, port: 8080 }]
      # A kitchen screen keeps its socket all day.
      timeouts: { request: 0s }
    - matches: [{ path: { type: PathPrefix, value: / } }]
      backendRefs: [{ name: {{ .Release.Name }}-api, port: 8080 }]
      # An import takes longer than some Gateways wait by default.
      timeouts: { request: 10m }
{{- end }}

{{- if .Values.ingress.enabled }}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "hotpass.metadata" (list . "web") | nindent 2 }}
  annotations: {{ toJson .Values.ingress.annotations }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . }}
  {{- end }}
  tls:
    - hosts: [{{ include "hotpass.host" . | quote }}]
      secretName: {{ .Values.ingress.tlsSecret }}
  rules:
    - host: {{ include "hotpass.host" . | quote }}
      http:
        paths:
          - path: /v1/live
            pathType: Exact
            backend: { service: { name: {{ .Release.Name }}-gateway, port: { name: http } } }
          - path: /
            pathType: Prefix
            backend: { service: { name: {{ .Release.Name }}-api, port: { name: http } } }
{{- end }}
