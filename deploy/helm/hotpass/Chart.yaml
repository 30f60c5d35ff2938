apiVersion: v2
name: hotpass
description: Ordering, kitchen and stock for restaurants, built on Temporal
version: 0.2.0
appVersion: 0.2.0
kubeVersion: '>=1.30.0-0'
dependencies:
  - name: mongodb
    version: 0.1.0
    condition: mongodb.enabled
  - name: redis
    version: 0.1.0
    condition: redis.enabled
