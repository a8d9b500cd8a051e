# A cluster on one host. See docs/operations.md. Set POSTGRES_PASSWORD and MOTIONREF_API_KEYS,
# each to 16 or more letters and digits, then:
#   mkdir -p inbox && docker compose up --build
x-builder: &builder
  build: .
  restart: unless-stopped
  init: true
  environment:
    POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
  configs:
    - {source: settings, target: /data/settings.yaml}
  volumes:
    - home:/data
    - ./inbox:/inbox:ro
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}

services:
  daemon:
    <<: *builder
    command: [daemon, --host, 0.0.0.0]
    ports: ["127.0.0.1:3000:3000"]

  worker:
    <<: *builder
    command: [worker]
    deploy: {replicas: 2}

  api:
    build: .
    restart: unless-stopped
    command: [serve, --host, 0.0.0.0, --no-build]
    environment:
      MOTIONREF_API_KEYS: ${MOTIONREF_API_KEYS:?Set MOTIONREF_API_KEYS}
    volumes: ["home:/data:ro"]
    ports: ["127.0.0.1:8000-8001:8000"]
    deploy: {replicas: 2}
    depends_on: [daemon]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres], interval: 5s, retries: 20}

  redis:
    image: redis:7
    restart: unless-stopped
    healthcheck: {test: [CMD, redis-cli, ping], interval: 5s, retries: 20}

configs:
  settings:
    content: |
      sources:
        - folder: /inbox
      cluster:
        postgres: postgresql://postgres:$${POSTGRES_PASSWORD}@postgres/postgres
        redis: redis://redis/0

volumes:
  home:
  postgres:
