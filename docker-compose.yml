# Hotpass for one site. Make .env first, with deploy/compose/make-env.sh; see docs/deploying.md.
name: hotpass

x-service: &service
  restart: unless-stopped
  logging: { driver: local }

x-job: &job
  restart: on-failure:5

x-patience: &patience
  interval: 10s
  timeout: 5s
  retries: 6
  start_period: 90s

x-hotpass: &hotpass
  image: hotpass:local
  pull_policy: never
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  networks: [default, servers]
  # Providers' keys and any other setting.
  env_file: [{ path: hotpass.env, required: false }]
  environment:
    TEMPORAL_ADDRESS: temporal:7233
    TEMPORAL_NAMESPACE: default
    MONGODB_URI: mongodb://hotpass:${MONGODB_PASSWORD:?run deploy/compose/make-env.sh}@mongodb:27017/hotpass?replicaSet=hotpass
    REDIS_URL: redis://:${REDIS_PASSWORD:?run deploy/compose/make-env.sh}@redis:6379
    HOTPASS_SECRET: ${HOTPASS_SECRET:?run deploy/compose/make-env.sh}
    HOTPASS_ENCRYPTION_KEYS: ${HOTPASS_ENCRYPTION_KEYS:?run deploy/compose/make-env.sh}
    HOTPASS_HOST: 0.0.0.0
    HOTPASS_PORT: '8080'
    HOTPASS_METRICS_PORT: '9464'
    HOTPASS_TRUSTED_PROXIES: '1'
    HOTPASS_PUBLIC_URL: https://${DOMAIN:?run deploy/compose/make-env.sh}
    HOTPASS_TEMPORAL_UI_URL: https://${DOMAIN:?}:8233

x-role: &role
  <<: [*service, *hotpass]
  deploy: { replicas: 2 }
  stop_grace_period: 30s
  depends_on: &prepared
    migrate: { condition: service_completed_successfully }
    temporal-namespace: { condition: service_completed_successfully }
    redis: { condition: service_healthy }
  healthcheck:
    <<: *patience
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:9464/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"

services:
  proxy:
    <<: *service
    image: caddy:2.11.2
    entrypoint: [sh, /etc/hotpass/start-proxy.sh]
    environment:
      DOMAIN: ${DOMAIN:?}
      OPERATOR_PASSWORD: ${OPERATOR_PASSWORD:?run deploy/compose/make-env.sh}
    ports: ['80:80', '443:443', '8233:8233', '8234:8234']
    volumes:
      - ./deploy/compose/start-proxy.sh:/etc/hotpass/start-proxy.sh:ro
      - ./deploy/compose/Caddyfile:/etc/hotpass/Caddyfile:ro
      - proxy:/data
    depends_on:
      api: { condition: service_healthy }
      gateway: { condition: service_healthy }
    healthcheck:
      <<: *patience
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:2019/config/']

  api:
    <<: *role
    command: [api]
    # In an upgrade, the orders that a new API starts need a new worker.
    depends_on:
      <<: *prepared
      worker: { condition: service_healthy }

  gateway:
    <<: *role
    command: [gateway]

  worker:
    <<: *role
    command: [worker]

  migrate:
    <<: [*job, *hotpass]
    # The roles start after this, so the one image is built here.
    build: .
    pull_policy: build
    command: [migrate]
    depends_on:
      mongodb-set-up: { condition: service_completed_successfully }

  mongodb:
    <<: *service
    image: &mongodb-image mongo:8.0.15
    hostname: mongodb
    entrypoint: [bash, /etc/hotpass/start.sh]
    command: [--wiredTigerCacheSizeGB, '1']
    environment:
      MONGODB_ROOT_PASSWORD: ${MONGODB_ROOT_PASSWORD:?run deploy/compose/make-env.sh}
      MONGODB_REPLICA_KEY: ${MONGODB_REPLICA_KEY:?run deploy/compose/make-env.sh}
    networks: [servers]
    stop_grace_period: 60s
    volumes:
      - &mongodb-scripts ./deploy/helm/hotpass/charts/mongodb/files:/etc/hotpass:ro
      - mongodb:/data/db
    healthcheck:
      <<: *patience
      # By name, since the server that makes the root user listens on loopback only.
      test: [CMD, mongosh, --quiet, --host, mongodb, --eval, 'db.adminCommand({ ping: 1 })']

  mongodb-set-up:
    <<: *job
    image: *mongodb-image
    entrypoint: [mongosh, --nodb, --quiet, --file, /etc/hotpass/set-up.js]
    environment:
      MONGODB_MEMBERS: mongodb:27017
      MONGODB_ROOT_PASSWORD: ${MONGODB_ROOT_PASSWORD:?}
      MONGODB_PASSWORD: ${MONGODB_PASSWORD:?}
    networks: [servers]
    volumes: [*mongodb-scripts]
    depends_on:
      mongodb: { condition: service_healthy }

  redis:
    <<: *service
    image: redis:8.2.2
    command:
      - redis-server
      - --appendonly
      - 'yes'
      - --maxmemory
      - 384mb
      - --requirepass
      - ${REDIS_PASSWORD:?}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?}
    networks: [servers]
    volumes: [redis:/data]
    healthcheck:
      <<: *patience
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

  postgres:
    <<: *service
    image: postgres:16.10
    environment:
      POSTGRES_USER: temporal
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/compose/make-env.sh}
    networks: [servers]
    stop_grace_period: 60s
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      <<: *patience
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, temporal]

  temporal-schema:
    <<: *job
    image: &temporal-tools temporalio/admin-tools:1.31.2
    entrypoint: [sh, /etc/hotpass/temporal-schema.sh]
    environment:
      SQL_PASSWORD: ${POSTGRES_PASSWORD:?}
    networks: [servers]
    volumes: ['./deploy/compose/temporal-schema.sh:/etc/hotpass/temporal-schema.sh:ro']
    depends_on:
      postgres: { condition: service_healthy }

  temporal:
    <<: *service
    image: temporalio/server:1.31.2
    environment:
      DB: postgres12
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${POSTGRES_PASSWORD:?}
      # Each of Temporal's four services has pools of its own, and PostgreSQL takes 100 connections.
      SQL_MAX_CONNS: '15'
      SQL_MAX_IDLE_CONNS: '15'
      SQL_VIS_MAX_CONNS: '5'
      SQL_VIS_MAX_IDLE_CONNS: '5'
      # It cannot be changed once there is data.
      NUM_HISTORY_SHARDS: '16'
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /etc/hotpass/temporal.yml
    networks: [servers]
    volumes: ['./deploy/compose/temporal.yml:/etc/hotpass/temporal.yml:ro']
    depends_on:
      temporal-schema: { condition: service_completed_successfully }
    healthcheck:
      <<: *patience
      test: [CMD, nc, -z, 127.0.0.1, '7233']

  temporal-namespace:
    <<: *job
    image: *temporal-tools
    entrypoint: [sh, /etc/hotpass/temporal-namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    networks: [servers]
    volumes: ['./deploy/compose/temporal-namespace.sh:/etc/hotpass/temporal-namespace.sh:ro']
    depends_on:
      temporal: { condition: service_healthy }

  temporal-ui:
    <<: *service
    image: temporalio/ui:2.49.1
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_CORS_ORIGINS: https://${DOMAIN:?}:8233
      TEMPORAL_CODEC_ENDPOINT: https://${DOMAIN:?}/v1/codec
      TEMPORAL_CODEC_INCLUDE_CREDENTIALS: 'true'
    networks: [default, servers]
    depends_on:
      temporal: { condition: service_healthy }
    healthcheck:
      <<: *patience
      test: [CMD, nc, -z, 127.0.0.1, '8080']

  prometheus:
    <<: *service
    profiles: [monitoring]
    image: prom/prometheus:v3.13.2
    volumes:
      - ./deploy/compose/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./deploy/monitoring/alerts.yml:/etc/monitoring/alerts.yml:ro
      - prometheus:/prometheus
    healthcheck:
      <<: *patience
      test: [CMD, promtool, check, ready]

  grafana:
    <<: *service
    profiles: [monitoring]
    image: grafana/grafana:13.1.3
    environment:
      GF_SERVER_ROOT_URL: https://${DOMAIN:?}:8234
      GF_SECURITY_ADMIN_USER: operator
      GF_SECURITY_ADMIN_PASSWORD: ${OPERATOR_PASSWORD:?}
      GF_SECURITY_COOKIE_SECURE: 'true'
    volumes:
      - ./deploy/compose/grafana-datasources.yml:/etc/grafana/provisioning/datasources/hotpass.yml:ro
      - ./deploy/compose/grafana-dashboards.yml:/etc/grafana/provisioning/dashboards/hotpass.yml:ro
      - ./deploy/monitoring/dashboard.json:/etc/hotpass/dashboards/hotpass.json:ro
      - grafana:/var/lib/grafana
    depends_on:
      prometheus: { condition: service_healthy }
    healthcheck:
      <<: *patience
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:3000/api/health']

networks:
  # The proxy is not on it, and it has no way out.
  servers: { internal: true }

volumes:
  proxy:
  mongodb:
  redis:
  postgres:
  prometheus:
  grafana:
