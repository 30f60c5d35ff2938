{{- $it := list . "mongodb-set-up" }}
# Not a hook: with --wait, a hook would wait for the pods that wait for this.
apiVersion: batch/v1
kind: Job
metadata:
  name: {{ include "hotpass.name" $it }}-{{ .Release.Revision }}
  labels:
    {{- include "hotpass.selector" $it | nindent 4 }}
spec:
  backoffLimit: 3
  activeDeadlineSeconds: 1800
  template:
    metadata:
      labels:
        {{- include "hotpass.selector" $it | nindent 8 }}
    spec:
      {{- include "hotpass.podSecurity" 999 | nindent 6 }}
      automountServiceAccountToken: false
      restartPolicy: OnFailure
      containers:
        - name: set-up
          image: {{ .Values.image }}
          command: [mongosh, --nodb, --quiet, --file, /etc/hotpass/set-up.js]
          {{- include "hotpass.containerSecurity" . | nindent 10 }}
          env:
            - { name: HOME, value: /tmp }
            - { name: MONGODB_MEMBERS, value: {{ include "mongodb.members" . | quote }} }
            {{- include "hotpass.serverSecret" (list . "MONGODB_ROOT_PASSWORD") | nindent 12 }}
            {{- include "hotpass.serverSecret" (list . "MONGODB_PASSWORD") | nindent 12 }}
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { cpu: '1', memory: 512Mi }
          volumeMounts:
            - { name: scripts, mountPath: /etc/hotpass }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: scripts, configMap: { name: {{ include "hotpass.name" (list . "mongodb") }} } }
        - { name: tmp, emptyDir: {} }
