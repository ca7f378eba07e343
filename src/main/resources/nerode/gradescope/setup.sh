#!/usr/bin/env bash
# Gradescope runs this once, to build the image. Java 17 is named, since the image's default is older.
set -euo pipefail
apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jre-headless
