#!/bin/sh
# Builds and checks the handler against the lib folder of an Intarsia package.
set -eu
lib=${1:?usage: build.sh LIB [JAR]}
jar=${2:-asciidoc.jar}
here=$(dirname "$0")
classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT

javac --release 17 -cp "$lib/*" -d "$classes" "$here"/src/org/example/asciidoc/*.java
java -cp "$classes:$lib/*" org.example.asciidoc.Check
jar --create --file "$jar" -C "$classes" . -C "$here/resources" .
