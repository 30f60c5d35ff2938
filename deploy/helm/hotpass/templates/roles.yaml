{{- range $role := list "api" "gateway" "worker" }}
{{- $it := list $ $role }}
{{- $values := index $.Values $role }}
{{- $takesRequests := ne $role "worker" }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  {{- /* An upgrade would otherwise undo the autoscaler's choice. */}}
  {{- if not $values.autoscaling.enabled }}
  replicas: {{ $values.replicas }}
  {{- end }}
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      {{- include "hotpass.selector" $it | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "hotpass.selector" $it | nindent 8 }}
    spec:
      {{- include "hotpass.pod" $ | nindent 6 }}
      {{- include "hotpass.spread" $it | nindent 6 }}
      terminationGracePeriodSeconds: 40
      containers:
        - name: {{ $role }}
          args: [{{ $role }}]
          {{- include "hotpass.container" $ | nindent 10 }}
          resources: {{ toJson $values.resources }}
          ports:
            - { name: metrics, containerPort: 9464 }
            {{- if $takesRequests }}
            - { name: http, containerPort: 8080 }
          # Requests keep arriving until every proxy has heard that the pod is going.
          lifecycle:
            preStop: { sleep: { seconds: 5 } }
            {{- end }}
          startupProbe:
            httpGet: { path: /healthz, port: metrics }
            periodSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: { path: /healthz, port: metrics }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /readyz, port: metrics }
            periodSeconds: 5
            timeoutSeconds: 4
---
{{ include "hotpass.disruptionBudget" $it }}
{{- if $takesRequests }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  selector:
    {{- include "hotpass.selector" $it | nindent 4 }}
  ports:
    - name: http
      port: 8080
      targetPort: http
      {{- if eq $role "gateway" }}
      appProtocol: kubernetes.io/ws
      {{- end }}
{{- end }}
{{- end }}
