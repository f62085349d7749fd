FROM maven:3-eclipse-temurin-25 AS build
COPY --from=node:24-slim /usr/local /usr/local
WORKDIR /source
COPY . .
RUN ./auscult package --spark --out /package \
 && mkdir /opt/auscult \
 && tar -xzf /package/auscult-*.tar.gz -C /opt/auscult --strip-components=1 --no-same-owner

FROM eclipse-temurin:25-jdk
# FFmpeg's libraries link to these: all four on ARM, and libudev on x86-64.
RUN apt-get update \
 && apt-get install -y --no-install-recommends libudev1 libdrm2 libva2 libva-drm2 \
 && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --home-dir /data --create-home auscult
COPY --from=build /opt/auscult /opt/auscult
USER 10001
WORKDIR /data
# A container's loopback address cannot be published, so what is exposed is decided where the port is mapped.
ENV AUSCULT_DATA=/data/portal AUSCULT_BIND=0.0.0.0 AUSCULT_PORT=8080
EXPOSE 8080
# In Bash, since the image has no HTTP client.
HEALTHCHECK --interval=15s --start-period=5m CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/$AUSCULT_PORT && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["/opt/auscult/auscult"]
CMD ["serve"]
