#!/usr/bin/env bash
# Retakes the manual's pictures. The browser tests take one of every screen that they check.
set -euo pipefail
cd "$(dirname "$0")/.."

shots=$(mktemp -d)
trap 'rm -rf "$shots"' EXIT
SCREENSHOTS=$shots npm run test:slow -- test/web/demo test/web/kitchen/rush test/web/counter
mkdir -p docs/pictures
cp "$shots"/{demo,kitchen,counter}.png docs/pictures/
