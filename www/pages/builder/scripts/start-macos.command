#!/bin/sh
# Starts the kiosk. READ-ME.txt says more.
exec sh "$(dirname "$0")/parts/start.sh"
