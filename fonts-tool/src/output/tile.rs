//! A glyph as the pictures show it: within its line and its advance.

use crate::{sizing::Line, sprite::Sprite};

pub(super) struct Tile<'a> {
    glyph: &'a Sprite,
    /// Where its top left corner lies beside the pen.
    left: i32,
    top: i32,
    pub width: usize,
    pub height: usize,
}

impl<'a> Tile<'a> {
    pub fn new(glyph: &'a Sprite, line: Line) -> Self {
        let left = glyph.left.min(0);
        Self {
            glyph,
            left,
            top: -line.ascent,
            width: (glyph.right().max(glyph.advance) - left) as usize,
            height: line.height() as usize,
        }
    }

    pub fn is_on(&self, x: usize, y: usize) -> bool {
        let index = |at: usize, start: i32| usize::try_from(at as i32 + start).ok();
        let dot = || {
            let row = self.glyph.rows.get(index(y, self.top - self.glyph.top)?)?;
            row.get(index(x, self.left - self.glyph.left)?)
        };
        dot() == Some(&true)
    }
}
