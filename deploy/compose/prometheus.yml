global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [../monitoring/alerts.yml]

# Compose's DNS gives the address of every copy of a role.
scrape_configs:
  - job_name: hotpass-api
    dns_sd_configs: [{ names: [api], type: A, port: 9464 }]
  - job_name: hotpass-gateway
    dns_sd_configs: [{ names: [gateway], type: A, port: 9464 }]
  - job_name: hotpass-worker
    dns_sd_configs: [{ names: [worker], type: A, port: 9464 }]
