#!/bin/bash
# Starts a member of the replica set in the official image, under Compose and Kubernetes alike.
set -euo pipefail

key=/tmp/replica-key
rm -f "$key"
(umask 377 && echo "$MONGODB_REPLICA_KEY" >"$key")
# Started as root, the image goes on as the user mongodb.
((EUID != 0)) || chown mongodb "$key"

# Only the first member gets the root user. The others must be empty to join, and copy it.
if [[ ! $HOSTNAME =~ -[1-9][0-9]*$ ]]; then
  export MONGO_INITDB_ROOT_USERNAME=root MONGO_INITDB_ROOT_PASSWORD=$MONGODB_ROOT_PASSWORD
fi

# A killed worker leaves its transaction open, which by default blocks others for a minute.
exec docker-entrypoint.sh mongod --replSet hotpass --keyFile "$key" \
  --setParameter transactionLifetimeLimitSeconds=8 "$@"
