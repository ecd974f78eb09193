//! One cell of a picture: its dots, and what it was written as.

use core::num::NonZeroU16;

use super::{
    Glyph,
    format::Format,
    rom::Rom,
    text::{Dots, REPLACEMENT, is_block},
};

/// A character in two bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Letter(NonZeroU16);

impl Letter {
    /// Any character beyond U+FFFF, and any other for which nothing may stand in.
    pub const SIGN: Self = Self(NonZeroU16::new(char::REPLACEMENT_CHARACTER as u16).unwrap());

    pub fn new(character: char) -> Self {
        let code = u16::try_from(character).ok().and_then(NonZeroU16::new);
        code.map_or(Self::SIGN, Self)
    }

    pub fn get(self) -> char {
        char::from_u32(self.0.get().into()).unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}

/// The kinds of cell whose dots follow a value, so that their need of slots comes and goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gauge {
    Bar,
    /// The one cell of a bar that may be partly filled.
    BarTip,
    BigDigit,
}

/// One cell of the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cell {
    /// Dots that stand for no character.
    Drawn(Glyph),
    Gauge(Gauge, Glyph),
    /// A code to send as it is, so that not even a twin will do.
    Raw(u8),
    /// A character, and the code that shows it on this panel.
    Coded(Letter, u8),
    /// A character, and its dots, for which the panel has no code.
    Shaped(Letter, Glyph),
    /// A character with more drawn in, such as an underline.
    Marked(Letter, Glyph),
    /// A character or a drawing, and its dots after `invert`.
    Inverted(Option<Letter>, Glyph),
}

impl Cell {
    pub const BLANK: Self = Self::Drawn(Glyph::BLANK);

    /// The cell of a character, and its second if it takes two.
    pub fn of(character: char, dots: &Dots, format: &Format) -> (Self, Option<Self>) {
        let half = |half| {
            let code = format.rom.code_like(half).unwrap_or(REPLACEMENT);
            Self::in_rom(half, code, format)
        };
        match *dots {
            Dots::Rom(code) => (Self::in_rom(character, code, format), None),
            Dots::Own(dots) if is_block(character) => (Self::Drawn(dots), None),
            Dots::Own(dots) => (Self::shaped(Letter::new(character), dots, format), None),
            Dots::Pair(plain, mark) => (half(plain), Some(half(mark))),
        }
    }

    /// A character that `code` of the ROM shows. Where the panel lacks that code, its dots do.
    pub fn in_rom(character: char, code: u8, format: &Format) -> Self {
        match code {
            b' ' => Self::BLANK,
            _ if format.has(code) => Self::Coded(Letter::new(character), code),
            _ => Self::shaped(Letter::new(character), *format.rom.glyph(code), format),
        }
    }

    /// A character with these dots.
    pub fn shaped(letter: Letter, dots: Glyph, format: &Format) -> Self {
        match format.code_of(&dots) {
            Some(code) => Self::Coded(letter, code),
            None => Self::Shaped(letter, dots),
        }
    }

    /// A character that every ROM has.
    pub fn ascii(character: u8) -> Self {
        Self::Coded(Letter::new(character.into()), character)
    }

    pub fn dots<'a>(&'a self, rom: &'a Rom) -> &'a Glyph {
        match self {
            Self::Raw(code) | Self::Coded(_, code) => rom.glyph(*code),
            Self::Drawn(dots)
            | Self::Gauge(_, dots)
            | Self::Shaped(_, dots)
            | Self::Marked(_, dots)
            | Self::Inverted(_, dots) => dots,
        }
    }

    pub fn letter(&self) -> Option<Letter> {
        match *self {
            Self::Coded(letter, _) | Self::Shaped(letter, _) | Self::Marked(letter, _) => {
                Some(letter)
            }
            Self::Inverted(letter, _) => letter,
            Self::Drawn(_) | Self::Gauge(..) | Self::Raw(_) => None,
        }
    }

    pub fn character(&self) -> Option<char> {
        self.letter().map(Letter::get)
    }

    pub fn is_drawn(&self) -> bool {
        matches!(
            self,
            Self::Drawn(_) | Self::Gauge(..) | Self::Inverted(None, _)
        )
    }

    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Drawn(Glyph::BLANK))
    }

    /// The code that shows it without a slot.
    pub fn code(&self, format: &Format) -> Option<u8> {
        match self {
            Self::Raw(code) | Self::Coded(_, code) => Some(*code),
            Self::Shaped(..) => None,
            _ => format.code_of(self.dots(format.rom)),
        }
    }

    /// With every dot flipped. A second time brings back the character.
    pub fn inverted(&self, format: &Format) -> Self {
        let dots = self.dots(format.rom).inverted();
        match *self {
            Self::Inverted(None, _) => Self::Drawn(dots),
            Self::Inverted(Some(letter), _) => match format.character_code_of(&dots) {
                Some(code) => Self::Coded(letter, code),
                None => Self::Shaped(letter, dots),
            },
            Self::Marked(letter, _) => Self::Marked(letter, dots),
            _ => Self::Inverted(self.letter(), dots),
        }
    }

    /// The same cell for another panel, which may lack its code.
    pub fn moved(self, from: &Format, to: &Format) -> Self {
        let dots = *self.dots(from.rom);
        match self {
            Self::Raw(code) if code < to.slots => Self::Drawn(dots),
            Self::Coded(letter, code) if !to.has(code) || *to.rom.glyph(code) != dots => {
                Self::shaped(letter, dots, to)
            }
            Self::Shaped(letter, _) if from != to => Self::shaped(letter, dots, to),
            cell => cell,
        }
    }
}

/// Puts `new` in the first of `cells` and moves each along by one. The last is lost.
pub(super) fn push_through<'c>(cells: impl Iterator<Item = &'c mut Cell>, new: Cell) {
    cells.fold(new, |carried, cell| core::mem::replace(cell, carried));
}
