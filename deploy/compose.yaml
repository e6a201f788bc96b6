# Run `docker compose` in this folder, with the settings in `.env` beside this file.
name: funkpruefer

x-funkpruefer: &funkpruefer
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  env_file: .env
  environment:
    FUNKPRUEFER_DATA_DIR: /var/lib/funkpruefer
  volumes:
    - data:/var/lib/funkpruefer
    - cache:/var/cache/funkpruefer
    - backups:/var/backups/funkpruefer
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local # rotates, unlike the default

services:
  bot:
    <<: *funkpruefer
    stop_grace_period: 30s

  backup:
    <<: *funkpruefer
    entrypoint: [sh, -c]
    # The first pause lets a new bot create its database. A failed backup is tried again after it.
    command: ["while sleep 10m; do funkpruefer backup /var/backups/funkpruefer --keep-days 14 && sleep 1430m; done"]
    healthcheck:
      test: [CMD-SHELL, "find /var/backups/funkpruefer -name 'funkpruefer-*.zip' -mtime -2 | grep -q ."]
      interval: 5m
      start_period: 30m

volumes:
  data:
  cache:
  backups:
