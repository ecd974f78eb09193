//! Filled glyphs in a cell that has room for them.

use unicode_width::UnicodeWidthChar;

use super::{Hinter, digits, resize::squeeze, segments::Segments};
use crate::{
    bitmap::{Bitmap, Cell},
    raster::{
        font::{Font, Source},
        layout::Frame,
    },
    sizing::Line,
    sprite::Sprite,
};

/// In fewer rows than this, only skeletons can be read.
pub const ROWS_FOR_FILLING: usize = 10;

/// How much of an ideograph's square lies above the baseline.
const IDEOGRAPH_ASCENT: f32 = 0.88;

/// A glyph for each character that is better filled than redrawn.
pub fn in_cell(
    source: &Source,
    chars: &[char],
    font: &Font,
    frame: &Frame,
) -> Result<Vec<Option<Bitmap>>, String> {
    let cell = frame.cell;
    if cell.height < ROWS_FOR_FILLING {
        return Ok(vec![None; chars.len()]);
    }
    let (letter_size, segments) = (letter_size(font, frame), Segments::of(font, frame));
    let square = cell.width.min(cell.height);
    source.read(chars, move |face, chars| {
        let letters = letter_size.map(|size| Hinter::new(face, size));
        let digits = digits(|digit| letters.as_ref()?.draw(digit).ok()?);
        let is_wide = |one: &char| square >= ROWS_FOR_FILLING && one.width() == Some(2);
        let ideographs = chars.iter().any(is_wide).then(|| Hinter::new(face, square));
        let draw = |&character: &char| {
            if let Some(hinter) = ideographs.as_ref().filter(|_| is_wide(&character)) {
                return ideograph(hinter.draw(character).ok()??, cell);
            }
            if let Some(segments) = segments {
                let outline = face.outline(character).ok()??;
                return letter(segments.draw(&outline)?, segments.column(&outline), cell);
            }
            let drawn = || letters.as_ref()?.draw(character).ok()?;
            let glyph = digits.get(&character).cloned().or_else(drawn)?;
            // A W or a Ź that loses more than this loses its shape, and its skeleton does better.
            let is_near = 4 * glyph.width <= 5 * cell.width as i32
                && 6 * glyph.height() <= 7 * rows_for(&glyph, cell);
            is_near.then(|| letter(glyph, None, cell))?
        };
        Ok(chars.iter().map(draw).collect())
    })
}

/// The dots to the em at which capitals fill their rows. `None` if the cell is too slim for that.
fn letter_size(font: &Font, frame: &Frame) -> Option<usize> {
    let size = frame.cap_rows() / font.metrics.cap_height;
    let width = font.among(0.8, |glyph| glyph.bounds.width()) * size;
    (width < frame.cell.width as f32 + 0.5).then_some(size.round() as usize)
}

/// Centres the glyph's square in the cell.
fn ideograph(mut glyph: Sprite, cell: Cell) -> Option<Bitmap> {
    let square = cell.width.min(cell.height);
    let row = (IDEOGRAPH_ASCENT * square as f32).round() as usize + (cell.height - square) / 2;
    squeeze(&mut glyph, cell.width as i32, cell.height as i32)?;
    glyph.placed(cell, ((cell.width as i32 - glyph.advance) / 2, row as i32))
}

/// A tall accent takes its rows from the letter, which stays on the baseline.
fn rows_for(glyph: &Sprite, cell: Cell) -> i32 {
    let line = Line::of_cell(cell);
    line.ascent + glyph.bottom().clamp(0, line.descent)
}

/// Centres the glyph, unless there is a column for its origin.
fn letter(mut glyph: Sprite, column: Option<i32>, cell: Cell) -> Option<Bitmap> {
    let rows = rows_for(&glyph, cell);
    squeeze(&mut glyph, cell.width as i32, rows)?;
    let column = column.unwrap_or((cell.width as i32 - glyph.width) / 2 - glyph.left);
    glyph.placed(cell, (column, Line::of_cell(cell).ascent))
}
