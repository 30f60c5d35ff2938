image: redis:8.2.2
# Well under the memory limit, because rewriting the file on disk can double what is used.
maxMemory: 384mb
storage: 4Gi
storageClass: ''
resources:
  requests: { cpu: 50m, memory: 256Mi }
  limits: { cpu: '1', memory: 1Gi }
