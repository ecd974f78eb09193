//! A character ROM: from a code to its dots, and from a character or dots to their code.
//!
//! A controller writes down a [`Table`], and [`rom!`] makes a [`Rom`] of it when the crate is
//! compiled. Only the ROMs that a program's panels name are linked.

mod look_alikes;
mod table;

use core::fmt;

pub(crate) use table::{Entries, Entry, Table};

use super::{Glyph, byte_set::ByteSet};

/// The [`Rom`] of a `const` [`Table`], as the value of a `static`.
macro_rules! rom {
    ($table:path) => {{
        use $crate::character::rom::{Entries, Entry, Rom, first};
        const ALL: Entries = $table.entries();
        static ENTRIES: [Entry; ALL.1] = first(&ALL.0);
        Rom::new(&$table, &ENTRIES)
    }};
}

pub(crate) use rom;

/// For [`rom!`], which learns the length of a list only once it is made.
pub(crate) const fn first<const N: usize>(entries: &[Entry]) -> [Entry; N] {
    *entries.first_chunk().expect("the list has room for all")
}

/// A [`Table`], sorted for looking up.
pub(crate) struct Rom {
    name: &'static str,
    sits_low: bool,
    /// The codes of the characters that lie at their own number, as most of ASCII does.
    in_place: ByteSet,
    /// The other characters and the look-alikes, ascending.
    entries: &'static [Entry],
    /// The codes whose dots are the same on every chip with this ROM.
    sure: ByteSet,
    /// Every code, ordered by its dots. Among twins, the one to prefer comes first.
    by_dots: [u8; 256],
    glyphs: [Glyph; 256],
}

impl Rom {
    pub const fn new(table: &Table, entries: &'static [Entry]) -> Self {
        Self {
            name: table.name,
            sits_low: table.sits_low,
            in_place: table.in_place(),
            entries,
            sure: table.sure(),
            by_dots: table.by_dots(),
            glyphs: table.glyphs(),
        }
    }

    /// The dots of a code.
    pub fn glyph(&self, code: u8) -> &Glyph {
        &self.glyphs[usize::from(code)]
    }

    /// The code that shows a character. Of codes with the same dots, it is the lowest from 0x10 up.
    pub fn code(&self, character: char) -> Option<u8> {
        let (code, is_look_alike) = self.find(character)?;
        (!is_look_alike).then_some(code)
    }

    /// The code of a character, or of one that looks the same.
    pub fn code_like(&self, character: char) -> Option<u8> {
        Some(self.find(character)?.0)
    }

    /// [`code_like`](Self::code_like), and whether the code is that of a look-alike.
    pub(super) fn find(&self, character: char) -> Option<(u8, bool)> {
        match u8::try_from(character) {
            Ok(code) if self.in_place.contains(code) => Some((code, false)),
            _ => self.search(character),
        }
    }

    fn search(&self, character: char) -> Option<(u8, bool)> {
        let key = u16::try_from(character).ok()?;
        match self
            .entries
            .binary_search_by_key(&key, |entry| entry.character)
        {
            Ok(at) => self
                .entries
                .get(at)
                .map(|entry| (entry.code, entry.is_look_alike)),
            Err(_) => Some((self.code(look_alikes::as_ascii(character)?)?, true)),
        }
    }

    /// The character that [`code`](Self::code) gives this code for.
    pub fn character(&self, code: u8) -> Option<char> {
        match self.in_place.contains(code) {
            true => Some(code.into()),
            false => self.characters(code, false).next(),
        }
    }

    /// The characters that a code shows because they look like its own.
    pub(super) fn look_alikes_of(&self, code: u8) -> impl Iterator<Item = char> {
        self.characters(code, true)
    }

    fn characters(&self, code: u8, is_look_alike: bool) -> impl Iterator<Item = char> {
        let is_wanted =
            move |entry: &&Entry| (entry.code, entry.is_look_alike) == (code, is_look_alike);
        let found = self.entries.iter().filter(is_wanted);
        found.filter_map(|entry| char::from_u32(entry.character.into()))
    }

    /// The code with exactly these dots. Of several, it is the lowest from 0x10 up.
    pub fn code_of(&self, dots: &Glyph) -> Option<u8> {
        self.any_code_of(dots).filter(|&code| self.is_sure(code))
    }

    /// [`code_of`](Self::code_of), though some chips may draw that code otherwise.
    pub(super) fn any_code_of(&self, dots: &Glyph) -> Option<u8> {
        let key = dots.key();
        let precedes = |&code: &u8| self.glyph(code).key() < key;
        let code = *self.by_dots.get(self.by_dots.partition_point(precedes))?;
        (self.glyph(code) == dots).then_some(code)
    }

    /// The dots of each code.
    pub(super) fn glyphs(&self) -> &[Glyph; 256] {
        &self.glyphs
    }

    /// Whether a code may be chosen for its dots.
    pub(super) fn is_sure(&self, code: u8) -> bool {
        self.sure.contains(code)
    }

    /// The two characters that show a voiced katakana: ガ is カ and a mark.
    pub(super) fn voiced(&self, character: char) -> Option<(char, char)> {
        look_alikes::voiced(character).filter(|&(_, mark)| self.code(mark).is_some())
    }

    /// A glyph that was drawn to stand on the seventh row, moved to this ROM's baseline.
    pub(super) fn on_baseline(&self, glyph: Glyph) -> Glyph {
        if self.sits_low {
            glyph.lowered()
        } else {
            glyph
        }
    }

    /// Undoes [`on_baseline`](Self::on_baseline), for a glyph that it has moved.
    pub(super) fn off_baseline(&self, mut glyph: Glyph) -> Glyph {
        if self.sits_low && glyph.row(0) == 0 {
            glyph.columns = glyph.columns.map(|column| column >> 1);
        }
        glyph
    }
}

impl PartialEq for Rom {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Rom {}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
