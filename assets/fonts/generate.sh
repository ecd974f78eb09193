#!/usr/bin/env bash
# Writes the driver's ready-made fonts from the glyph files beside this script.
set -euo pipefail
cd "$(dirname "$0")"

generate() {
    local name=$1 sources=()
    for source in "${@:2}"; do sources+=(--overrides "$source.txt"); done
    ${DOTGLASS_FONTS:-cargo run -q -p dotglass-fonts --features cli --} build "${sources[@]}" \
        --name "${name^^}" -o "../../drivers/src/character/fonts/$name.rs"
}

generate cyrillic cyrillic
generate greek greek
generate latin latin
generate european latin greek cyrillic
