//! The two kinds of font: one cell for every glyph, or a size at which each has its own box.

use std::ops::RangeInclusive;

use crate::{Error, ErrorKind, bitmap::Cell, label, sprite::Sprite};

/// The sizes at which outlines are drawn, in dots to the em.
pub const SIZES: RangeInclusive<usize> = 6..=64;

/// How far from the pen a glyph may reach, so that a packed font holds it.
pub const REACH: i32 = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sizing {
    Cell(Cell),
    /// Dots to the em.
    Em(usize),
}

/// The rows of a line of text: those down to the baseline, and those below it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub ascent: i32,
    pub descent: i32,
}

impl Line {
    pub fn of_cell(cell: Cell) -> Self {
        let ascent = cell.baseline() as i32 + 1;
        Self {
            ascent,
            descent: cell.height as i32 - ascent,
        }
    }

    /// The line, grown until it holds every glyph.
    pub fn around<'a>(self, glyphs: impl IntoIterator<Item = &'a Sprite>) -> Self {
        let start = Self {
            ascent: self.ascent.clamp(1, REACH),
            descent: self.descent.clamp(0, REACH),
        };
        glyphs.into_iter().fold(start, |line, glyph| Self {
            ascent: line.ascent.max(-glyph.top),
            descent: line.descent.max(glyph.bottom()),
        })
    }

    pub fn height(self) -> i32 {
        self.ascent + self.descent
    }
}

/// Checks that a glyph is within [`REACH`].
pub fn check_reach(character: char, glyph: &Sprite) -> Result<(), Error> {
    let edges = [glyph.left, glyph.top, glyph.right(), glyph.bottom()];
    if edges.iter().all(|edge| edge.abs() <= REACH) && glyph.advance <= REACH {
        return Ok(());
    }
    let name = label::character(character);
    Err(Error::new(
        ErrorKind::Limit,
        format!("{name} reaches further than {REACH} dots from where it starts"),
        "leave it out, or use a smaller size",
    ))
}
