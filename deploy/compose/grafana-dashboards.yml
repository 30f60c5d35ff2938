apiVersion: 1
providers:
  - name: Hotpass
    type: file
    options: { path: /etc/hotpass/dashboards }
