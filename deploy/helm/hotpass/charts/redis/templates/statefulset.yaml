{{- $it := list . "redis" }}
apiVersion: v1
kind: Service
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  selector:
    {{- include "hotpass.selector" $it | nindent 4 }}
  ports: [{ name: redis, port: 6379 }]
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  serviceName: {{ include "hotpass.name" $it }}
  # One is enough, since orders go on while Redis is away.
  replicas: 1
  selector:
    matchLabels:
      {{- include "hotpass.selector" $it | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "hotpass.selector" $it | nindent 8 }}
    spec:
      {{- include "hotpass.podSecurity" 999 | nindent 6 }}
      automountServiceAccountToken: false
      containers:
        - name: redis
          image: {{ .Values.image }}
          args: [redis-server, --appendonly, 'yes', --maxmemory, {{ quote .Values.maxMemory }}, --requirepass, $(REDIS_PASSWORD)]
          {{- include "hotpass.containerSecurity" . | nindent 10 }}
          env:
            {{- include "hotpass.serverSecret" (list . "REDIS_PASSWORD") | nindent 12 }}
            - { name: REDISCLI_AUTH, value: $(REDIS_PASSWORD) }
          resources: {{ toJson .Values.resources }}
          ports: [{ name: redis, containerPort: 6379 }]
          readinessProbe:
            exec: { command: [sh, -c, redis-cli ping | grep -q PONG] }
            timeoutSeconds: 3
          livenessProbe: { tcpSocket: { port: redis }, failureThreshold: 6 }
          volumeMounts: [{ name: data, mountPath: /data }]
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: {{ .Values.storage }} } }
        {{- with .Values.storageClass }}
        storageClassName: {{ . }}
        {{- end }}
