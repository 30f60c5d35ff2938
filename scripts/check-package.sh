#!/usr/bin/env bash
# Installs Hotpass outside the checkout, from `npm pack` and from a git URL (so from the last
# commit), and has each install replay orders and serve a screen.
#
#   npm run check:package [-- ORDERS PRICES]
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
running=''
trap '[[ -z $running ]] || { kill "$running"; wait "$running"; }; rm -rf "$work"' EXIT

main() {
  if (($# == 2)); then
    orders=$(realpath "$1") prices=$(realpath "$2")
  elif (($# == 0)); then
    make_files
  else
    fail 'Give a file of orders and a file of prices, or neither.'
  fi
  (cd "$checkout" && timeout 1200 npm pack --silent --pack-destination "$work" >/dev/null)
  check tarball "$work"/hotpass-*.tgz
  check git "git+file://$checkout#$(git -C "$checkout" rev-parse HEAD)"
}

make_files() {
  orders=$work/orders.csv prices=$work/prices.csv
  printf '%s\n' 'Order Number,Order Date,Item Name,Quantity' \
    '1,2024-03-15 12:00,Soup,2' '1,2024-03-15 12:00,Bread,1' '2,2024-03-15 12:05,Soup,1' >"$orders"
  printf '%s\n' 'Item Name,Price' 'Soup,4.50' 'Bread,1.20' >"$prices"
}

check() {
  echo "== Installing from $1"
  local hotpass=$work/$1/node_modules/.bin/hotpass
  mkdir "$work/$1" "$work/$1-elsewhere"
  cd "$work/$1"
  echo '{ "private": true }' >package.json
  timeout 1200 npm install --no-audit --no-fund --loglevel=error "$2"

  cd "$work/$1-elsewhere"
  timeout 900 "$hotpass" replay "$orders" --menu "$prices" --count 20 --json | tee replay.json
  node -e '
    const { orders, completed, sales, captured, balanced } = require("./replay.json");
    process.exitCode = orders > 0 && completed === orders && captured === sales && balanced ? 0 : 1;
  ' || fail 'The replay does not add up.'
  check_screens "$hotpass"
}

check_screens() {
  timeout 600 "$1" start --port 0 >start.log &
  running=$!
  until grep -q '^Ready: ' start.log; do
    kill -0 "$running" 2>/dev/null || { running='' && fail 'hotpass start ended early.'; }
    sleep 1
  done
  timeout 60 node --input-type=module -e '
    const page = new URL("/office", process.argv[1]);
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(page)).text())?.[1];
    const answer = script && (await fetch(new URL(script, page)));
    if (!answer?.ok || !answer.headers.get("content-type").includes("javascript")) process.exit(1);
    console.log(`The office is served, with ${(await answer.bytes()).length} bytes of script.`);
  ' "$(sed -n 's/^Ready: //p' start.log)" || fail 'The screens are not served.'
  kill "$running"
  wait "$running"
  running=''
}

fail() {
  echo "$1" >&2
  exit 1
}

main "$@"
