#!/usr/bin/env bash
# Prints the tables of docs/legibility.md. It fails if the three kinds of font draw different dots,
# or if a packed font can panic.
#
# It needs binutils, and what tools.sh does.
set -euo pipefail
cd "$(dirname "$0")/.."

source tools.sh

flash() { CASE=$1 cross build -q -p font-benchmark --bin code && size "$out/code" | awk 'NR == 2 { print $1 + $2 }'; }

cross clippy -q -p font-benchmark -- -D warnings
CASE="every call" cross build -q -p font-benchmark
run speed

printf '\n| Renderer | Bytes of code |\n|---|---|\n'
empty=$(flash empty)
for renderer in PackedFont MonoFont u8g2-fonts; do
    bytes=$(flash $renderer)
    echo "| $renderer | $((bytes - empty)) |"
done
