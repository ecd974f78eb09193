//! A header for C and C++, of glyphs in a cell.

use std::fmt::{self, Write};

use crate::{Glyphs, bitmap::Cell, label};

pub(super) fn write(glyphs: &Glyphs, cell: Cell, out: &mut String) -> fmt::Result {
    let (name, Cell { width, height }) = (&glyphs.name, cell);
    let (row_type, digits) = if width <= 8 {
        ("uint8_t", 2)
    } else {
        ("uint16_t", 4)
    };
    let array = |character: char| format!("{name}_U{:04X}", u32::from(character));

    open(glyphs, out)?;
    writeln!(
        out,
        "#define {name}_WIDTH {width}\n#define {name}_HEIGHT {height}\n"
    )?;

    // An array for each glyph, so that those a sketch does not name cost it no RAM.
    writeln!(out, "/* Top row first, with the rightmost dot in bit 0.")?;
    writeln!(
        out,
        "   Not const, because LiquidCrystal's createChar takes no const array. */"
    )?;
    for (&character, glyph) in &glyphs.sprites {
        let bitmap = glyph.bitmap();
        let rows = bitmap.rows[..height]
            .iter()
            .map(|row| format!("0x{:0digits$X}", row >> (16 - width)));
        let (rows, comment) = (Vec::from_iter(rows).join(", "), label::character(character));
        writeln!(
            out,
            "static {row_type} {}[{height}] = {{{rows}}}; /* {comment} */",
            array(character)
        )?;
    }

    close(glyphs, "rows", row_type, array, out)
}

pub(super) fn open(glyphs: &Glyphs, out: &mut String) -> fmt::Result {
    let guard = format!("DOTGLASS_{}_H", glyphs.name);
    writeln!(out, "/* {} */", glyphs.credit())?;
    writeln!(
        out,
        "#ifndef {guard}\n#define {guard}\n\n#include <stdint.h>\n"
    )
}

/// Ends the header with a function from a code point to `what`, as a pointer to `pointee`.
pub(super) fn close(
    glyphs: &Glyphs,
    what: &str,
    pointee: &str,
    pointer: impl Fn(char) -> String,
    out: &mut String,
) -> fmt::Result {
    let name = &glyphs.name;
    writeln!(
        out,
        "\n/* The {what} for a Unicode code point, or a null pointer. */"
    )?;
    writeln!(
        out,
        "static inline {pointee} *{name}_glyph(uint32_t code_point) {{"
    )?;
    writeln!(out, "    switch (code_point) {{")?;
    for character in glyphs.chars() {
        let code = u32::from(character);
        writeln!(out, "    case 0x{code:04X}: return {};", pointer(character))?;
    }
    writeln!(out, "    default: return 0;\n    }}\n}}\n\n#endif")
}
