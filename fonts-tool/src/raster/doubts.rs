//! Glyphs that were drawn, but may not be readable.

use unicode_width::UnicodeWidthChar;

use super::{filled::most_strokes, font::Outline};
use crate::bitmap::{Bitmap, Cell};

#[derive(Default)]
pub struct Doubts {
    /// Those of a pixel font that were filled at another size than its own, which loses strokes.
    pub off_grid: Vec<char>,
    /// That font's dots to the em.
    pub own_size: usize,
    /// Those whose strokes have run together.
    pub blots: Vec<char>,
}

/// Whether a kanji or a Hangul syllable has too many strokes for the cell.
///
/// It has if they cannot have a gap between them. In a small cell it also has if they use nearly
/// every line both ways, or if their dots form a clump.
pub fn is_blot(character: char, outline: &Outline, bitmap: &Bitmap, cell: Cell) -> bool {
    let is_kana = matches!(character, 'ぁ'..='ヿ');
    if is_kana || !character.is_alphabetic() || character.width() != Some(2) {
        return false;
    }
    let (across, down) = most_strokes(outline);
    let (columns, rows) = (cell.width.div_ceil(2), cell.height.div_ceil(2));
    let is_clump = |pair: &[u16]| pair[0] & pair[1] & (pair[0] & pair[1]) << 1 != 0;
    let is_crowded = across + down + 1 >= columns + rows || bitmap.rows.windows(2).any(is_clump);
    across > columns || down > rows || cell.width.min(cell.height) < 8 && is_crowded
}
