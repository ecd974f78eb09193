//! A ROM and the driver's own glyphs, as the image and the mapping of a `MonoFont`.

use super::{Rom, Table};
use crate::character::fonts::built_in;

/// The `MonoFont` of a [`Rom`] and its [`Table`], with no spacing.
macro_rules! rom_font {
    ($rom:expr, $table:expr) => {{
        use $crate::character::rom::atlas::{Atlas, atlas, atlas_index};
        static ATLAS: Atlas = atlas(&$table);
        fn index(character: char) -> usize {
            atlas_index($rom, character)
        }
        let cell = embedded_graphics::geometry::Size::new(5, 8);
        let baseline = 6 + $table.sits_low as u32;
        $crate::font::mono_font(ATLAS.as_flattened(), cell, baseline, 0, &index)
    }};
}

pub(crate) use rom_font;

/// The rows of each code, and then those of each of the driver's glyphs.
pub(crate) type Atlas = [[u8; 8]; 256 + built_in::GLYPHS.len()];

pub(crate) const fn atlas(table: &Table) -> Atlas {
    let (mut atlas, mut at) = ([[0; 8]; 256 + built_in::GLYPHS.len()], 0);
    while at < 256 {
        atlas[at] = (table.codes[at].1 << 3).to_be_bytes();
        at += 1;
    }
    while at < atlas.len() {
        let (character, mut glyph) = built_in::GLYPHS[at - 256];
        if table.sits_low && !built_in::is_block(character) {
            glyph = glyph.lowered();
        }
        atlas[at] = glyph.font_rows();
        at += 1;
    }
    atlas
}

/// The index of a character in the [`atlas`].
pub(crate) fn atlas_index(rom: Rom, character: char) -> usize {
    let own = || Some(256 + built_in::find(character)?.0);
    let index = rom.codes.code_like(character).map(usize::from).or_else(own);
    index.unwrap_or(b'?'.into())
}
