{{- $it := list . "mongodb" }}
{{- $name := include "hotpass.name" $it }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
data:
  {{- (.Files.Glob "files/*").AsConfig | nindent 2 }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  clusterIP: None
  # A member looks up its own name as it starts.
  publishNotReadyAddresses: true
  selector:
    {{- include "hotpass.selector" $it | nindent 4 }}
  ports: [{ name: mongodb, port: 27017 }]
---
{{ include "hotpass.disruptionBudget" $it }}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "hotpass.metadata" $it | nindent 2 }}
spec:
  serviceName: {{ $name }}
  replicas: {{ .Values.replicas }}
  podManagementPolicy: Parallel
  # Time to rejoin the set, before an upgrade takes the next member.
  minReadySeconds: 20
  selector:
    matchLabels:
      {{- include "hotpass.selector" $it | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "hotpass.selector" $it | nindent 8 }}
    spec:
      {{- include "hotpass.podSecurity" 999 | nindent 6 }}
      {{- include "hotpass.spread" $it | nindent 6 }}
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      containers:
        - name: mongodb
          image: {{ .Values.image }}
          command: [bash, /etc/hotpass/start.sh]
          {{- include "hotpass.containerSecurity" . | nindent 10 }}
          env:
            - { name: HOME, value: /tmp }
            {{- include "hotpass.serverSecret" (list . "MONGODB_ROOT_PASSWORD") | nindent 12 }}
            {{- include "hotpass.serverSecret" (list . "MONGODB_REPLICA_KEY") | nindent 12 }}
          resources: {{ toJson .Values.resources }}
          ports: [{ name: mongodb, containerPort: 27017 }]
          startupProbe: { tcpSocket: { port: mongodb }, periodSeconds: 5, failureThreshold: 120 }
          readinessProbe: { tcpSocket: { port: mongodb } }
          livenessProbe: { tcpSocket: { port: mongodb }, failureThreshold: 6 }
          volumeMounts:
            - { name: data, mountPath: /data/db }
            - { name: scripts, mountPath: /etc/hotpass }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: scripts, configMap: { name: {{ $name }} } }
        - { name: tmp, emptyDir: {} }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: {{ .Values.storage }} } }
        {{- with .Values.storageClass }}
        storageClassName: {{ . }}
        {{- end }}
