{{- define "mongodb.members" -}}
{{- $name := include "hotpass.name" (list . "mongodb") }}
{{- range $index := until (int .Values.replicas) }}
{{- if $index }},{{ end }}{{ $name }}-{{ $index }}.{{ $name }}.{{ $.Release.Namespace }}.svc:27017
{{- end }}
{{- end }}
