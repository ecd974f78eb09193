#!/usr/bin/env bash
# Runs each board program on an emulated Pico, and replays its pins to the display's emulator. The
# glass must be as in pictures/, and no rule may be broken. Then it prints the times of the manual.
#
# With --record, it writes the pictures. Look at them before you commit them.
#
# It needs node and npm, and what tools.sh does.
set -euo pipefail
cd "$(dirname "$0")/.."

source tools.sh
firmware=$PWD record=${1:-}
work=$firmware/target/pico

(cd pico && npm ci --silent && npm run --silent lint)

# `cargo run` starts the emulator in place of the flashing tool.
on_pico() (
    export CARGO_TARGET_DIR=$firmware/target
    CARGO_TARGET_THUMBV6M_NONE_EABI_RUNNER="node $(realpath --relative-to=. "$firmware/pico/src/run.js")" cross run -q "$@"
)

# Each folder is built as a copy, which is how a user starts from it.
rm -rf "$work" && mkdir -p "$work"
for folder in rp2040 embassy; do
    tar -c --exclude target "$folder" | tar -x -C "$work"
    sed -i 's|"../../../drivers"|"../../../../../drivers"|' "$work/$folder/Cargo.toml"
    (cd "$work/$folder" && cargo fmt --check && CARGO_TARGET_DIR=$firmware/target cross clippy -q -- -D warnings)
done

serial=CS=17,SCLK=18,SID=19
parallel=D0=0,D1=1,D2=2,D3=3,D4=4,D5=5,D6=6,D7=7,A0=8,CS1=9,CS2=10,RST=11
while read -r -u 3 folder program panel options; do
    capture=$work/$program.vcd picture=pico/pictures/$program.txt
    # shellcheck disable=SC2086
    (cd "$work/$folder" && on_pico --bin "$program" -- --vcd "$capture" $options)
    report=$(cd ../.. && cargo run -q --locked -- replay --strict --panel "$panel" "$capture")
    glass=$(grep -E '^(┌|│|└)' <<<"$report")
    [ "$record" != --record ] || echo "$glass" >"$picture"
    if ! grep -q 'no rule was broken' <<<"$report" || [ "$glass" != "$(cat "$picture")" ]; then
        echo "$report"
        fail "$folder/$program breaks a rule, or does not show $picture"
    fi
    echo "$folder/$program shows its picture, and breaks no rule"
done 3<<PROGRAMS
rp2040  st7920       st7920-128x64 --bursts 12 --pins $serial
rp2040  sed1520      sed1520       --bursts 6  --pins $parallel
rp2040  st7032i      st7032i       --bursts 6  --pins SDA=4,SCL=5,RST=6 --i2c 3e
rp2040  hd44780      hd44780-20x4  --bursts 5  --pins SDA=4,SCL=5 --i2c 27
embassy st7920_async st7920-128x64 --bursts 12 --pins $serial
embassy shared_i2c   st7032i       --bursts 5  --pins SDA=4,SCL=5 --i2c 3e,48:1980
PROGRAMS

echo
cross clippy -q -p timings -- -D warnings
on_pico -p timings -- --i2c 3e,27 | tee "$work/timings.md"
awk -F '|' 'NR > 2 && $4 > 1250 { exit 1 }' "$work/timings.md" || fail "a slice of 1 ms took over 1.25 ms"
