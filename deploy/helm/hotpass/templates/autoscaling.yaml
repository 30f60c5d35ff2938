{{- range $role := list "api" "gateway" }}
{{- $values := index $.Values $role }}
{{- if $values.autoscaling.enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "hotpass.metadata" (list $ $role) | nindent 2 }}
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: {{ $.Release.Name }}-{{ $role }} }
  minReplicas: {{ $values.replicas }}
  maxReplicas: {{ $values.autoscaling.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: {{ $values.autoscaling.cpuPercent }} }
{{- end }}
{{- end }}

{{- with .Values.worker }}
{{- if .autoscaling.enabled }}
{{- if not $.Values.monitoring.enabled }}
{{- fail "worker.autoscaling reads the backlog from Prometheus, so set monitoring.enabled too." }}
{{- end }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "hotpass.metadata" (list $ "worker") | nindent 2 }}
spec:
  scaleTargetRef: { name: {{ $.Release.Name }}-worker }
  minReplicaCount: {{ .replicas }}
  maxReplicaCount: {{ .autoscaling.maxReplicas }}
  triggers:
    - type: prometheus
      metadata:
        serverAddress: {{ quote .autoscaling.prometheusUrl }}
        threshold: {{ quote .autoscaling.backlogPerWorker }}
        # Every worker reports the same queue.
        query: max(hotpass_task_queue_backlog{namespace="{{ $.Release.Namespace }}", pod=~"{{ $.Release.Name }}-worker-.*"})
{{- end }}
{{- end }}
