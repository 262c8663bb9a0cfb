# From the project's root: docker build -f docker/Dockerfile --build-arg PROFILES=release .
FROM maven:3.9-eclipse-temurin-17 AS build
# "release" builds for H2, "release,postgresql" for PostgreSQL.
ARG PROFILES=release
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY src src
RUN mvn -B -ntp -P"$PROFILES" -Dmaven.test.skip package \
    && mkdir /opt/ajusta \
    && tar -xzf target/ajusta-*.tar.gz -C /opt/ajusta --strip-components=1

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --no-create-home ajusta && install -d -o ajusta -m 700 /data
COPY --from=build /opt/ajusta /opt/ajusta
USER 10001
ENV AJUSTA_DATA_DIR=/data QUARKUS_HTTP_HOST=0.0.0.0 JAVA_OPTS=-XX:MaxRAMPercentage=60
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=90s CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["/opt/ajusta/bin/ajusta"]
CMD ["start"]
