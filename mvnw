#!/bin/sh
# Runs the Maven version that Quarkus needs. Any installed mvn fetches it once, through its own repository settings.
set -eu
version=3.9.16
store="${MAVEN_USER_HOME:-$HOME/.m2}/ajusta-wrapper"
if [ ! -x "$store/apache-maven-$version/bin/mvn" ]; then
  command -v mvn >/dev/null || { echo "Install Maven (any 3.x) first: it fetches Maven $version." >&2; exit 1; }
  mkdir -p "$store"
  scratch=$(mktemp -d "$store/unpack.XXXXXX")
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.) >&2
  chmod +x "$scratch/apache-maven-$version/bin/mvn"
  mv "$scratch/apache-maven-$version" "$store/"
  rm -rf "$scratch"
fi
exec "$store/apache-maven-$version/bin/mvn" "$@"
