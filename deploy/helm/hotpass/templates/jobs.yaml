{{- $api := printf "http://%s-api:8080" .Release.Name }}
{{- /* Before an upgrade, so that a migration that fails leaves the old pods running. */}}
{{- $jobs := list (dict "name" "migrate" "when" "post-install,pre-upgrade" "args" (list "migrate") "seconds" 86400) }}
{{- if .Values.jobs.firstAdmin }}
{{- $jobs = append $jobs (dict "name" "first-admin" "args" (list "invite" "--first" "--url" $api)) }}
{{- end }}
{{- if .Values.jobs.demo }}
{{- $jobs = append $jobs (dict "name" "demo" "args" (list "demo" "--url" $api)) }}
{{- end }}

{{- range $order, $job := $jobs }}
---
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "hotpass.metadata" (list $ $job.name) | nindent 2 }}
  annotations:
    helm.sh/hook: {{ $job.when | default "post-install,post-upgrade" }}
    helm.sh/hook-weight: {{ quote $order }}
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  # The first tries may come before the servers are up.
  backoffLimit: 10
  activeDeadlineSeconds: {{ $job.seconds | default 1800 }}
  template:
    metadata:
      labels:
        {{- include "hotpass.selector" (list $ $job.name) | nindent 8 }}
    spec:
      {{- include "hotpass.pod" $ | nindent 6 }}
      restartPolicy: OnFailure
      containers:
        - name: {{ $job.name }}
          args: {{ toJson $job.args }}
          {{- include "hotpass.container" $ | nindent 10 }}
          resources: {{ toJson $.Values.jobs.resources }}
{{- end }}
