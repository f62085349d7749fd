# The secrets come from a file .env beside this one: docs/installing.md shows how to make it.
name: auscult

x-auscult: &auscult
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]

x-spark-secret: &spark-secret
  AUSCULT_SPARK_SECRET: ${AUSCULT_SPARK_SECRET:?see docs/installing.md}

services:
  portal:
    <<: *auscult
    environment:
      <<: *spark-secret
      AUSCULT_DB_URL: postgresql://auscult@database:5432/auscult
      AUSCULT_DB_PASSWORD_FILE: /run/secrets/database-password
      AUSCULT_SPARK_ADDRESS: spark-driver
    env_file:
      - src/launch/compose.env
      - path: portal.env
        required: false
    secrets: [database-password]
    ports: ["127.0.0.1:8080:8080"]
    networks:
      default:
      records:
      cluster:
        # The name `portal` has an address on each network, and the workers can reach only this one.
        aliases: [spark-driver]
    volumes: [portal:/data]
    depends_on:
      database:
        condition: service_healthy
    stop_grace_period: 1m

  database:
    image: postgres:17
    # The details of an error, and its statement, can hold patient data.
    command: [postgres, -c, log_min_messages=log, -c, log_error_verbosity=terse, -c, log_min_error_statement=panic]
    restart: unless-stopped
    # Parallel queries and index builds need more than Docker's 64 MB.
    shm_size: 256mb
    environment:
      POSTGRES_USER: auscult
      POSTGRES_PASSWORD_FILE: /run/secrets/database-password
      POSTGRES_INITDB_ARGS: --locale=C --encoding=UTF8 --locale-provider=builtin --builtin-locale=C.UTF-8 --data-checksums
    secrets: [database-password]
    networks: [records]
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      # Over TCP, which is closed while the image sets up a new database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=auscult]
      interval: 5s
      start_period: 1m

  spark-master:
    <<: *auscult
    profiles: [spark]
    command: [spark, master]
    environment:
      <<: *spark-secret
      AUSCULT_SPARK_ADDRESS: spark-master
    networks: [cluster]
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/spark-master/7077"]

  spark-worker:
    <<: *auscult
    profiles: [spark]
    # Each replica listens on its own address.
    entrypoint: [bash, -c, 'AUSCULT_SPARK_ADDRESS=$$HOSTNAME exec /opt/auscult/auscult "$$@"', worker]
    command: [spark, worker, "spark://spark-master:7077", --cores, "2"]
    environment: *spark-secret
    networks: [cluster]
    deploy:
      replicas: 2
    depends_on:
      spark-master:
        condition: service_healthy
    healthcheck:
      disable: true

secrets:
  database-password:
    environment: AUSCULT_DB_PASSWORD

networks:
  default:
    # Fixed, so that the portal can trust the gateway as its proxy.
    ipam:
      config:
        - subnet: ${PORTAL_NETWORK:-172.29.213}.0/24
          gateway: ${PORTAL_NETWORK:-172.29.213}.1
  records:
    internal: true
  cluster:
    internal: true

volumes:
  database:
  portal:
