//! A font's glyphs in the four CGRAM slots.

use core::ops::Range;

use super::page::Page;
use crate::Font;

/// The words by which a page names a font's glyphs, in the font's order. The chip has no such codes.
const WORDS: Range<u16> = 0x8000..0xA140;

/// What the text layer has for a font: `()` or [`FontSlots`]. With `()`, none of this is linked.
pub trait Attached {
    fn slots(&self) -> Option<&FontSlots> {
        None
    }

    fn slots_mut(&mut self) -> Option<&mut FontSlots> {
        None
    }
}

impl Attached for () {}

impl Attached for FontSlots {
    fn slots(&self) -> Option<&FontSlots> {
        Some(self)
    }

    fn slots_mut(&mut self) -> Option<&mut FontSlots> {
        Some(self)
    }
}

/// The font that [`with_font`](crate::St7920::with_font) gives a [`TextLayer`](super::TextLayer).
#[derive(Debug)]
pub struct FontSlots {
    font: &'static Font<'static, 16, 16>,
    slots: [Slot; 4],
    /// There is no third, so that text which keeps changing starves nothing.
    pub(super) is_second_pass: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Slot {
    Empty,
    /// The user has defined it.
    Own,
    /// It has the glyph that a page names by this word.
    Holds(u16),
}

impl FontSlots {
    pub(crate) fn new(font: &'static Font<'static, 16, 16>, is_own: [bool; 4]) -> Self {
        let slots = is_own.map(|is_own| if is_own { Slot::Own } else { Slot::Empty });
        Self {
            font,
            slots,
            is_second_pass: false,
        }
    }

    pub(crate) fn reserve(&mut self, slot: u8) {
        if let Some(slot) = self.slots.get_mut(usize::from(slot)) {
            *slot = Slot::Own;
        }
    }

    /// The page's word for a character of the font.
    pub(crate) fn word(&self, character: char) -> Option<u16> {
        let index = self.font.chars().binary_search(&character).ok()?;
        WORDS.clone().nth(index)
    }

    /// The slots that the page needs, the user's own included.
    pub(crate) fn needed(&self, page: &Page) -> usize {
        let glyphs = || page.words().filter(|word| WORDS.contains(word));
        let is_first = |&(at, word): &(usize, u16)| !glyphs().take(at).any(|one| one == word);
        let own = self.slots.iter().filter(|&&slot| slot == Slot::Own);
        glyphs().enumerate().filter(is_first).count() + own.count()
    }

    /// What the chip is sent for a word of the page. A glyph with no slot is blank while it waits
    /// for one, and `?` if there is none to wait for.
    pub(crate) fn code(&self, word: u16, page: &Page) -> u16 {
        match self
            .slots
            .iter()
            .position(|&slot| slot == Slot::Holds(word))
        {
            Some(slot) => 2 * slot as u16,
            None if !WORDS.contains(&word) => word,
            None if self.spare(page).next().is_some() => u16::from_be_bytes(*b"  "),
            None => u16::from_be_bytes(*b"? "),
        }
    }

    /// Gives a slot to one glyph of the page that has none, and returns that slot and its rows.
    ///
    /// A slot whose code `is_shown` is not taken, or the glyph would flash up in the wrong place.
    pub(crate) fn load(
        &mut self,
        page: &Page,
        is_shown: impl Fn(u16) -> bool,
    ) -> Option<(u8, [u16; 16])> {
        let is_waiting =
            |&word: &u16| WORDS.contains(&word) && !self.slots.contains(&Slot::Holds(word));
        let word = page.words().find(is_waiting)?;
        // An empty slot comes first, so that the others keep glyphs that may come back.
        let free = self
            .spare(page)
            .filter(|&(slot, _)| !is_shown(2 * u16::from(slot)));
        let (slot, _) = free.min_by_key(|&(_, held)| held != Slot::Empty)?;

        let character = *self.font.chars().get(usize::from(word - WORDS.start))?;
        let mut rows = [0; 16];
        for (row, bytes) in rows
            .iter_mut()
            .zip(self.font.rows(character)?.as_chunks().0)
        {
            *row = u16::from_be_bytes(*bytes);
        }
        *self.slots.get_mut(usize::from(slot))? = Slot::Holds(word);
        Some((slot, rows))
    }

    /// The slots that the page does not need.
    fn spare(&self, page: &Page) -> impl Iterator<Item = (u8, Slot)> {
        (0..).zip(self.slots).filter(|&(_, slot)| match slot {
            Slot::Empty => true,
            Slot::Own => false,
            Slot::Holds(word) => !page.words().any(|one| one == word),
        })
    }
}
