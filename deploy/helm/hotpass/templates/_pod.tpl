{{/* What the pods of the roles and of their jobs share. */}}
{{- define "hotpass.pod" -}}
{{ include "hotpass.podSecurity" 1000 }}
automountServiceAccountToken: false
{{- with .Values.image.pullSecrets }}
imagePullSecrets: {{ toJson . }}
{{- end }}
{{- with .Values.nodeSelector }}
nodeSelector: {{ toJson . }}
{{- end }}
{{- with .Values.tolerations }}
tolerations: {{ toJson . }}
{{- end }}
volumes:
  - { name: tmp, emptyDir: {} }
  {{- with .Values.temporal.clientCertSecret }}
  - { name: temporal-client, secret: { secretName: {{ . }} } }
  {{- end }}
  {{- with .Values.temporal.caSecret }}
  - { name: temporal-ca, secret: { secretName: {{ . }} } }
  {{- end }}
{{- end }}

{{- define "hotpass.container" -}}
{{- $repository := required "Set image.repository to where you pushed the image." .Values.image.repository -}}
image: {{ printf "%s:%v" $repository (.Values.image.tag | default .Chart.AppVersion) | quote }}
{{ include "hotpass.containerSecurity" . }}
volumeMounts:
  - { name: tmp, mountPath: /tmp }
  {{- if .Values.temporal.clientCertSecret }}
  - { name: temporal-client, mountPath: /etc/temporal/client, readOnly: true }
  {{- end }}
  {{- if .Values.temporal.caSecret }}
  - { name: temporal-ca, mountPath: /etc/temporal/ca, readOnly: true }
  {{- end }}
envFrom:
  - secretRef: { name: {{ .Values.secret }} }
env:
  - { name: HOTPASS_HOST, value: 0.0.0.0 }
  - { name: HOTPASS_PORT, value: '8080' }
  - { name: HOTPASS_METRICS_PORT, value: '9464' }
  - { name: HOTPASS_PUBLIC_URL, value: "https://{{ include "hotpass.host" . }}" }
  - { name: HOTPASS_TRUSTED_PROXIES, value: {{ quote .Values.trustedProxies }} }
  - { name: TEMPORAL_ADDRESS, value: {{ quote .Values.temporal.address }} }
  - { name: TEMPORAL_NAMESPACE, value: {{ quote .Values.temporal.namespace }} }
  {{- with .Values.temporal.uiUrl }}
  - { name: HOTPASS_TEMPORAL_UI_URL, value: {{ quote . }} }
  {{- end }}
  {{- if .Values.temporal.clientCertSecret }}
  - { name: TEMPORAL_TLS_CLIENT_CERT_PATH, value: /etc/temporal/client/tls.crt }
  - { name: TEMPORAL_TLS_CLIENT_KEY_PATH, value: /etc/temporal/client/tls.key }
  {{- end }}
  {{- if .Values.temporal.caSecret }}
  - { name: TEMPORAL_TLS_SERVER_CA_CERT_PATH, value: /etc/temporal/ca/ca.crt }
  {{- end }}
  {{- if .Values.mongodb.enabled }}
  {{- include "hotpass.serverSecret" (list . "MONGODB_PASSWORD") | nindent 2 }}
  - name: MONGODB_URI
    value: mongodb://hotpass:$(MONGODB_PASSWORD)@{{ include "mongodb.members" .Subcharts.mongodb }}/hotpass?replicaSet=hotpass
  {{- end }}
  {{- if .Values.redis.enabled }}
  {{- include "hotpass.serverSecret" (list . "REDIS_PASSWORD") | nindent 2 }}
  - name: REDIS_URL
    value: redis://:$(REDIS_PASSWORD)@{{ .Release.Name }}-redis:6379
  {{- end }}
  {{- range $name, $value := .Values.settings }}
  - { name: {{ $name }}, value: {{ quote $value }} }
  {{- end }}
{{- end }}
