{{- define "hotpass.tunnelConfig" -}}
tunnel: {{ required "Set cloudflareTunnel.id to your tunnel's id." .Values.cloudflareTunnel.id }}
credentials-file: /etc/tunnel/secret/credentials.json
metrics: 0.0.0.0:2000
ingress:
  - hostname: {{ include "hotpass.host" . }}
    path: ^/v1/live$
    service: http://{{ .Release.Name }}-gateway:8080
  - hostname: {{ include "hotpass.host" . }}
    service: http://{{ .Release.Name }}-api:8080
    # Shorter than the API keeps an idle connection, so that no request meets one closing.
    originRequest: { keepAliveTimeout: 60s }
  - service: http_status:404
{{- end }}

{{- if .Values.cloudflareTunnel.enabled }}
{{- $it := list . "tunnel" }}
{{- $config := include "hotpass.tunnelConfig" . }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
data:
  config.yaml: |
    {{- $config | nindent 4 }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  replicas: 2
  selector:
    matchLabels:
      {{- include "hotpass.selector" $it | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "hotpass.selector" $it | nindent 8 }}
      annotations:
        checksum/config: {{ sha256sum $config }}
    spec:
      {{- include "hotpass.podSecurity" 65532 | nindent 6 }}
      {{- include "hotpass.spread" $it | nindent 6 }}
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 40
      containers:
        - name: cloudflared
          image: {{ .Values.cloudflareTunnel.image }}
          args: [tunnel, --no-autoupdate, --config, /etc/tunnel/config/config.yaml, run]
          {{- include "hotpass.containerSecurity" . | nindent 10 }}
          resources:
            requests: { cpu: 50m, memory: 64Mi }
            limits: { cpu: '1', memory: 256Mi }
          readinessProbe:
            httpGet: { path: /ready, port: 2000 }
          livenessProbe:
            httpGet: { path: /ready, port: 2000 }
            failureThreshold: 12
          volumeMounts:
            - { name: config, mountPath: /etc/tunnel/config }
            - { name: secret, mountPath: /etc/tunnel/secret }
      volumes:
        - { name: config, configMap: { name: {{ include "hotpass.name" $it }} } }
        - { name: secret, secret: { secretName: {{ .Values.cloudflareTunnel.secret }} } }
---
{{ include "hotpass.disruptionBudget" $it }}
{{- end }}
