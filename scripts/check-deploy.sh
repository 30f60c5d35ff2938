#!/usr/bin/env bash
# Checks the deployment files, without Docker or a cluster. Each check also runs on a copy with
# one mistake put in, and must fail there.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1

checkout=$PWD
checkers=${XDG_CACHE_HOME:-$HOME/.cache}/hotpass/checkers
scripts/install-checkers.sh "$checkers" || exit 1
PATH=$checkers/bin:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chart=deploy/helm/hotpass
failed=0

main() {
  deploy/compose/make-env.sh order.example.com "$work/env" >/dev/null || exit 1

  check Dockerfile 's/^USER .*/USER root/' hadolint Dockerfile
  check docker-compose.yml 's/stop_grace_period/stop_grace/' \
    check-jsonschema --builtin-schema vendor.compose-spec docker-compose.yml
  # Debian's builds of these two are too old for the files.
  if [[ -d $checkers/conda ]]; then
    check docker-compose.yml 's/^    redis: { condition/    valkey: { condition/' compose_config
    check deploy/compose/Caddyfile 's/round_robin/in_turn/' caddy_validate
  else
    echo 'skipped  compose_config and caddy_validate, which need micromamba'
  fi
  check deploy/compose/prometheus.yml 's/dns_sd_configs/dns_configs/' \
    promtool check config deploy/compose/prometheus.yml
  check deploy/monitoring/alerts.yml 's/expr:/query:/' \
    promtool check rules deploy/monitoring/alerts.yml
  check deploy/monitoring/alerts.yml 's/alert: /alert: Other/' \
    promtool test rules deploy/monitoring/alerts.test.yml
  check $chart/templates/roles.yaml 's/periodSeconds/everySeconds/' chart_with default
  check $chart/templates/routes.yaml 's/-gateway,/-sockets,/' chart_with everything
  check $chart/templates/routes.yaml 's/{{- end }}//' chart_with external
  ((failed == 0))
}

# check FILE MISTAKE COMMAND..., where MISTAKE is a sed script for FILE.
check() {
  local file=$1 mistake=$2 copy
  shift 2
  if ! "$@" >"$work/log" 2>&1; then
    cat "$work/log"
    echo "FAILED   $*"
    failed=1
    return
  fi
  copy=$(mktemp -d -p "$work")
  cp -a Dockerfile docker-compose.yml deploy "$copy"
  sed -i "$mistake" "$copy/$file"
  if (cd "$copy" && "$@") >/dev/null 2>&1; then
    echo "FAILED   $* does not notice $mistake in $file"
    failed=1
  else
    echo "ok       $*"
  fi
}

compose_config() {
  docker-compose --env-file "$work/env" --profile monitoring config --quiet
}

caddy_validate() {
  DOMAIN=order.example.com OPERATOR_HASH=$(caddy hash-password --plaintext example) \
  XDG_DATA_HOME=$work XDG_CONFIG_HOME=$work caddy validate --config deploy/compose/Caddyfile
}

chart_with() {
  local values=$chart/ci/$1.yaml rendered=$work/rendered.yaml
  if command -v helm >/dev/null; then
    helm lint --strict $chart --values "$values" &&
      helm template shop $chart --namespace food --values "$values" >"$rendered"
  else
    checkers-python "$checkout/scripts/render-chart.py" $chart "$values" >"$rendered"
  fi &&
    kubernetes-validate --strict --kubernetes-version 1.30 "$rendered" &&
    node "$checkout/scripts/check-manifests.mjs" "$rendered"
}

main
