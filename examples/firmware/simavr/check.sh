#!/usr/bin/env bash
# Runs each Uno program under simavr, and replays its pins to the display's emulator. The glass must
# be as in pictures/, and no rule may be broken. It prints each program's size.
#
# With --record, it writes the pictures. Look at them before you commit them.
#
# It needs gcc-avr, avr-libc, libsimavr-dev, libelf-dev and `rustup component add rust-src`.
set -euo pipefail
cd "$(dirname "$0")"

record=${1:-} work=$(dirname "$PWD")/target/uno
# The Uno's bootloader takes 512 bytes.
most_flash=32256

mkdir -p "$work"
cc -O2 -Wall -Wextra -Werror -o "$work/run" run.c -lsimavr
(
    cd ../uno
    # It lets a stable compiler build `core` for AVR, as a nightly does.
    export RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$work
    cargo fmt --check
    cargo clippy -q --locked --release -- -D warnings
    cargo build -q --locked --release
)

echo "| Uno, in bytes | Flash | Static RAM | Stack |"
echo "|---|---|---|---|"
while read -r -u 3 program panel pins; do
    capture=$work/$program.vcd picture=pictures/$program.txt
    ../uno/check-products.sh "$work/avr-none/release/$program.elf"
    # shellcheck disable=SC2086
    sizes=$("$work/run" "$work/avr-none/release/$program.elf" "$capture" $pins | tail -n 1)
    report=$(cd ../../.. && cargo run -q --locked -- replay --strict --supply 5 --panel "$panel" "$capture")
    glass=$(grep -E '^(┌|│|└)' <<<"$report")
    [ "$record" != --record ] || echo "$glass" >"$picture"
    if ! grep -q 'no rule was broken' <<<"$report" || [ "$glass" != "$(cat "$picture")" ] || ((${sizes%% *} > most_flash)); then
        echo "$report"
        echo "error: uno/$program ($sizes) is too large, breaks a rule, or does not show $picture" >&2
        exit 1
    fi
    echo "| $program | $sizes |"
done 3<<PROGRAMS
hello   hd44780-16x2
boiler  st7032i
st7032i st7032i
st7920  st7920       CS=10 SID=11 SCLK=13
sed1520 sed1520      D0=2 D1=3 D2=4 D3=5 D4=6 D5=7 D6=8 D7=9 A0=10 CS1=11 CS2=12 RST=13
PROGRAMS
