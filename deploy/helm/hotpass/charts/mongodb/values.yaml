image: mongo:8.0.15
# Chosen at the first install. To change it later, change the replica set's members by hand too.
replicas: 3
storage: 20Gi
storageClass: ''
resources:
  requests: { cpu: 250m, memory: 1Gi }
  limits: { cpu: '2', memory: 2Gi }
