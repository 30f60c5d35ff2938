# For Temporal's own chart, version 1, on a PostgreSQL of yours. See docs/deploying.md.
server:
  replicaCount: 2
  config:
    namespaces:
      create: true
      namespace:
        - name: default
          retention: 30d
    persistence:
      defaultStore: default
      visibilityStore: visibility
      # It cannot be changed once there is data.
      numHistoryShards: 128
      datastores:
        default:
          sql: &postgres
            pluginName: postgres12
            driverName: postgres12
            connectAddr: postgres:5432
            connectProtocol: tcp
            databaseName: temporal
            user: temporal
            existingSecret: temporal-postgres
            secretKey: password
            createDatabase: true
            manageSchema: true
        visibility:
          sql:
            <<: *postgres
            databaseName: temporal_visibility

web:
  additionalEnv:
    - name: TEMPORAL_CODEC_ENDPOINT
      value: https://order.example.com/v1/codec
    - name: TEMPORAL_CODEC_INCLUDE_CREDENTIALS
      value: 'true'
