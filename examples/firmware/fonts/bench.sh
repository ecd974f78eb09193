#!/usr/bin/env bash
# Prints the tables of docs/sized-fonts.md. It fails if the three kinds of font draw different dots,
# or if a packed font can panic.
#
# It needs qemu-system-arm, binutils and `rustup target add thumbv6m-none-eabi`.
set -euo pipefail
cd "$(dirname "$0")/.."

target=thumbv6m-none-eabi
out=${CARGO_TARGET_DIR:-target}/$target/release
cross() { cargo "$1" -q --locked --release --target $target -p font-benchmark "${@:2}"; }
flash() { CASE=$1 cross build --bin code && size "$out/code" | awk 'NR == 2 { print $1 + $2 }'; }

cross clippy -- -D warnings
CASE="every call" cross build
timeout 120 qemu-system-arm -M microbit -nographic -icount shift=6 \
    -semihosting-config enable=on,target=native -kernel "$out/speed" </dev/null

printf '\n| Renderer | Bytes of code |\n|---|---|\n'
empty=$(flash empty)
for renderer in PackedFont MonoFont u8g2-fonts; do
    bytes=$(flash $renderer)
    echo "| $renderer | $((bytes - empty)) |"
done
