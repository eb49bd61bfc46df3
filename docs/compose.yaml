# From the project's root, with the tokens in .env: docker compose -f docs/compose.yaml up --build
services:
  threadfit:
    build: ..
    env_file: ../.env
    environment:
      REDIS_URL: redis://redis:6379
      HOST: 0.0.0.0
      PORT: "8080"
      DATA_DIR: /data
    # For a webhook, put an HTTPS proxy in front of this port and set PUBLIC_URL in .env.
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["data:/data"]
    depends_on: [redis]
    restart: unless-stopped
    # The bot takes up to 25 s to stop, and leaves what it could not send in Redis.
    stop_grace_period: 30s

  redis:
    image: redis:7-alpine
    command: ["redis-server", "--appendonly", "yes"]
    volumes: ["redis:/data"]
    restart: unless-stopped

volumes:
  data:
  redis:
