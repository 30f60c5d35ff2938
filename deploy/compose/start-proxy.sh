#!/bin/sh
# Caddy takes only a password's hash, and Grafana only the password.
set -eu
OPERATOR_HASH=$(caddy hash-password --plaintext "$OPERATOR_PASSWORD")
export OPERATOR_HASH
exec caddy run --config "$(dirname "$0")/Caddyfile"
