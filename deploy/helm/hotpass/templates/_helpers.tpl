{{/* These take (list $ COMPONENT). */}}
{{- define "hotpass.name" -}}
{{ (first .).Release.Name }}-{{ last . }}
{{- end }}

{{- define "hotpass.selector" -}}
app.kubernetes.io/name: hotpass
app.kubernetes.io/instance: {{ (first .).Release.Name }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "hotpass.metadata" -}}
name: {{ include "hotpass.name" . }}
labels:
  {{- include "hotpass.selector" . | nindent 2 }}
{{- end }}

{{/* Keeps a component's pods on different nodes where it can. */}}
{{- define "hotpass.spread" -}}
topologySpreadConstraints:
  - maxSkew: 1
    topologyKey: kubernetes.io/hostname
    whenUnsatisfiable: ScheduleAnyway
    labelSelector:
      matchLabels:
        {{- include "hotpass.selector" . | nindent 8 }}
{{- end }}

{{- define "hotpass.disruptionBudget" -}}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "hotpass.metadata" . | nindent 2 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      {{- include "hotpass.selector" . | nindent 6 }}
{{- end }}

{{- define "hotpass.host" -}}
{{ required "Set host to the name at which guests reach Hotpass." .Values.host }}
{{- end }}

{{/* Takes a user's id. */}}
{{- define "hotpass.podSecurity" -}}
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ . }}
  runAsGroup: {{ . }}
  fsGroup: {{ . }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: { type: RuntimeDefault }
{{- end }}

{{- define "hotpass.containerSecurity" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: { drop: [ALL] }
{{- end }}

{{/* Takes (list $ KEY), and gives the variable of that name. */}}
{{- define "hotpass.serverSecret" -}}
- name: {{ last . }}
  valueFrom:
    secretKeyRef: { name: {{ (first .).Values.global.serversSecret }}, key: {{ last . }} }
{{- end }}
