host: order.example.com
image: { repository: registry.example.com/hotpass, pullSecrets: [{ name: registry }] }
settings: { HOTPASS_REPORTS_FROM_SECONDARY: true, OTEL_EXPORTER_OTLP_ENDPOINT: 'http://tempo:4318' }
temporal: { uiUrl: 'https://temporal.example.com' }
worker: { autoscaling: { enabled: true } }
nodeSelector: { pool: shop }
tolerations: [{ key: shop, operator: Exists }]
jobs: { demo: true }
httpRoute: { enabled: true, parentRefs: [{ name: public, namespace: edge }] }
cloudflareTunnel: { enabled: true, id: 00000000-0000-0000-0000-000000000000 }
networkPolicy: { egress: [{ ports: [{ port: 443 }, { port: 7233 }] }] }
monitoring: { enabled: true }
logs: { enabled: true, tenant: shop }
mongodb: { storageClass: fast }
redis: { storageClass: fast }
