#!/usr/bin/env bash
# Writes the demo's fonts, from DejaVu Sans.
set -euo pipefail
cd "$(dirname "$0")"
assets=$(git rev-parse --show-toplevel)/assets

build() { cargo run -q -p dotglass-fonts --features cli -- build "$@"; }
build --chars "0123456789.-" --icon "🌡=$assets/icons/thermometer.bmp" --size 24 --tabular --name READING -o reading.rs
build --chars "°C Room" --size 11 --name LABEL -o label.rs
build --chars "Łódź Αθήνα Москва" --name CITIES -o cities.rs
