{{- if .Values.monitoring.enabled }}
---
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  {{- include "hotpass.metadata" (list . "metrics") | nindent 2 }}
    {{- with .Values.monitoring.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: hotpass
      app.kubernetes.io/instance: {{ .Release.Name }}
  podMetricsEndpoints:
    - port: metrics
      interval: 15s
      relabelings:
        # The alerts go by jobs whose names start with "hotpass", whatever the release is called.
        - sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_component]
          targetLabel: job
          replacement: hotpass-$1
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "hotpass.metadata" (list . "alerts") | nindent 2 }}
    {{- with .Values.monitoring.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  {{- .Files.Get "files/alerts.yml" | required "The chart lacks files/alerts.yml." | nindent 2 }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "hotpass.metadata" (list . "dashboard") | nindent 2 }}
    grafana_dashboard: '1'
data:
  hotpass.json: |
    {{- .Files.Get "files/dashboard.json" | required "The chart lacks files/dashboard.json." | nindent 4 }}
{{- end }}
