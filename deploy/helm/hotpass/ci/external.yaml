host: order.example.com
image: { repository: registry.example.com/hotpass, tag: '2' }
temporal:
  address: shop.a1b2c.tmprl.cloud:7233
  namespace: shop.a1b2c
  clientCertSecret: temporal-client
  caSecret: temporal-ca
api: { autoscaling: { enabled: false } }
ingress:
  { enabled: true, className: traefik, annotations: { cert-manager.io/cluster-issuer: acme } }
networkPolicy: { enabled: false }
mongodb: { enabled: false }
redis: { enabled: false }
