//! A `dotglass::Font` or `PackedFont` constant.

use std::fmt::{self, Write};

use super::packed::Packed;
use crate::{Glyphs, bitmap::Cell, label};

pub(super) fn write(glyphs: &Glyphs, cell: Cell, out: &mut String) -> fmt::Result {
    let (name, Cell { width, height }) = (&glyphs.name, cell);
    open(glyphs, &format!("of {cell} dots"), out)?;
    writeln!(
        out,
        "pub const {name}: dotglass::Font<'static, {width}, {height}> = dotglass::Font::new("
    )?;
    writeln!(out, "    {},\n    &[", cell.baseline())?;
    for line in Vec::from_iter(glyphs.chars()).chunks(7) {
        let escaped: Vec<_> = line
            .iter()
            .map(|&one| format!("'\\u{{{:04X}}}',", u32::from(one)))
            .collect();
        writeln!(out, "        {}", escaped.join(" "))?;
    }
    writeln!(out, "    ],\n    &[")?;
    for (&character, glyph) in &glyphs.sprites {
        let bytes = hex(glyph.row_bytes().flatten());
        writeln!(out, "        {bytes} // {}", label::character(character))?;
    }
    writeln!(out, "    ],\n);")
}

pub(super) fn write_packed(glyphs: &Glyphs, size: usize, out: &mut String) -> fmt::Result {
    let (name, packed) = (&glyphs.name, Packed::new(glyphs));
    open(
        glyphs,
        &format!("at {size} px, in lines of {} rows", glyphs.line.height()),
        out,
    )?;
    writeln!(
        out,
        "pub const {name}: dotglass::PackedFont<'static> = dotglass::PackedFont::from_bytes(&["
    )?;
    for line in packed.tables.chunks(16) {
        writeln!(out, "    {}", hex(line.iter().copied()))?;
    }
    for (character, bytes) in glyphs.chars().zip(packed.glyphs) {
        writeln!(out, "    {} // {}", hex(bytes), label::character(character))?;
    }
    writeln!(out, "]).expect(\"this font needs a newer dotglass\");")
}

fn open(glyphs: &Glyphs, size: &str, out: &mut String) -> fmt::Result {
    let count = label::count(glyphs.sprites.len(), "glyph");
    writeln!(out, "// {}\n\n/// {count} {size}.", glyphs.credit())?;
    // One glyph a line keeps a diff readable, whatever the user's rustfmt.toml says.
    writeln!(out, "#[rustfmt::skip]")
}

fn hex(bytes: impl IntoIterator<Item = u8>) -> String {
    Vec::from_iter(bytes.into_iter().map(|byte| format!("0x{byte:02X},"))).join(" ")
}
