# Each alert has an entry in docs/operating.md, and a test in alerts.test.yml.
# Every worker reports the same value for a gauge that is read from a server, hence each `max`.
groups:
  - name: hotpass-orders
    rules:
      # At least two faults, because in a quiet quarter of an hour one is far over 1%.
      - alert: HotpassOrdersFailing
        expr: |
          (
            (
              sum(increase(hotpass_checkout_duration_seconds_count{outcome=~"failed|undecided"}[15m]))
              + (sum(increase(hotpass_lost_orders_total[15m])) or vector(0))
            ) > 1.5
          ) / clamp_min(sum(increase(hotpass_checkout_duration_seconds_count[15m])), 1) > 0.01
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: Over 1% of orders are failing through a fault.
          runbook: docs/operating.md#hotpassordersfailing

      # Call by call, because look-ups can go on working while no card can be authorised.
      - alert: HotpassPaymentProviderDown
        expr: |
          max by (provider) (
            (sum by (provider, call) (increase(hotpass_payment_calls_total{provider!="sandbox", outcome="fault"}[5m])) > 2.5)
            / sum by (provider, call) (increase(hotpass_payment_calls_total[5m]))
          ) > 0.5
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: 'Most calls to {{ $labels.provider }} get no answer.'
          runbook: docs/operating.md#hotpasspaymentproviderdown

      - alert: HotpassKitchenBacklog
        expr: max by (location, station) (hotpass_kitchen_backlog_seconds) > 30 * 60
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: 'A ticket has waited over 30 minutes at {{ $labels.station }} in {{ $labels.location }}.'
          runbook: docs/operating.md#hotpasskitchenbacklog

      - alert: HotpassWorkflowsStuck
        expr: max(hotpass_failing_workflows) > 0
        for: 3m
        labels: { severity: critical, cause: task_failing }
        annotations:
          summary: A workflow's task keeps failing.
          runbook: docs/operating.md#hotpassworkflowsstuck

      - alert: HotpassWorkflowsStuck
        expr: max(hotpass_task_queue_wait_seconds) > 60
        for: 2m
        labels: { severity: critical, cause: no_worker }
        annotations:
          summary: Tasks have waited over a minute for a worker.
          runbook: docs/operating.md#hotpassworkflowsstuck

      - alert: HotpassWorkflowsStuck
        expr: max(hotpass_stalled_checkouts) > 0
        for: 3m
        labels: { severity: critical, cause: checkout_stalled }
        annotations:
          summary: A checkout is still undecided long after it expired.
          runbook: docs/operating.md#hotpassworkflowsstuck

      # Over ten minutes, so that a worker's restart does not end the alert and raise it anew.
      - alert: HotpassDayUnbalanced
        expr: max by (location) (max_over_time(hotpass_unbalanced_days[10m])) > 0
        labels: { severity: warning }
        annotations:
          summary: 'A day at {{ $labels.location }} does not add up.'
          runbook: docs/operating.md#hotpassdayunbalanced

  - name: hotpass-servers
    rules:
      - alert: HotpassDatabasePoolExhausted
        expr: |
          (hotpass_mongo_pool_usage_ratio >= 1 and hotpass_mongo_pool_waiting > 0)
          or increase(hotpass_mongo_pool_timeouts_total[5m]) > 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} has run out of connections to MongoDB.'
          runbook: docs/operating.md#hotpassdatabasepoolexhausted

      - alert: HotpassRedisMemoryHigh
        expr: max(hotpass_redis_memory_used_bytes) / max(hotpass_redis_memory_limit_bytes) > 0.85
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Redis uses over 85% of its memory.
          runbook: docs/operating.md#hotpassredismemoryhigh

      - alert: HotpassRoleDown
        expr: up{job=~"hotpass.*"} == 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} does not answer.'
          runbook: docs/operating.md#hotpassroledown

      - alert: HotpassRoleAbsent
        expr: |
          absent(hotpass_role_info{role="api"})
          or absent(hotpass_role_info{role="gateway"})
          or absent(hotpass_role_info{role="worker"})
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: 'No {{ $labels.role }} is running.'
          runbook: docs/operating.md#hotpassroleabsent

      - alert: HotpassProbeFailing
        expr: max by (probe) (hotpass_probe_success) == 0
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: 'No process can read the {{ $labels.probe }} gauges, so their alerts cannot fire.'
          runbook: docs/operating.md#hotpassprobefailing
