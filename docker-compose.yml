# echo "NOETHER_DB_PASSWORD=$(openssl rand -hex 24)" > .env
# docker compose run --rm --build gateway keys create NAME    # prints a key; the gateway does not start without one
# docker compose up --detach --build --scale groebner-worker=3
name: noether

# The services get all of .env. The settings are listed too, so that the shell can give them; one without a value
# keeps the service's default. docs/operations.md describes them.
x-common-settings: &common-settings
  NOETHER_DB_URL: ${NOETHER_DB_URL:-jdbc:postgresql://postgres:5432/noether}
  NOETHER_DB_USER: ${NOETHER_DB_USER:-noether}
  NOETHER_DB_PASSWORD: ${NOETHER_DB_PASSWORD:?put a password in the file .env}
  NOETHER_DB_CONNECTIONS:
  NOETHER_DB_STATEMENT_SECONDS:
  NOETHER_JAVA_OPTS:
  NOETHER_KAFKA_REPLICATION:
  NOETHER_KAFKA_PARTITIONS:
  # Upgrades a volume that an older broker formatted. Set it to false with brokers that others use too.
  NOETHER_KAFKA_ENABLE_SHARE_GROUPS: ${NOETHER_KAFKA_ENABLE_SHARE_GROUPS:-true}
  KAFKA_BOOTSTRAP_SERVERS: ${KAFKA_BOOTSTRAP_SERVERS:-kafka:9092}
  KAFKA_SECURITY_PROTOCOL:
  KAFKA_SASL_MECHANISM:
  KAFKA_SASL_JAAS_CONFIG:
  KAFKA_SSL_TRUSTSTORE_TYPE:
  KAFKA_SSL_TRUSTSTORE_LOCATION:

x-gateway-settings: &gateway-settings
  <<: *common-settings
  NOETHER_HOST: 0.0.0.0
  NOETHER_PORT: "8080"
  NOETHER_ALLOWED_HOSTS:
  NOETHER_BODY_SECONDS:
  NOETHER_DEFAULT_LIMIT_SECONDS: ${NOETHER_DEFAULT_LIMIT_SECONDS:-3600}
  NOETHER_JOB_RETENTION_HOURS:
  NOETHER_PART_RETENTION_HOURS:
  # With a certificate, the published port speaks TLS and nothing else.
  QUARKUS_HTTP_SSL_CERTIFICATE_FILES:
  QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES:
  QUARKUS_HTTP_SSL_PORT: ${QUARKUS_HTTP_SSL_PORT:-8080}
  QUARKUS_HTTP_INSECURE_REQUESTS: ${QUARKUS_HTTP_INSECURE_REQUESTS:-${QUARKUS_HTTP_SSL_CERTIFICATE_FILES:+disabled}}

x-worker-settings: &worker-settings
  <<: *common-settings
  NOETHER_HOST: 127.0.0.1
  NOETHER_PORT: "8081"
  NOETHER_JOB_MEMORY_MB: ${NOETHER_JOB_MEMORY_MB:-2048}
  NOETHER_JOB_THREADS:
  NOETHER_JOB_JAVA_OPTIONS:
  NOETHER_SLOTS:
  NOETHER_LONG_SLOTS:
  NOETHER_LONG_AFTER_MILLIS:
  NOETHER_SPREAD_AFTER_MILLIS:
  NOETHER_LEASE_SECONDS:
  # The certificate in .env is the gateway's. A worker serves only its own health check.
  QUARKUS_HTTP_SSL_CERTIFICATE_FILES: ""
  QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES: ""
  QUARKUS_HTTP_INSECURE_REQUESTS: enabled

x-service: &service
  build: .
  # Reaps the child JVMs that a worker kills.
  init: true
  restart: unless-stopped
  env_file:
    - path: .env
      required: false
  volumes:
    - ${NOETHER_TLS_DIRECTORY:-./tls}:/etc/noether:ro
  healthcheck:
    test: [CMD, /opt/noether/healthcheck]
    interval: 10s
    timeout: 5s
    start_period: 60s
  depends_on:
    postgres:
      condition: service_healthy
    kafka:
      condition: service_healthy

x-worker: &worker
  <<: *service
  # Three jobs of 2048 MB and the worker itself, each with 256 MB to spare.
  mem_limit: ${NOETHER_WORKER_MEMORY:-7g}

services:
  gateway:
    <<: *service
    environment:
      <<: *gateway-settings
      NOETHER_SERVICE: gateway
    mem_limit: ${NOETHER_GATEWAY_MEMORY:-640m}
    ports:
      - ${NOETHER_PUBLISH:-127.0.0.1:8080}:${QUARKUS_HTTP_SSL_PORT:-8080}

  groebner-worker:
    <<: *worker
    environment:
      <<: *worker-settings
      NOETHER_SERVICE: groebner-worker

  invariant-worker:
    <<: *worker
    environment:
      <<: *worker-settings
      NOETHER_SERVICE: invariant-worker

  galois-worker:
    <<: *worker
    environment:
      <<: *worker-settings
      NOETHER_SERVICE: galois-worker

  bracket-worker:
    <<: *worker
    environment:
      <<: *worker-settings
      NOETHER_SERVICE: bracket-worker

  postgres:
    image: postgres:17
    restart: unless-stopped
    mem_limit: ${NOETHER_POSTGRES_MEMORY:-2g}
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_DB: noether
      POSTGRES_USER: ${NOETHER_DB_USER:-noether}
      POSTGRES_PASSWORD: ${NOETHER_DB_PASSWORD:?put a password in the file .env}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, "${NOETHER_DB_USER:-noether}", --dbname, noether]
      interval: 5s
      timeout: 5s
      start_period: 30s
    volumes:
      - postgres:/var/lib/postgresql/data

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    # The health check is a second JVM with the same options.
    mem_limit: 1536m
    environment:
      KAFKA_HEAP_OPTS: -Xmx512m
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_SHARE_MIN_HEARTBEAT_INTERVAL_MS: "2000"
      KAFKA_GROUP_SHARE_HEARTBEAT_INTERVAL_MS: "2000"
      KAFKA_GROUP_SHARE_ASSIGNMENT_INTERVAL_MS: "0"
      KAFKA_GROUP_SHARE_MIN_RECORD_LOCK_DURATION_MS: "4000"
      KAFKA_GROUP_SHARE_RECORD_LOCK_DURATION_MS: "4000"
      KAFKA_GROUP_SHARE_MAX_SIZE: "1000"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_GROUP_MIN_SESSION_TIMEOUT_MS: "1000"
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "localhost:9092"]
      interval: 15s
      timeout: 15s
      start_period: 60s
    volumes:
      - kafka:/var/lib/kafka/data

volumes:
  postgres:
  kafka:
