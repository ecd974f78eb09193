//! One cell of a picture: its dots, and what it was written as.

use core::num::NonZeroU16;

use embedded_graphics::pixelcolor::BinaryColor;

use crate::character::{
    Glyph,
    page::{Content, Format, Gauge, Meaning, Page, Slotted, stand_in},
};

/// A canvas's cells.
pub type Grid<const N: usize> = Page<Cell, [Cell; N]>;

/// A character in two bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Letter(NonZeroU16);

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

/// One cell of the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    /// Dots that stand for no character.
    Drawn(Glyph),
    /// Dots that one call drew, in this cell alone. That is how embedded-graphics draws a letter,
    /// so the ROM's character may show them even if some chips draw it otherwise.
    Stamped(Glyph),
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

impl Content for Cell {
    type Dots = &'static crate::character::rom::Dots;

    const HAS_SLOTS: bool = true;
    const KNOWS_ACCENTS: bool = true;
    const BLANK: Self = Self::Drawn(Glyph::BLANK);

    fn raw(code: u8) -> Self {
        Self::Raw(code)
    }

    fn ascii(character: u8) -> Self {
        Self::Coded(Letter::new(character.into()), character)
    }

    /// Where the panel lacks the code, its dots show the character.
    fn in_rom(character: char, format: &Format) -> Option<Self> {
        let code = format.codes.code_like(character)?;
        Some(match code {
            b' ' => Self::BLANK,
            _ if format.has(code) => Self::Coded(Letter::new(character), code),
            _ => Self::lettered(Letter::new(character), format.dots.glyph(code), format),
        })
    }

    fn shaped(meaning: Meaning, dots: Glyph, format: &Format) -> Self {
        match meaning {
            Meaning::Letter(character) => Self::lettered(Letter::new(character), dots, format),
            Meaning::Drawing => Self::Drawn(dots),
            Meaning::Gauge(kind) => Self::Gauge(kind, dots),
        }
    }

    fn rename(&mut self, character: char) {
        if let Self::Coded(letter, _) | Self::Shaped(letter, _) = self {
            *letter = Letter::new(character);
        }
    }

    fn is_blank(&self) -> bool {
        matches!(self, Self::Drawn(Glyph::BLANK))
    }

    fn is_hyphen(&self) -> bool {
        matches!(self, Self::Coded(_, b'-'))
    }
}

impl Slotted for Cell {
    const SEARCHES_ORDER: bool = true;

    fn code_or_dots(&self, format: &Format) -> Result<u8, &Glyph> {
        match self {
            Self::Raw(code) | Self::Coded(_, code) => Ok(*code),
            Self::Shaped(_, dots) => Err(dots),
            Self::Stamped(dots) => format.character_code_of(dots).ok_or(dots),
            Self::Drawn(dots)
            | Self::Gauge(_, dots)
            | Self::Marked(_, dots)
            | Self::Inverted(_, dots) => format.code_of(dots).ok_or(dots),
        }
    }

    fn is_drawn(&self) -> bool {
        matches!(
            self,
            Self::Drawn(_) | Self::Stamped(_) | Self::Gauge(..) | Self::Inverted(None, _)
        )
    }

    /// Some ROM codes are twins.
    fn takes_twin(&self, held: u8, wanted: u8, format: &Format) -> bool {
        format.dots.are_twins(held, wanted)
            && format.is_sure(held)
            && format.is_sure(wanted)
            && !matches!(self, Self::Raw(_))
    }
}

impl Cell {
    /// A character with these dots.
    pub fn lettered(letter: Letter, dots: Glyph, format: &Format) -> Self {
        match format.code_of(&dots) {
            Some(code) => Self::Coded(letter, code),
            None => Self::Shaped(letter, dots),
        }
    }

    pub fn dots(&self, format: &Format) -> Glyph {
        match *self {
            Self::Raw(code) | Self::Coded(_, code) => format.dots.glyph(code),
            Self::Drawn(dots)
            | Self::Stamped(dots)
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
            Self::Drawn(_) | Self::Stamped(_) | Self::Gauge(..) | Self::Raw(_) => None,
        }
    }

    pub fn character(&self) -> Option<char> {
        self.letter().map(Letter::get)
    }

    /// The character that was written, if the cell shows its base letter or `?` instead.
    pub fn stood_in_for(&self, format: &Format) -> Option<char> {
        let &Self::Coded(letter, code) = self else {
            return None;
        };
        let written = letter.get();
        (format.code_like(written) != Some(code) && stand_in(written, format) == code)
            .then_some(written)
    }

    /// The code that shows it without a slot.
    pub fn code(&self, format: &Format) -> Option<u8> {
        self.code_or_dots(format).ok()
    }

    pub fn filled(color: BinaryColor) -> Self {
        Self::Drawn(if color.is_on() {
            Glyph::SOLID
        } else {
            Glyph::BLANK
        })
    }

    /// Gives the dots of `mask` a colour.
    pub fn paint(&mut self, mask: &Glyph, color: BinaryColor, format: &Format) {
        let before = self.dots(format);
        let mut dots = before;
        for (dots, mask) in dots.columns.iter_mut().zip(mask.columns) {
            *dots = if color.is_on() {
                *dots | mask
            } else {
                *dots & !mask
            };
        }
        // Dots added to a letter leave it that letter. Once one is erased, it may be any,
        // and once it is filled in, it is none.
        *self = match self.letter() {
            _ if mask.is(&Glyph::SOLID) => Self::Drawn(dots),
            _ if dots.is(&before) => return,
            Some(letter) if color.is_on() && !dots.is_like_a_bar() => Self::Marked(letter, dots),
            _ => Self::Drawn(dots),
        };
    }

    /// With every dot flipped. A second time brings back the character.
    pub fn inverted(&self, format: &Format) -> Self {
        let dots = self.dots(format).inverted();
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
        let dots = self.dots(from);
        match self {
            Self::Raw(code) if code < to.slots => Self::Drawn(dots),
            Self::Coded(letter, code) if !to.has(code) || to.dots.glyph(code) != dots => {
                Self::lettered(letter, dots, to)
            }
            Self::Shaped(letter, _) if from != to => Self::lettered(letter, dots, to),
            cell => cell,
        }
    }
}
