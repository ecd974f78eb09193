//! Hinted glyphs in a cell that has room for them.

use unicode_width::UnicodeWidthChar;

use super::{Hinter, digits, resize::squeeze};
use crate::{
    bitmap::{Bitmap, Cell},
    raster::{
        font::{Font, Outline, Source, quantile},
        layout::Frame,
    },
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
    let (letter_size, square) = (letter_size(font, frame), cell.width.min(cell.height));
    source.read(chars, move |face, chars| {
        let letters = letter_size.map(|size| Hinter::new(face, size));
        let digits = digits(|digit| letters.as_ref()?.draw(digit).ok()?);
        let is_wide = |one: &char| square >= ROWS_FOR_FILLING && one.width() == Some(2);
        let ideographs = chars.iter().any(is_wide).then(|| Hinter::new(face, square));
        // Dropping lines cannot halve a glyph.
        let is_near = |glyph: &Sprite| {
            glyph.width < 2 * cell.width as i32 && glyph.height() < 2 * cell.height as i32
        };
        let draw = |character: &char| match ideographs.as_ref().filter(|_| is_wide(character)) {
            Some(hinter) => {
                let glyph = hinter.draw(*character).ok()?.filter(is_near)?;
                let ascent = (IDEOGRAPH_ASCENT * square as f32).round() as usize;
                let row = ascent + (cell.height - square) / 2;
                let column = (cell.width as i32 - glyph.advance) / 2;
                fit(glyph, cell, (column, row as i32))
            }
            None => {
                let drawn = || letters.as_ref()?.draw(*character).ok()?;
                let mut glyph = digits
                    .get(character)
                    .cloned()
                    .or_else(drawn)
                    .filter(is_near)?;
                // A tall accent takes its rows from the letter, which stays on the baseline.
                let row = cell.baseline() as i32 + 1;
                let rows = row + glyph.bottom().clamp(0, cell.height as i32 - row);
                squeeze(&mut glyph, cell.width as i32, rows);
                let column = (cell.width as i32 - glyph.width) / 2 - glyph.left;
                fit(glyph, cell, (column, row))
            }
        };
        Ok(chars.iter().map(draw).collect())
    })
}

/// The dots to the em at which capitals fill their rows. `None` if the cell is too slim for that.
fn letter_size(font: &Font, frame: &Frame) -> Option<usize> {
    let size = (frame.baseline - frame.cap_row + 1.0) / font.metrics.cap_height;
    let among = |share: f32, measure: fn(&Outline) -> f32| {
        quantile(font.sample.iter().map(measure), share).unwrap_or(0.0)
    };
    let fits = among(0.8, |glyph| glyph.bounds.width()) * size < frame.cell.width as f32 + 0.5;
    // Skeletons would take the segments of a display font for accents.
    let is_segmented = among(0.5, |glyph| glyph.contours.len() as f32) > 3.0;
    (fits || is_segmented).then_some(size.round() as usize)
}

fn fit(mut glyph: Sprite, cell: Cell, origin: (i32, i32)) -> Option<Bitmap> {
    squeeze(&mut glyph, cell.width as i32, cell.height as i32);
    glyph.placed(cell, origin)
}
