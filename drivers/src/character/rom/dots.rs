//! Which code of a ROM has which dots.

use core::{borrow::Borrow, cmp::Ordering, fmt};

use super::Table;
use crate::{byte_set::ByteSet, character::Glyph, flash::Flash};

/// A ROM's glyphs, by code and sorted for looking up.
pub struct Dots {
    name: &'static str,
    /// The codes whose dots are the same on every chip with this ROM.
    sure: ByteSet,
    glyphs: Flash<Glyph>,
    /// Every code, ordered by its dots. Among twins, the one to prefer comes first.
    by_dots: Flash<u8>,
}

impl Dots {
    /// Of a table, and of its lists in flash.
    pub const fn new(table: &Table, glyphs: Flash<Glyph>, by_dots: Flash<u8>) -> Self {
        Self {
            name: table.name,
            sure: table.sure(),
            glyphs,
            by_dots,
        }
    }

    pub(crate) fn glyph(&self, code: u8) -> Glyph {
        self.glyphs.get(code.into()).unwrap_or_default()
    }

    /// The code with exactly these dots, though some chips may draw it otherwise. Of several, it
    /// is the lowest sure one from 0x10 up.
    pub(crate) fn code_of(&self, dots: &Glyph) -> Option<u8> {
        let (_, code) = self
            .by_dots
            .first_from(|&code| self.compare(code, dots).is_lt())?;
        self.compare(code, dots).is_eq().then_some(code)
    }

    /// Whether two codes have the same dots.
    pub(crate) fn are_twins(&self, one: u8, other: u8) -> bool {
        let dots = self.glyphs.peek(other.into());
        dots.is_some_and(|dots| self.compare(one, dots.borrow()).is_eq())
    }

    /// How the columns of `code` sort against these.
    fn compare(&self, code: u8, dots: &Glyph) -> Ordering {
        let own = self.glyphs.peek(code.into());
        own.map_or(Ordering::Less, |own| {
            own.borrow().columns.iter().cmp(&dots.columns)
        })
    }

    /// Whether a code may be chosen for its dots.
    pub(crate) fn is_sure(&self, code: u8) -> bool {
        self.sure.contains(code)
    }
}

impl PartialEq for Dots {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Dots {}

impl fmt::Debug for Dots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
