# One image for the gateway and the four workers; NOETHER_SERVICE chooses which runs.
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --quiet --projects distribution --also-make \
      -Dmaven.test.skip -Dmaven.javadoc.skip -Darchive.skip package
RUN docker/install distribution/target/noether /opt/noether

FROM eclipse-temurin:25-jre
# The health check needs openssl where the gateway speaks only TLS.
RUN useradd --system --uid 10001 noether && openssl version
COPY --from=build /opt/noether /opt/noether
USER 10001
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["/opt/noether/healthcheck"]
ENTRYPOINT ["/opt/noether/service"]
