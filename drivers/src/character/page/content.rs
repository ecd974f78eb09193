//! What the text and layout calls need of a cell.

use core::fmt::Debug;

use super::Format;
use crate::character::Glyph;

/// What a cell holds on one kind of screen.
pub trait Content: Copy + Debug {
    /// What that screen knows of the ROM's dots.
    type Dots: Copy + Debug;

    /// Whether it can show a glyph that is not in the ROM.
    const HAS_SLOTS: bool;
    /// Whether it links the tables that join an accent to its letter, and that take one off any
    /// letter. They are 1 KB.
    const KNOWS_ACCENTS: bool = false;
    const BLANK: Self;

    /// A code to send as it is. A space made so is not blank, and no line breaks there.
    fn raw(code: u8) -> Self;

    /// A character that every ROM has.
    fn ascii(character: u8) -> Self;

    /// A character as the ROM's table has it, or its look-alike.
    fn in_rom(character: char, format: &Format<Self::Dots>) -> Option<Self>;

    /// Dots that are not known to be in the ROM. Without slots, the nearest that can be shown.
    fn shaped(meaning: Meaning, dots: Glyph, format: &Format<Self::Dots>) -> Self;

    /// Makes it the stand-in for `character`, if it remembers characters.
    fn rename(&mut self, _character: char) {}

    fn is_blank(&self) -> bool;

    fn is_hyphen(&self) -> bool;
}

/// What a cell's dots stand for.
#[derive(Clone, Copy)]
pub enum Meaning {
    Letter(char),
    Drawing,
    Gauge(Gauge),
}

/// The kinds of cell whose dots show a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gauge {
    Bar,
    BigDigit,
}

/// What a cell holds on a screen that has slots.
pub trait Slotted: Content {
    /// Whether it links the search for an order of loads in which no cell goes blank for a moment.
    const SEARCHES_ORDER: bool = false;

    /// The code that shows it, or else the dots that it needs a slot for.
    fn code_or_dots(&self, format: &Format<Self::Dots>) -> Result<u8, &Glyph>;

    /// Whether its dots stand for no character.
    fn is_drawn(&self) -> bool;

    /// Whether the code `held` shows it as well as `wanted` does.
    fn takes_twin(&self, _held: u8, _wanted: u8, _format: &Format<Self::Dots>) -> bool {
        false
    }
}
