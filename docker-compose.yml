# Put HYDROMARK_SECRET_KEY, POSTGRES_PASSWORD (letters and digits) and HYDROMARK_PUBLIC_URL in .env, then:
#   docker compose up --detach --build
#   docker compose exec web hydromark invite_instructor

x-site: &site
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgres://hydromark:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres/hydromark
    CELERY_BROKER_URL: redis://redis/0
    HYDROMARK_SECRET_KEY: ${HYDROMARK_SECRET_KEY:?set HYDROMARK_SECRET_KEY in .env}
    HYDROMARK_PUBLIC_URL: ${HYDROMARK_PUBLIC_URL:-}
    HYDROMARK_BIND: ${HYDROMARK_BIND:-127.0.0.1:8000}
    HYDROMARK_TRUSTED_PROXIES: ${HYDROMARK_TRUSTED_PROXIES:-}
    HYDROMARK_QUEUE: ${HYDROMARK_QUEUE:-}
    HYDROMARK_LANGUAGE: ${HYDROMARK_LANGUAGE:-}
    HYDROMARK_EMAIL_URL: ${HYDROMARK_EMAIL_URL:-}
    HYDROMARK_EMAIL_FROM: ${HYDROMARK_EMAIL_FROM:-}
    # gunicorn refuses an empty value, so 0 stands for the default.
    WEB_CONCURRENCY: ${WEB_CONCURRENCY:-0}

services:
  web:
    <<: *site
    command: sh -c "hydromark migrate --no-input && exec gunicorn --config python:hydro_site.gunicorn"
    ports:
      # A proxy on this host adds HTTPS.
      - "${HYDROMARK_BIND:-127.0.0.1:8000}:8000"
    volumes:
      - data:/data
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/health/', timeout=8)"]
      interval: 10s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *site
    command: celery --app hydro_site worker --concurrency 2
    depends_on:
      web: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      test: [CMD-SHELL, "celery --app hydro_site inspect ping --destination celery@$$HOSTNAME --timeout 10"]
      interval: 60s
      timeout: 30s
      start_period: 30s

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: hydromark
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, hydromark]
      interval: 5s
      retries: 12

  redis:
    # It carries only calls to wake a worker, so it keeps nothing on disk.
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 12

volumes:
  data:
  postgres:
