//! A header for C and C++, of glyphs that each have their own box.

use std::fmt::{self, Write};

use super::c::{close, open};
use crate::{Glyphs, label, sizing::Line};

const TYPE: &str = "\
/* Draw `rows` with its top left corner `left` dots right of the pen and `top` dots above the first
   row below the baseline. Then move the pen by `advance`. Each row is whole bytes with the leftmost
   dot in the top bit, as Adafruit GFX's drawBitmap takes them. */
#ifndef DOTGLASS_GLYPH_T
#define DOTGLASS_GLYPH_T
typedef struct {
    int16_t advance, left, top, width, height;
    const uint8_t *rows;
} dotglass_glyph_t;
#endif
";

pub(super) fn write(glyphs: &Glyphs, out: &mut String) -> fmt::Result {
    let (name, Line { ascent, descent }) = (&glyphs.name, glyphs.line);
    let constant = |character: char| format!("{name}_U{:04X}", u32::from(character));
    open(glyphs, out)?;
    writeln!(
        out,
        "#define {name}_ASCENT {ascent}\n#define {name}_DESCENT {descent}\n\n{TYPE}"
    )?;
    for (&character, glyph) in &glyphs.sprites {
        let constant = constant(character);
        let mut bytes = Vec::from_iter(glyph.row_bytes().flatten());
        // C has no empty arrays.
        bytes.resize(bytes.len().max(1), 0);
        let bytes = Vec::from_iter(bytes.iter().map(|byte| format!("0x{byte:02X}"))).join(", ");
        writeln!(out, "static const uint8_t {constant}_ROWS[] = {{{bytes}}};")?;
        let measures = [
            glyph.advance,
            glyph.left,
            -glyph.top,
            glyph.width,
            glyph.height(),
        ];
        writeln!(
            out,
            "static const dotglass_glyph_t {constant} = {{{}, {constant}_ROWS}}; /* {} */",
            measures.map(|one| one.to_string()).join(", "),
            label::character(character)
        )?;
    }
    let pointer = |character| format!("&{}", constant(character));
    close(glyphs, "glyph", "const dotglass_glyph_t", pointer, out)
}
