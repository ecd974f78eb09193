//! The distinct glyphs among many.

use crate::character::Glyph;

/// Up to `N` glyphs that differ, numbered as they first came.
pub struct Distinct<'a, const N: usize>(heapless::Vec<&'a Glyph, N>);

impl<'a, const N: usize> Distinct<'a, N> {
    pub const fn new() -> Self {
        Self(heapless::Vec::new())
    }

    /// How many of `glyphs` differ, or `N` if more do.
    pub fn count(glyphs: impl Iterator<Item = &'a Glyph>) -> u8 {
        let mut distinct = Self::new();
        glyphs.for_each(|glyph| _ = distinct.number(glyph));
        distinct.len()
    }

    /// The number of a glyph, which is added if it is new.
    pub fn number(&mut self, glyph: &'a Glyph) -> u8 {
        let len = self.0.len();
        let known = self.0.iter().position(|other| other.is(glyph));
        if known.is_none() {
            _ = self.0.push(glyph);
        }
        known.unwrap_or(len) as u8
    }

    pub fn len(&self) -> u8 {
        self.0.len() as u8
    }
}
