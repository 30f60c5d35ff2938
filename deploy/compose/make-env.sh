#!/bin/sh
# Writes the .env that docker-compose.yml needs, with new random secrets.
#
#   deploy/compose/make-env.sh DOMAIN [FILE]
set -eu

domain=${1:-}
file=${2:-$(dirname "$0")/../../.env}

fail() {
  echo "$1" >&2
  exit 1
}

# Hexadecimal, so that it can stand in a URL as it is.
random() {
  od -An -N32 -tx1 /dev/urandom | tr -d ' \n'
}

case $domain in
  '' | *[!A-Za-z0-9.-]*) fail 'Give the name at which guests reach Hotpass, such as order.example.com.' ;;
esac
[ ! -e "$file" ] || fail "$file is there already, and new secrets would lock you out of its data."

umask 077
{
  echo "DOMAIN=$domain"
  echo "HOTPASS_ENCRYPTION_KEYS=first:$(random)"
  for name in HOTPASS_SECRET OPERATOR_PASSWORD POSTGRES_PASSWORD REDIS_PASSWORD \
    MONGODB_PASSWORD MONGODB_ROOT_PASSWORD MONGODB_REPLICA_KEY; do
    echo "$name=$(random)"
  done
} >"$file"
echo "Wrote $file. Keep a copy: without its keys, a backup cannot be read."
