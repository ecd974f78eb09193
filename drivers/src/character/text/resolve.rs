//! From a character to its dots.

use core::iter::{from_fn, once};

use super::built_in;
use crate::{
    Font,
    character::{Glyph, format::Format, rom::Rom},
    text::{Outcome, base_letter, is_combining, is_invisible},
};

pub const REPLACEMENT: u8 = b'?';

pub const NO_FONT: Font = Font::new(6, &[], &[]);

/// Where a character's dots come from. The first six are tried in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Source {
    /// The ROM has it.
    Rom,
    /// The ROM has a character that looks the same: Latin A for Cyrillic А.
    LookAlike,
    /// The user's font has it.
    Font,
    /// The driver has a glyph for it: `\ ~ ß µ € ± ℃`, superscripts, subscripts, blocks and more.
    BuiltIn,
    /// It is shown without its accent: z for ż. Hiragana are shown as katakana.
    BaseLetter,
    /// It is shown as `?`.
    Replacement,
    /// It takes no cell: a combining accent, a joiner or a direction mark.
    ZeroWidth,
}

/// Where the dots of `character` come from with this ROM and this font.
pub(crate) fn source(character: char, rom: &Rom, font: &Font<'_>) -> Source {
    Shape::of(character, rom, font).source
}

/// A resolved character.
pub struct Shape {
    pub source: Source,
    pub dots: Dots,
}

/// What shows a character.
#[derive(Clone, Copy)]
pub enum Dots {
    Rom(u8),
    Own(Glyph),
    /// Two characters of the ROM, a cell each: a katakana and its voice mark.
    Pair(char, char),
}

impl Shape {
    pub fn of(character: char, rom: &Rom, font: &Font<'_>) -> Self {
        if let Some(shape) = Self::from_rom(character, rom) {
            return shape;
        }
        if is_invisible(character) || is_combining(character) {
            return Self::in_rom(Source::ZeroWidth, b' ');
        }
        if let Some(shape) = Self::outside_rom(character, rom, font) {
            return shape;
        }
        match bases(character).find_map(|base| Self::exact(base, rom, font)) {
            Some(Self { dots, .. }) => Self {
                source: Source::BaseLetter,
                dots,
            },
            None => Self::in_rom(Source::Replacement, REPLACEMENT),
        }
    }

    /// Without a stand-in.
    pub fn exact(character: char, rom: &Rom, font: &Font<'_>) -> Option<Self> {
        Self::from_rom(character, rom).or_else(|| Self::outside_rom(character, rom, font))
    }

    fn from_rom(character: char, rom: &Rom) -> Option<Self> {
        Some(match rom.find(character)? {
            (code, false) => Self::in_rom(Source::Rom, code),
            (code, true) => Self::in_rom(Source::LookAlike, code),
        })
    }

    fn outside_rom(character: char, rom: &Rom, font: &Font<'_>) -> Option<Self> {
        let own = |glyph| match built_in::is_block(character) {
            true => Dots::Own(glyph),
            false => Dots::Own(rom.on_baseline(glyph)),
        };
        let (source, dots) = if let Some((plain, mark)) = rom.voiced(character) {
            (Source::LookAlike, Dots::Pair(plain, mark))
        } else if let Some(rows) = font.rows(character).and_then(<[u8]>::first_chunk::<8>) {
            (Source::Font, own(Glyph::from_font_rows(*rows)))
        } else {
            (Source::BuiltIn, own(built_in::glyph(character)?))
        };
        Some(Self { source, dots })
    }

    /// What `print` tells of `character`, whose shape this is.
    pub fn outcome(&self, character: char) -> Outcome {
        match self.source {
            Source::BaseLetter | Source::Replacement => Outcome::FellBack(character),
            _ => Outcome::Shown,
        }
    }

    fn in_rom(source: Source, code: u8) -> Self {
        let dots = Dots::Rom(code);
        Self { source, dots }
    }
}

/// The code for a character whose dots get no slot: its own, its base letter's, or that of `?`.
pub fn stand_in(character: char, format: &Format) -> u8 {
    let mut letters = once(character).chain(bases(character));
    let code = letters.find_map(|letter| format.code_like(letter));
    code.unwrap_or(REPLACEMENT)
}

/// The letter with one accent fewer each time.
pub fn bases(mut letter: char) -> impl Iterator<Item = char> {
    from_fn(move || {
        letter = base_letter(letter)?;
        Some(letter)
    })
}
