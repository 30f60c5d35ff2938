# The name at which guests reach Hotpass, such as order.example.com. Required.
host: ''

image:
  # Where you pushed the image that the Dockerfile builds. Required.
  repository: ''
  # The chart's appVersion unless set.
  tag: ''
  pullSecrets: []

# A Secret of yours, each key of which becomes a setting: HOTPASS_SECRET, HOTPASS_ENCRYPTION_KEYS,
# providers' keys, TEMPORAL_API_KEY, and MONGODB_URI or REDIS_URL for a server of your own.
secret: hotpass

global:
  # A Secret of yours for the subcharts: MONGODB_ROOT_PASSWORD, MONGODB_PASSWORD,
  # MONGODB_REPLICA_KEY and REDIS_PASSWORD, each of letters and digits only.
  serversSecret: hotpass-servers

# Settings that are no secret, such as MAIL_FROM or OTEL_EXPORTER_OTLP_ENDPOINT.
settings: {}

# How many proxies add to X-Forwarded-For on a guest's way here.
trustedProxies: 1

temporal:
  address: temporal-frontend:7233
  namespace: default
  # Where operators reach the Web UI.
  uiUrl: ''
  # For mutual TLS: a Secret with tls.crt and tls.key.
  clientCertSecret: ''
  # For a private authority: a Secret with ca.crt.
  caSecret: ''

api:
  # With autoscaling, this is the fewest.
  replicas: 2
  resources:
    requests: { cpu: 250m, memory: 384Mi }
    limits: { cpu: '2', memory: 1Gi }
  autoscaling: { enabled: true, maxReplicas: 8, cpuPercent: 70 }

gateway:
  replicas: 2
  resources:
    requests: { cpu: 100m, memory: 256Mi }
    limits: { cpu: '1', memory: 512Mi }
  autoscaling: { enabled: true, maxReplicas: 6, cpuPercent: 70 }

worker:
  replicas: 2
  resources:
    requests: { cpu: 500m, memory: 768Mi }
    limits: { cpu: '2', memory: 2Gi }
  # By the task queue's backlog. It needs KEDA, and monitoring.enabled.
  autoscaling:
    enabled: false
    maxReplicas: 10
    backlogPerWorker: 20
    prometheusUrl: http://prometheus-operated.monitoring:9090

nodeSelector: {}
tolerations: []

jobs:
  # Prints the link that makes the first admin in its log, until there is one.
  firstAdmin: true
  # Adds the sandbox restaurant "demo".
  demo: false
  resources:
    requests: { cpu: 100m, memory: 256Mi }
    limits: { cpu: '1', memory: 1Gi }

# The way in: any of these three.
httpRoute:
  enabled: false
  # The HTTPS listener of your Gateway, such as [{ name: public, namespace: edge, sectionName: https }].
  parentRefs: []

ingress:
  enabled: false
  className: ''
  annotations: {}
  tlsSecret: hotpass-tls

cloudflareTunnel:
  enabled: false
  image: cloudflare/cloudflared:2026.7.3
  id: ''
  # A Secret with the tunnel's credentials.json.
  secret: hotpass-tunnel

networkPolicy:
  enabled: true
  # Who may reach the API and the gateway. Narrow it to your Gateway's or Ingress controller's pods.
  webFrom:
    - namespaceSelector: {}
  # Who may read metrics.
  metricsFrom:
    - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } }
  # Rules for what Hotpass may reach besides DNS and the subcharts. Empty allows everything.
  egress: []

# For kube-prometheus-stack: a PodMonitor, the alerts and the dashboard.
monitoring:
  enabled: false
  # The labels by which its Prometheus selects monitors and rules.
  labels: { release: kube-prometheus-stack }

# Sends this release's logs to Loki, through an Alloy of its own.
logs:
  enabled: false
  image: grafana/alloy:v1.18.1
  lokiUrl: http://loki-gateway.monitoring/loki/api/v1/push
  tenant: ''

# The rest of their values are in charts/*/values.yaml.
mongodb:
  enabled: true

redis:
  enabled: true
