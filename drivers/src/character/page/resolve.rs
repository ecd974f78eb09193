//! From a character to its cell.

use core::iter::{from_fn, once};

use super::{Content, Format, Meaning};
use crate::{
    Font,
    character::{Glyph, fonts::built_in, rom::kana},
    text::{base_letter, takes_no_room, usual_base_letter},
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

/// A resolved character.
pub struct Shape<C> {
    /// `Rom` for a look-alike too.
    pub source: Source,
    pub cell: C,
    /// The cell of a kana's voice mark, which comes after it.
    pub mark: Option<C>,
}

impl<C: Content> Shape<C> {
    pub(super) const NONE: Self = Self::single(Source::ZeroWidth, C::BLANK);

    pub fn of(character: char, format: &Format<C::Dots>, font: &Font<'_>) -> Self {
        match takes_no_room(character) {
            true => Self::NONE,
            false => Self::nearest(character, format, font),
        }
    }

    /// For a character that takes room.
    pub(super) fn nearest(character: char, format: &Format<C::Dots>, font: &Font<'_>) -> Self {
        let mut letter = character;
        loop {
            if let Some(mut shape) = Self::exact(letter, format, font) {
                if letter != character {
                    shape = shape.standing_in_for(character);
                }
                return shape;
            }
            let base = if C::KNOWS_ACCENTS {
                base_letter
            } else {
                usual_base_letter
            };
            match base(letter) {
                Some(base) => letter = base,
                None => return Self::replacement(character),
            }
        }
    }

    /// Without a stand-in.
    pub fn exact(character: char, format: &Format<C::Dots>, font: &Font<'_>) -> Option<Self> {
        let in_rom = |character| C::in_rom(character, format);
        if let Some(cell) = in_rom(character) {
            return Some(Self::single(Source::Rom, cell));
        }
        if let Some((letter, Some(mark))) = kana::half_width(character)
            && let Some(mark_cell) = in_rom(mark.character())
        {
            let (source, mut cell) = (Source::Rom, in_rom(letter)?);
            cell.rename(kana::unvoiced(character, mark));
            return Some(Self {
                source,
                cell,
                mark: Some(mark_cell),
            });
        }
        if !C::HAS_SLOTS {
            return None;
        }
        let (source, dots) = match font.rows(character).and_then(<[u8]>::first_chunk) {
            Some(rows) => (Source::Font, Glyph::from_font_rows(*rows)),
            None => (Source::BuiltIn, built_in::find(character)?.1),
        };
        let (meaning, dots) = match built_in::is_block(character) {
            true => (Meaning::Drawing, dots),
            false => (Meaning::Letter(character), format.codes.on_baseline(dots)),
        };
        Some(Self::single(source, C::shaped(meaning, dots, format)))
    }

    pub fn replacement(character: char) -> Self {
        let mut cell = C::ascii(REPLACEMENT);
        cell.rename(character);
        Self::single(Source::Replacement, cell)
    }

    fn standing_in_for(mut self, character: char) -> Self {
        if self.mark.is_none() {
            self.cell.rename(character);
        }
        self.source = Source::BaseLetter;
        self
    }

    const fn single(source: Source, cell: C) -> Self {
        let mark = None;
        Self { source, cell, mark }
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
