//! Glyphs for a cell: which method draws each of them.

use super::{
    distinct,
    doubts::{Doubts, is_blot},
    filled::{self, ROWS_FOR_FILLING},
    font::{Font, Lattice, Outline, PixelGrid, Source, strike_in_cell},
    glyph::Glyph,
    icon::Icons,
    layout::Frame,
    tile,
};
use crate::bitmap::{Bitmap, Cell};

/// Each opening bracket and its closing one.
const BRACKETS: [(char, char); 7] = [
    ('(', ')'),
    ('[', ']'),
    ('{', '}'),
    ('<', '>'),
    ('«', '»'),
    ('‹', '›'),
    ('≤', '≥'),
];

/// A glyph for each character, or `None` where the font lacks it, and the doubts about them.
///
/// `progress` is called once for each character done. The error says why the font cannot be read.
pub fn in_cell(
    source: &Source,
    chars: &[char],
    cell: Cell,
    progress: &mut dyn FnMut(),
) -> Result<(Vec<Option<Bitmap>>, Doubts), String> {
    let struck = strike_in_cell(source, chars, cell)?;
    if !source.has_outlines {
        chars.iter().for_each(|_| progress());
        return Ok((struck, Doubts::default()));
    }
    let openers: Vec<char> = chars.iter().filter_map(|&one| opener(one)).collect();
    let font = Font::read(source, &[chars, &openers].concat())?;
    let frame = Frame::new(cell, font.metrics);
    let (grid, icons) = (
        PixelGrid::detect(&font.sample, cell),
        Icons::of(&font, cell),
    );
    let hinted = filled::in_cell(source, chars, &font, &frame)?;
    // Skeletons are one dot wide, so a bold font's leave a column free and are then widened.
    let is_bold = font.metrics.is_bold && cell.height >= ROWS_FOR_FILLING && cell.width > 5;
    let width = cell.width - usize::from(is_bold);
    let slim = Frame::new(Cell { width, ..cell }, font.metrics);

    let mut openers = font.outlines[chars.len()..].iter();
    let mut draw = |index: usize| {
        let (character, outline) = (chars[index], font.outlines[index].as_ref());
        let twin = opener(character).and_then(|_| openers.next()?.as_ref());
        let direct = |outline: &Outline| {
            let copied = grid.as_ref().and_then(|grid| grid.copy(outline));
            copied
                .or_else(|| icons.draw(character, outline))
                .or_else(|| tile::draw(outline, &frame.metrics, cell))
                .or(hinted[index])
        };
        Some(match (struck[index].or_else(|| direct(outline?)), twin) {
            (Some(bitmap), _) => Glyph::finished(bitmap),
            (None, Some(twin)) if outline.is_some() => {
                Glyph::redrawn(character, twin, &slim).mirrored()
            }
            (None, _) => Glyph::redrawn(character, outline?, &slim),
        })
    };
    let glyphs = (0..chars.len()).map(&mut draw).inspect(|_| progress());
    let mut glyphs: Vec<Option<Glyph>> = glyphs.collect();
    distinct::separate(glyphs.iter_mut().flatten(), &slim);
    let bitmaps = glyphs.iter().map(Option::as_ref);
    let bitmaps = Vec::from_iter(bitmaps.map(|glyph| Some(glyph?.finish(width, is_bold))));

    let mut doubts = Doubts::default();
    let own_size = Lattice::detect(&font.sample).map(Lattice::size);
    for (index, &character) in chars.iter().enumerate() {
        let (Some(outline), Some(bitmap)) = (&font.outlines[index], &bitmaps[index]) else {
            continue;
        };
        let copied = struck[index].or_else(|| grid.as_ref()?.copy(outline));
        if copied.is_some() || character.is_whitespace() {
            continue;
        }
        if let Some(size) = own_size.filter(|_| hinted[index].is_some()) {
            doubts.off_grid.push(character);
            doubts.own_size = size;
        }
        if is_blot(character, outline, bitmap, cell) {
            doubts.blots.push(character);
        }
    }
    Ok((bitmaps, doubts))
}

/// The bracket that a closing one is the mirror image of.
fn opener(character: char) -> Option<char> {
    let pair = BRACKETS.iter().find(|pair| pair.1 == character);
    pair.map(|pair| pair.0)
}
