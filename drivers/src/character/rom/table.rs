//! A ROM as it is written down, and the indexes that are made of it at compile time.

use core::ops::RangeInclusive;

use super::{Entry, kana, look_alikes::PAIRS};
use crate::{byte_set::ByteSet, character::Glyph};

/// Codes below this are CGRAM, or mirror it, on most modules. So among twins they come last.
const FIRST_PREFERRED: usize = 0x10;

/// A character ROM, as data. It must have the space and `?` at their ASCII codes.
pub struct Table {
    /// For `Debug`.
    pub name: &'static str,
    /// Each code's character (`'\0'` for none) and its eight rows, top first, a byte each with the
    /// leftmost dot in bit 4. A code with neither is never sent.
    pub codes: [(char, u64); 256],
    /// Whether letters stand on the eighth row, and not on the seventh.
    pub sits_low: bool,
    /// Codes that some chips draw differently. They are sent for their character alone, and never
    /// for their dots.
    pub unsure: &'static [RangeInclusive<u8>],
    /// Look-alikes of this ROM alone: each character, and the ROM's character to show for it.
    pub look_alikes: &'static [(char, char)],
}

/// Entries that ascend.
pub struct Entries([Entry; 256], usize);

impl Entries {
    const NONE: Self = Self([Entry::new('\0', 0); 256], 0);

    pub const fn as_slice(&self) -> &[Entry] {
        self.0.split_at(self.1).0
    }

    const fn insert(&mut self, entry: Entry) {
        let Self(entries, len) = self;
        let mut at = *len;
        while at > 0 && entries[at - 1].key() > entry.key() {
            entries[at] = entries[at - 1];
            at -= 1;
        }
        entries[at] = entry;
        *len += 1;
    }
}

impl Table {
    /// The character that a code shows.
    pub const fn character(&self, code: u8) -> Option<char> {
        match self.codes[code as usize].0 {
            '\0' => None,
            character => Some(character),
        }
    }

    /// The characters that are neither [`in_place`](Self::in_place) nor among the
    /// [`usual_kana`](Self::usual_kana).
    pub const fn characters(&self) -> Entries {
        let (mut entries, mut code, usual_kana) = (Entries::NONE, 0, self.usual_kana());
        while code < 256 {
            if let Some(character) = self.character(code as u8)
                && let twin = self.preferred_twin(code)
                && character as u32 != twin as u32
                && !(usual_kana && matches!(kana::usual_code(character), Some(it) if it == twin))
            {
                entries.insert(Entry::new(character, twin));
            }
            code += 1;
        }
        entries
    }

    /// Whether it has all half-width katakana, each at its [`kana::usual_code`].
    pub(super) const fn usual_kana(&self) -> bool {
        let (mut found, mut code) = (0, 0);
        while code < 256 {
            if matches!(kana::usual_code(self.codes[code].0), Some(it) if it == code as u8) {
                found += 1;
            }
            code += 1;
        }
        found == 63
    }

    /// The look-alikes of all its characters.
    pub const fn look_alikes(&self) -> Entries {
        let (mut entries, mut at, own) = (Entries::NONE, 0, self.look_alikes);
        while at < own.len() + PAIRS.len() {
            let (character, shown_as) = match at.checked_sub(own.len()) {
                None => own[at],
                Some(shared) => PAIRS[shared],
            };
            let is_overruled =
                self.position(character).is_some() || at >= own.len() && has_pair(own, character);
            if !is_overruled && let Some(code) = self.position(shown_as) {
                entries.insert(Entry::new(character, self.preferred_twin(code)));
            }
            at += 1;
        }
        entries
    }

    /// The codes to send for the characters of the same number.
    pub(super) const fn in_place(&self) -> ByteSet {
        let (mut set, mut code) = (ByteSet::EMPTY, 1);
        while code < 256 {
            if self.codes[code].0 as u32 == code as u32 && self.preferred_twin(code) == code as u8 {
                set.insert(code as u8);
            }
            code += 1;
        }
        set
    }

    pub(super) const fn sure(&self) -> ByteSet {
        let (mut set, mut code) = (ByteSet::EMPTY, 0);
        while code < 256 {
            if self.is_sure(code) {
                set.insert(code as u8);
            }
            code += 1;
        }
        set
    }

    /// The dots of each code.
    pub const fn glyphs(&self) -> [Glyph; 256] {
        let (mut glyphs, mut code) = ([Glyph::BLANK; 256], 0);
        while code < 256 {
            glyphs[code] = Glyph::from_rows(self.codes[code].1.to_be_bytes());
            code += 1;
        }
        glyphs
    }

    /// The codes by their columns, then the sure before the unsure, then by preference.
    pub const fn by_dots(&self) -> [u8; 256] {
        let (glyphs, mut keys, mut codes, mut sorted) = (self.glyphs(), [0; 256], [0; 256], 0);
        while sorted < 256 {
            let code = nth_preferred(sorted);
            let [a, b, c, d, e] = glyphs[code].columns;
            let key = u64::from_be_bytes([0, 0, a, b, c, d, e, !self.is_sure(code) as u8]);
            let mut at = sorted;
            while at > 0 && keys[at - 1] > key {
                (keys[at], codes[at]) = (keys[at - 1], codes[at - 1]);
                at -= 1;
            }
            (keys[at], codes[at]) = (key, code as u8);
            sorted += 1;
        }
        codes
    }

    const fn is_sure(&self, code: usize) -> bool {
        let mut at = 0;
        while at < self.unsure.len() {
            if *self.unsure[at].start() <= code as u8 && code as u8 <= *self.unsure[at].end() {
                return false;
            }
            at += 1;
        }
        !matches!(self.codes[code], ('\0', 0))
    }

    pub(super) const fn position(&self, character: char) -> Option<usize> {
        let mut code = 0;
        while code < 256 {
            if self.codes[code].0 == character {
                return Some(code);
            }
            code += 1;
        }
        None
    }

    /// The code to send in place of `code`: the first that surely has the same dots.
    const fn preferred_twin(&self, code: usize) -> u8 {
        let (mut n, is_sure) = (0, self.is_sure(code));
        while is_sure && n < 256 {
            let twin = nth_preferred(n);
            if self.codes[twin].1 == self.codes[code].1 && self.is_sure(twin) {
                return twin as u8;
            }
            n += 1;
        }
        code as u8
    }
}

const fn nth_preferred(n: usize) -> usize {
    (n + FIRST_PREFERRED) % 256
}

const fn has_pair(mut pairs: &[(char, char)], character: char) -> bool {
    while let [(first, _), rest @ ..] = pairs {
        if *first == character {
            return true;
        }
        pairs = rest;
    }
    false
}
