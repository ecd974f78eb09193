#!/usr/bin/env bash
# Builds all firmware, runs the self-tests under QEMU, and prints the footprint and the instruction
# counts. It fails if the self-test differs from the host, or a figure is over its limit. The limits
# only guard against accidents, and with another compiler than the manual's they only warn.
set -euo pipefail
cd "$(dirname "$0")"

manual_compiler="rustc 1.95."
source tools.sh

# Prints the flash, RAM and stack of one case of footprint.rs.
measure() {
    CASE=$1 cross build -q -p qemu --bin footprint && run footprint
}

cargo fmt --all --check
cargo clippy -q --locked -p scene --all-targets -- -D warnings
for package in nrf51 qemu; do
    cross clippy -q -p $package -- -D warnings
    cross build -q -p $package
done

echo "Self-test"
host=$(cargo run -q --locked -p scene)
chip=$(run selftest)
echo "$chip"
[ "$chip" = "$host" ] || fail "the host's traffic differs: $host"
run nrf51 || fail "the drivers did not finish on nrf51-hal"

echo
echo "| Bytes | Flash | RAM | Stack |"
echo "|---|---|---|---|"
figures=$(measure empty)
read -r -a empty <<<"$figures"
over=
# Each case has its limits for flash, RAM and stack.
while IFS='|' read -r name limits; do
    figures=$(measure "$name")
    read -r -a total <<<"$figures"
    read -r -a limit <<<"$limits"
    row="| $name"
    for column in 0 1 2; do
        bytes=$((total[column] - empty[column]))
        row+=" | $bytes"
        if ((bytes <= 0 || bytes > ${limit[column]:-bytes})); then over+=" $name;"; fi
    done
    echo "$row |"
done <<CASES
ST7920, 8-bit|6656 1344 448
ST7920, 8-bit, low RAM|6656 832 448
ST7920, serial|6656 1344 448
ST7920, serial on pins|6656 1344 448
ST7920, SpiDevice|6656 1344 639
ST7920, SpiDevice, short transactions|6656 1344 448
ST7920, serial, banded|7168 249 512
ST7920, 8-bit, text layer|10240 1816 1024
SED1520|5632 1072 384
SED1520, low RAM|5632 712 384
SED1520, banded|6144 249 448
ST7032i, new_text|5500 320 448
ST7032i, with_glyphs|11264 512 768
ST7032i, drawing|11000 704 1024
ST7032i, text|14336 704 1024
ST7032i, snapped|23040 704 2816
HD44780, backpack, new_text|7168 384 704
ST7032i|15872 704 1024
ST7032i, Approximate|19456 704 2304
ST7032i, Readable|36864 704 3584
ST7032i, every layout call|23552 704 1536
HD44780, backpack|16896 704 1536
HD44780, 20x4, 8-bit|16384 1216 1664
HD44780, AiP31068, every call|19456 528 1536
CASES

echo
run instructions || over+=" the instruction counts;"

if [ -n "$over" ]; then
    [[ $compiler != "$manual_compiler"* ]] || fail "outside the limits:$over"
    echo "warning: outside the limits with $compiler:$over" >&2
fi
