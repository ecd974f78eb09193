//! A ROM and the driver's own glyphs, as the image and the mapping of a `MonoFont`.

use super::{built_in, resolve::REPLACEMENT};
use crate::character::rom::{Rom, Table};

/// The rows of each code, and then those of each of the driver's glyphs.
pub(crate) type Atlas = [[u8; 8]; 256 + built_in::GLYPHS.len()];

pub(crate) const fn atlas(table: &Table) -> Atlas {
    let (mut atlas, mut at) = ([[0; 8]; _], 0);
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
pub(crate) fn atlas_index(rom: &Rom, character: char) -> usize {
    let own = || Some(256 + built_in::position(character)?);
    let index = rom.code_like(character).map(usize::from).or_else(own);
    index.unwrap_or(REPLACEMENT.into())
}
