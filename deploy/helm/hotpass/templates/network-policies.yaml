{{/* Takes (list $ COMPONENTS). */}}
{{- define "hotpass.pods" -}}
podSelector:
  matchLabels:
    app.kubernetes.io/name: hotpass
    app.kubernetes.io/instance: {{ (first .).Release.Name }}
  {{- with last . }}
  matchExpressions:
    - { key: app.kubernetes.io/component, operator: In, values: {{ toJson . }} }
  {{- end }}
{{- end }}

{{/* Takes (list $ NAME COMPONENTS PORT PEERS). No peers would mean anyone, so it means no policy. */}}
{{- define "hotpass.allow" -}}
{{- if index . 4 }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "hotpass.metadata" (slice . 0 2) | nindent 2 }}
spec:
  {{- include "hotpass.pods" (list (first .) (index . 2)) | nindent 2 }}
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: {{ index . 3 }} }]
      from: {{ toJson (index . 4) }}
{{- end }}
{{- end }}

{{- with .Values.networkPolicy }}
{{- if .enabled }}
{{- $roles := list "api" "gateway" "worker" }}
{{- $callers := include "hotpass.pods" (list $ (list "tunnel" "first-admin" "demo")) | fromYaml }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "hotpass.metadata" (list $ "closed") | nindent 2 }}
spec:
  {{- include "hotpass.pods" (list $ list) | nindent 2 }}
  policyTypes: [Ingress]
{{- include "hotpass.allow" (list $ "web" (list "api" "gateway") 8080 (append .webFrom $callers)) }}
{{- include "hotpass.allow" (list $ "metrics" $roles 9464 .metricsFrom) }}
{{- if $.Values.mongodb.enabled }}
{{- $clients := include "hotpass.pods" (list $ (concat $roles (list "migrate" "mongodb" "mongodb-set-up"))) | fromYaml }}
{{- include "hotpass.allow" (list $ "mongodb" (list "mongodb") 27017 (list $clients)) }}
{{- end }}
{{- if $.Values.redis.enabled }}
{{- $clients := include "hotpass.pods" (list $ (append $roles "migrate")) | fromYaml }}
{{- include "hotpass.allow" (list $ "redis" (list "redis") 6379 (list $clients)) }}
{{- end }}
{{- with .egress }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "hotpass.metadata" (list $ "egress") | nindent 2 }}
spec:
  {{- include "hotpass.pods" (list $ (concat $roles (list "migrate" "first-admin" "demo"))) | nindent 2 }}
  policyTypes: [Egress]
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - to: [{{ include "hotpass.pods" (list $ list) | fromYaml | toJson }}]
    {{- toYaml . | nindent 4 }}
{{- end }}
{{- end }}
{{- end }}
