{{- if .Values.logs.enabled }}
{{- $it := list . "alloy" }}
{{- $name := include "hotpass.name" $it }}
{{- $config := tpl (.Files.Get "files/config.alloy") . }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
data:
  config.alloy: |
    {{- $config | nindent 4 }}
---
apiVersion: v1
kind: ServiceAccount
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
rules:
  - apiGroups: ['']
    resources: [pods, pods/log]
    verbs: [get, list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
roleRef: { apiGroup: rbac.authorization.k8s.io, kind: Role, name: {{ $name }} }
subjects:
  - { kind: ServiceAccount, name: {{ $name }}, namespace: {{ .Release.Namespace }} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  # It reads through the Kubernetes API, so a second one would send every line again.
  replicas: 1
  strategy: { type: Recreate }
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
      {{- include "hotpass.podSecurity" 473 | nindent 6 }}
      serviceAccountName: {{ $name }}
      containers:
        - name: alloy
          image: {{ .Values.logs.image }}
          args:
            - run
            - --disable-reporting
            - --server.http.listen-addr=0.0.0.0:12345
            - --storage.path=/tmp/alloy
            - /etc/alloy/config.alloy
          {{- include "hotpass.containerSecurity" . | nindent 10 }}
          resources:
            requests: { cpu: 50m, memory: 128Mi }
            limits: { cpu: 500m, memory: 512Mi }
          readinessProbe:
            httpGet: { path: /-/ready, port: 12345 }
          volumeMounts:
            - { name: config, mountPath: /etc/alloy }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: config, configMap: { name: {{ $name }} } }
        - { name: tmp, emptyDir: {} }
{{- end }}
