//! The glyphs as text for a terminal, two rows of dots to a line.

use unicode_width::UnicodeWidthStr;

use super::tile::Tile;
use crate::{Glyphs, label};

const COLUMNS: usize = 80;
/// Room for the widest caption, as in `1F600 😀`, and a gap.
const NARROWEST: usize = 10;

pub(crate) fn preview(glyphs: &Glyphs) -> String {
    let tiles = glyphs.sprites.iter();
    let tiles = Vec::from_iter(tiles.map(|(&one, glyph)| (one, Tile::new(glyph, glyphs.line))));
    let pitch = (tiles.iter().map(|(_, tile)| tile.width + 2)).fold(NARROWEST, usize::max);
    let mut bands = Vec::new();
    for band in tiles.chunks((COLUMNS / pitch).max(1)) {
        let mut text = line(band.iter().map(|(one, _)| caption(*one)), pitch);
        for y in (0..band[0].1.height).step_by(2) {
            let blocks = |tile: &Tile| (0..tile.width).map(|x| block(tile, x, y)).collect();
            text += &line(band.iter().map(|(_, tile)| blocks(tile)), pitch);
        }
        bands.push(text);
    }
    bands.join("\n")
}

fn caption(character: char) -> String {
    label::character(character).replacen("U+", "", 1)
}

fn block(tile: &Tile, x: usize, y: usize) -> char {
    match (tile.is_on(x, y), tile.is_on(x, y + 1)) {
        (true, true) => '█',
        (true, false) => '▀',
        (false, true) => '▄',
        (false, false) => ' ',
    }
}

fn line(pieces: impl Iterator<Item = String>, pitch: usize) -> String {
    let padded =
        |piece: String| format!("{piece}{}", " ".repeat(pitch.saturating_sub(piece.width())));
    format!("{}\n", pieces.map(padded).collect::<String>().trim_end())
}
