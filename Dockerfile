# One image for every role: its command is `api`, `gateway`, `worker` or any other of `hotpass`.
# It is Debian because Temporal's worker does not run on Alpine.
FROM node:24.11.1-bookworm-slim AS base
WORKDIR /app

FROM base AS dependencies
COPY package.json package-lock.json ./
COPY scripts/trim-dependencies.mjs scripts/
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund \
  && node scripts/trim-dependencies.mjs

FROM base AS build
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

FROM base
# The worker verifies Temporal's certificate against the system's roots. Debian keeps only the
# newest version of a package, so a pinned one would stop building.
# hadolint ignore=DL3008
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ca-certificates \
  && rm -rf /var/lib/apt/lists/* \
  && ln -s /app/bin/hotpass.js /usr/local/bin/hotpass
COPY --from=dependencies /app/node_modules node_modules
COPY package.json LICENSE ./
COPY bin bin
COPY --from=build /app/dist dist

ENV NODE_ENV=production HOTPASS_HOST=0.0.0.0 HOTPASS_PORT=8080
# The user `node`, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080
ENTRYPOINT ["hotpass"]
CMD ["api", "--with-gateway"]
