#!/bin/sh
# Makes the namespace if it is missing, and waits until Temporal serves it.
set -eu

for _ in $(seq 60); do
  # A new namespace is described at once, but takes some seconds to reach every service.
  temporal workflow count --namespace default >/dev/null 2>&1 && exit 0
  temporal operator namespace describe --namespace default >/dev/null 2>&1 ||
    temporal operator namespace create --namespace default --retention 720h || true
  sleep 2
done
echo "Temporal at $TEMPORAL_ADDRESS does not serve the namespace \"default\"." >&2
exit 1
