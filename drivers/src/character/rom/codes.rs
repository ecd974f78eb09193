//! Which code of a ROM shows which character.

use core::{fmt, ptr};

use super::{Table, kana, look_alikes};
use crate::{byte_set::ByteSet, character::Glyph, flash::Flash};

/// A ROM's characters, sorted for looking up.
pub struct Codes {
    sits_low: bool,
    /// Whether it has the half-width katakana at their usual codes.
    usual_kana: bool,
    /// The codes of the characters that lie at their own number, as most of ASCII does.
    in_place: ByteSet,
    /// The other characters.
    characters: Flash<Entry>,
    /// Characters that look the same as one of the ROM's.
    look_alikes: Flash<Entry>,
}

/// A character of the Basic Multilingual Plane and the code that shows it, without padding.
#[derive(Clone, Copy)]
pub struct Entry {
    character: [u8; 2],
    code: u8,
}

impl Entry {
    pub(super) const fn new(character: char, code: u8) -> Self {
        assert!(character <= '\u{FFFF}', "a ROM's characters have 16 bits");
        let character = (character as u16).to_le_bytes();
        Self { character, code }
    }

    pub(super) const fn key(self) -> u16 {
        u16::from_le_bytes(self.character)
    }
}

impl Codes {
    /// Of a table, and of its lists in flash.
    pub const fn new(table: &Table, characters: Flash<Entry>, look_alikes: Flash<Entry>) -> Self {
        Self {
            sits_low: table.sits_low,
            usual_kana: table.usual_kana(),
            in_place: table.in_place(),
            characters,
            look_alikes,
        }
    }

    /// The code that shows a character. Of codes with the same dots, it is the lowest from 0x10 up.
    pub(crate) fn code(&self, character: char) -> Option<u8> {
        match u8::try_from(character) {
            Ok(code) if self.in_place.contains(code) => Some(code),
            _ => search(self.characters, character)
                .or_else(|| kana::usual_code(character).filter(|_| self.usual_kana)),
        }
    }

    /// The code of a character, or of one that looks the same.
    pub(crate) fn code_like(&self, character: char) -> Option<u8> {
        self.code(character)
            .or_else(|| search(self.look_alikes, character))
            .or_else(|| self.code(look_alikes::by_rule(character)?))
    }

    /// The character that [`code`](Self::code) gives this code for.
    pub(crate) fn character(&self, code: u8) -> Option<char> {
        if self.in_place.contains(code) {
            return Some(code.into());
        }
        let usual = kana::at_usual_code(code);
        let usual = usual.filter(|&kana| self.code(kana) == Some(code));
        shown_by(self.characters, code).next().or(usual)
    }

    /// The characters that a code shows because they look like its own.
    pub(crate) fn look_alikes_of(&self, code: u8) -> impl Iterator<Item = char> {
        shown_by(self.look_alikes, code)
    }

    /// A glyph that was drawn to stand on the seventh row, moved to this ROM's baseline.
    pub(crate) fn on_baseline(&self, glyph: Glyph) -> Glyph {
        if self.sits_low {
            glyph.lowered()
        } else {
            glyph
        }
    }

    /// Undoes [`on_baseline`](Self::on_baseline), for a glyph that it has moved.
    pub(crate) fn off_baseline(&self, mut glyph: Glyph) -> Glyph {
        if self.sits_low && glyph.row(0) == 0 {
            glyph.columns = glyph.columns.map(|column| column >> 1);
        }
        glyph
    }
}

fn search(entries: Flash<Entry>, character: char) -> Option<u8> {
    let key = u16::try_from(character).ok()?;
    let (_, entry) = entries.first_from(|entry| entry.key() < key)?;
    (entry.key() == key).then_some(entry.code)
}

fn shown_by(entries: Flash<Entry>, code: u8) -> impl Iterator<Item = char> {
    let found = entries.iter().filter(move |entry| entry.code == code);
    found.filter_map(|entry| char::from_u32(entry.key().into()))
}

/// Each is a `static`, and equal to itself alone.
impl PartialEq for Codes {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Eq for Codes {}

impl fmt::Debug for Codes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Codes")
    }
}
