#!/usr/bin/env bash
# Writes the driver's ready-made fonts, and their picture, from the glyph files beside this script.
set -euo pipefail
cd "$(dirname "$0")"

# Takes the output, the constant's name and the glyph files.
generate() {
    local sources=()
    for source in "${@:3}"; do sources+=(--overrides "$source.txt"); done
    cargo run -q -p dotglass-fonts --features cli -- build "${sources[@]}" --name "$2" -o "$1"
}

fonts=../../drivers/src/character/fonts
generate $fonts/cyrillic.rs CYRILLIC cyrillic
generate $fonts/greek.rs GREEK greek
generate $fonts/latin.rs LATIN latin
generate ../ready-made-fonts.png EUROPEAN latin greek cyrillic
