# promtool test rules deploy/monitoring/alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m
tests:
  - name: 2% of checkouts meet a fault, and no worker reports
    interval: 1m
    input_series:
      - series: hotpass_checkout_duration_seconds_count{outcome="placed"}
        values: 0+98x20
      - series: hotpass_checkout_duration_seconds_count{outcome="failed"}
        values: 0+1x20
      - series: hotpass_checkout_duration_seconds_count{outcome="undecided"}
        values: 0+1x20
    alert_rule_test:
      - eval_time: 20m
        alertname: HotpassOrdersFailing
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Over 1% of orders are failing through a fault.
              runbook: docs/operating.md#hotpassordersfailing

  - name: placed orders lose their workflow
    interval: 1m
    input_series:
      - series: hotpass_checkout_duration_seconds_count{outcome="placed"}
        values: 0+10x20
      - series: hotpass_checkout_duration_seconds_count{outcome="failed"}
        values: 0x20
      - series: hotpass_lost_orders_total
        values: 0x10 3x10
    alert_rule_test:
      - { eval_time: 10m, alertname: HotpassOrdersFailing, exp_alerts: [] }
      - eval_time: 15m
        alertname: HotpassOrdersFailing
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Over 1% of orders are failing through a fault.
              runbook: docs/operating.md#hotpassordersfailing

  - name: declines and sell-outs are no faults, and 0.5% is within bounds
    interval: 1m
    input_series:
      - series: hotpass_checkout_duration_seconds_count{outcome="placed"}
        values: 0+99x20
      - series: hotpass_checkout_duration_seconds_count{outcome="declined"}
        values: 0+50x20
      - series: hotpass_checkout_duration_seconds_count{outcome="refused"}
        values: 0+50x20
      - series: hotpass_checkout_duration_seconds_count{outcome="failed"}
        values: 0+1x20
    alert_rule_test:
      - { eval_time: 20m, alertname: HotpassOrdersFailing, exp_alerts: [] }

  - name: one fault on a quiet afternoon
    interval: 1m
    input_series:
      - series: hotpass_checkout_duration_seconds_count{outcome="placed"}
        values: 0+1x30
      - series: hotpass_checkout_duration_seconds_count{outcome="failed"}
        values: 0x15 1x15
    alert_rule_test:
      - { eval_time: 20m, alertname: HotpassOrdersFailing, exp_alerts: [] }

  - name: authorisations fail while look-ups work
    interval: 1m
    input_series:
      - series: hotpass_payment_calls_total{provider="stripe", call="authorize", outcome="fault"}
        values: 0+4x10
      - series: hotpass_payment_calls_total{provider="stripe", call="authorize", outcome="ok"}
        values: 7x10
      - series: hotpass_payment_calls_total{provider="stripe", call="find", outcome="ok"}
        values: 0+9x10
      - series: hotpass_payment_calls_total{provider="square", call="authorize", outcome="ok"}
        values: 0+9x10
    alert_rule_test:
      - eval_time: 10m
        alertname: HotpassPaymentProviderDown
        exp_alerts:
          - exp_labels: { severity: critical, provider: stripe }
            exp_annotations:
              summary: Most calls to stripe get no answer.
              runbook: docs/operating.md#hotpasspaymentproviderdown

  - name: declines, a few faults, a lone fault and the sandbox are no outage
    interval: 1m
    input_series:
      - series: hotpass_payment_calls_total{provider="stripe", call="authorize", outcome="declined"}
        values: 0+20x10
      - series: hotpass_payment_calls_total{provider="stripe", call="authorize", outcome="fault"}
        values: 0+1x10
      - series: hotpass_payment_calls_total{provider="square", call="capture", outcome="fault"}
        values: 0x6 1x4
      - series: hotpass_payment_calls_total{provider="sandbox", call="authorize", outcome="fault"}
        values: 0+9x10
    alert_rule_test:
      - { eval_time: 10m, alertname: HotpassPaymentProviderDown, exp_alerts: [] }

  - name: two workers raise one alert, and their figures are not added
    interval: 1m
    input_series:
      - series: hotpass_kitchen_backlog_seconds{location="soho", station="grill", instance="a"}
        values: 1500+60x10
      - series: hotpass_kitchen_backlog_seconds{location="soho", station="grill", instance="b"}
        values: 1500+60x10
      - series: hotpass_kitchen_backlog_seconds{location="soho", station="fry", instance="a"}
        values: 1000x10
      - series: hotpass_kitchen_backlog_seconds{location="soho", station="fry", instance="b"}
        values: 1000x10
    alert_rule_test:
      - { eval_time: 5m, alertname: HotpassKitchenBacklog, exp_alerts: [] }
      - eval_time: 10m
        alertname: HotpassKitchenBacklog
        exp_alerts:
          - exp_labels: { severity: warning, location: soho, station: grill }
            exp_annotations:
              summary: A ticket has waited over 30 minutes at grill in soho.
              runbook: docs/operating.md#hotpasskitchenbacklog

  - name: a workflow task keeps failing until a fix is deployed
    interval: 1m
    input_series:
      - series: hotpass_failing_workflows{instance="a"}
        values: 0 1x6 0x3
      - series: hotpass_failing_workflows{instance="b"}
        values: 0 1x6 0x3
    alert_rule_test:
      - { eval_time: 2m, alertname: HotpassWorkflowsStuck, exp_alerts: [] }
      - eval_time: 6m
        alertname: HotpassWorkflowsStuck
        exp_alerts:
          - exp_labels: { severity: critical, cause: task_failing }
            exp_annotations:
              summary: A workflow's task keeps failing.
              runbook: docs/operating.md#hotpassworkflowsstuck
      - { eval_time: 10m, alertname: HotpassWorkflowsStuck, exp_alerts: [] }

  - name: no worker polls, as the API sees
    interval: 1m
    input_series:
      - series: hotpass_task_queue_wait_seconds{job="hotpass-api"}
        values: 5x5 30+60x5
    alert_rule_test:
      - { eval_time: 5m, alertname: HotpassWorkflowsStuck, exp_alerts: [] }
      - eval_time: 10m
        alertname: HotpassWorkflowsStuck
        exp_alerts:
          - exp_labels: { severity: critical, cause: no_worker }
            exp_annotations:
              summary: Tasks have waited over a minute for a worker.
              runbook: docs/operating.md#hotpassworkflowsstuck

  - name: a checkout outlives its expiry
    interval: 1m
    input_series:
      - series: hotpass_stalled_checkouts
        values: 0 1 0 0 1x6
    alert_rule_test:
      - { eval_time: 3m, alertname: HotpassWorkflowsStuck, exp_alerts: [] }
      - eval_time: 10m
        alertname: HotpassWorkflowsStuck
        exp_alerts:
          - exp_labels: { severity: critical, cause: checkout_stalled }
            exp_annotations:
              summary: A checkout is still undecided long after it expired.
              runbook: docs/operating.md#hotpassworkflowsstuck

  - name: a day is unbalanced, through a restart, until its case is resolved
    interval: 1m
    input_series:
      - series: hotpass_unbalanced_days{location="soho"}
        values: 0 0 1 1 stale _ 1 0x15
      - series: hotpass_unbalanced_days{location="camden"}
        values: 0x22
    alert_rule_test:
      - { eval_time: 1m, alertname: HotpassDayUnbalanced, exp_alerts: [] }
      - eval_time: 5m
        alertname: HotpassDayUnbalanced
        exp_alerts:
          - exp_labels: { severity: warning, location: soho }
            exp_annotations:
              summary: A day at soho does not add up.
              runbook: docs/operating.md#hotpassdayunbalanced
      - { eval_time: 20m, alertname: HotpassDayUnbalanced, exp_alerts: [] }

  - name: calls wait for a full pool, or give up
    interval: 1m
    input_series:
      - series: hotpass_mongo_pool_usage_ratio{instance="a"}
        values: 1x10
      - series: hotpass_mongo_pool_waiting{instance="a"}
        values: 12x10
      - series: hotpass_mongo_pool_timeouts_total{instance="b"}
        values: 0x6 3x4
    alert_rule_test:
      - eval_time: 10m
        alertname: HotpassDatabasePoolExhausted
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: a has run out of connections to MongoDB.
              runbook: docs/operating.md#hotpassdatabasepoolexhausted
          - exp_labels: { severity: critical, instance: b }
            exp_annotations:
              summary: b has run out of connections to MongoDB.
              runbook: docs/operating.md#hotpassdatabasepoolexhausted

  - name: a pool is full with nobody waiting, or for a moment, or is still growing
    interval: 1m
    input_series:
      - series: hotpass_mongo_pool_usage_ratio{instance="a"}
        values: 1x10
      - series: hotpass_mongo_pool_waiting{instance="a"}
        values: 0x9 5
      - series: hotpass_mongo_pool_usage_ratio{instance="b"}
        values: 0.2x10
      - series: hotpass_mongo_pool_waiting{instance="b"}
        values: 2x10
      - series: hotpass_mongo_pool_timeouts_total{instance="b"}
        values: 3x10
    alert_rule_test:
      - { eval_time: 10m, alertname: HotpassDatabasePoolExhausted, exp_alerts: [] }

  - name: Redis fills up
    interval: 1m
    input_series:
      - series: hotpass_redis_memory_used_bytes{instance="a"}
        values: 80x10 90x10
      - series: hotpass_redis_memory_used_bytes{instance="b"}
        values: 80x10 90x10
      - series: hotpass_redis_memory_limit_bytes{instance="a"}
        values: 100x21
      - series: hotpass_redis_memory_limit_bytes{instance="b"}
        values: 100x21
    alert_rule_test:
      - { eval_time: 10m, alertname: HotpassRedisMemoryHigh, exp_alerts: [] }
      - eval_time: 20m
        alertname: HotpassRedisMemoryHigh
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Redis uses over 85% of its memory.
              runbook: docs/operating.md#hotpassredismemoryhigh

  - name: one copy stays down, one restarts, and another's target is not ours
    interval: 1m
    input_series:
      - series: up{job="hotpass-api", instance="a"}
        values: 1 1 0x3
      - series: up{job="hotpass-api", instance="b"}
        values: 1x4 0
      - series: up{job="node", instance="c"}
        values: 0x5
    alert_rule_test:
      - { eval_time: 2m, alertname: HotpassRoleDown, exp_alerts: [] }
      - eval_time: 5m
        alertname: HotpassRoleDown
        exp_alerts:
          - exp_labels: { severity: warning, job: hotpass-api, instance: a }
            exp_annotations:
              summary: a does not answer.
              runbook: docs/operating.md#hotpassroledown

  - name: the last worker goes, while one of two gateways stays
    interval: 1m
    input_series:
      - series: hotpass_role_info{role="api", instance="a"}
        values: 1x10
      - series: hotpass_role_info{role="gateway", instance="b"}
        values: 1x10
      - series: hotpass_role_info{role="gateway", instance="c"}
        values: 1 stale
      - series: hotpass_role_info{role="worker", instance="d"}
        values: 1x5 stale
    alert_rule_test:
      - { eval_time: 5m, alertname: HotpassRoleAbsent, exp_alerts: [] }
      - eval_time: 10m
        alertname: HotpassRoleAbsent
        exp_alerts:
          - exp_labels: { severity: critical, role: worker }
            exp_annotations:
              summary: No worker is running.
              runbook: docs/operating.md#hotpassroleabsent

  - name: no worker can read Redis, while one can still read MongoDB
    interval: 1m
    input_series:
      - series: hotpass_probe_success{probe="streams", instance="a"}
        values: 1 0x5
      - series: hotpass_probe_success{probe="streams", instance="b"}
        values: 1 0x5
      - series: hotpass_probe_success{probe="kitchen", instance="a"}
        values: 0x6
      - series: hotpass_probe_success{probe="kitchen", instance="b"}
        values: 1x6
    alert_rule_test:
      - { eval_time: 2m, alertname: HotpassProbeFailing, exp_alerts: [] }
      - eval_time: 6m
        alertname: HotpassProbeFailing
        exp_alerts:
          - exp_labels: { severity: critical, probe: streams }
            exp_annotations:
              summary: No process can read the streams gauges, so their alerts cannot fire.
              runbook: docs/operating.md#hotpassprobefailing
