//! Icons in a cell: a dot is on where ink covers half of it, with the outer edges on the grid.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use super::{
    filled::{ROWS_FOR_FILLING, coverage},
    font::{Font, Outline},
};
use crate::bitmap::{Bitmap, Cell};

/// An icon font's typical glyph measures more than this each way, in ems. A letter is slimmer.
const ICON_SIDE: f32 = 0.64;

/// How the icons of a font lie in a cell. One scale and one middle keep a family of them alike.
pub struct Icons {
    cell: Cell,
    /// The font has nothing else, whatever characters it binds them to.
    is_icon_font: bool,
    /// Dots to the em.
    scale: f32,
    /// The level that goes through the middle of the cell, in ems.
    middle: f32,
}

impl Icons {
    pub fn of(font: &Font, cell: Cell) -> Self {
        let side = font.among(0.5, |glyph| glyph.bounds.width().min(glyph.bounds.height()));
        let is_icon_font = font.is_mostly_symbols && side > ICON_SIDE;
        // Icon fonts leave margins of their own, which a cell cannot spare.
        let large = match is_icon_font {
            true => font.among(0.9, |glyph| glyph.bounds.height()),
            false => 1.0,
        };
        Self {
            cell,
            is_icon_font,
            scale: cell.height as f32 / large,
            middle: font.among(0.5, |glyph| glyph.bounds.centre().y),
        }
    }

    /// The glyph, if it is an icon. A text font keeps its icons in the private use areas.
    pub fn draw(&self, character: char, glyph: &Outline) -> Option<Bitmap> {
        let is_private = character.general_category() == GeneralCategory::PrivateUse;
        let is_icon = self.is_icon_font || is_private && self.cell.height >= ROWS_FOR_FILLING;
        is_icon.then(|| self.fitted(glyph))
    }

    fn fitted(&self, glyph: &Outline) -> Bitmap {
        let (bounds, mut bitmap) = (glyph.bounds, Bitmap::default());
        let (width, height) = (self.cell.width as f32, self.cell.height as f32);
        let scale = (self.scale.min(width / bounds.width())).min(height / bounds.height());
        let place = |length: f32, offset: f32, room: f32| {
            let dots = (length * scale).round().clamp(1.0, room);
            let first = ((room - dots) / 2.0 + offset * scale - 0.01).round();
            (first.clamp(0.0, room - dots) as usize, dots as usize)
        };
        let centre = bounds.centre();
        let (left, columns) = place(bounds.width(), centre.x - glyph.advance / 2.0, width);
        let (top, rows) = place(bounds.height(), centre.y - self.middle, height);

        for (x, y) in covered(&coverage(glyph, columns, rows)) {
            bitmap.set(left + x, top + y, true);
        }
        bitmap
    }
}

/// The columns and rows of the dots that are on, given each dot's share of ink row by row.
pub fn covered(shares: &[Vec<f32>]) -> impl Iterator<Item = (usize, usize)> {
    let share = |x: usize, y: usize| *shares.get(y).and_then(|row| row.get(x)).unwrap_or(&0.0);
    let all = (0..shares.len()).flat_map(|y| (0..shares[y].len()).map(move |x| (x, y)));
    all.filter(move |&(x, y)| {
        let here = share(x, y);
        let sides = [
            [share(x.wrapping_sub(1), y), share(x + 1, y)],
            [share(x, y.wrapping_sub(1)), share(x, y + 1)],
        ];
        match here >= 0.5 {
            true => !(sides.iter()).any(|pair| is_thin(1.0 - here, pair.map(|s| 1.0 - s))),
            false => sides.iter().any(|&pair| is_thin(here, pair)),
        }
    })
}

/// Whether a dot has the larger part of a line or a gap that two dots share, and that both would lose.
fn is_thin(here: f32, [before, after]: [f32; 2]) -> bool {
    here > before && here >= after && here + before.max(after) > 0.55 && before.min(after) < 0.15
}
