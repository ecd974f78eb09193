//! What the character displays and the ST7920's text layer have in common.

mod accents;
mod cursor;

pub(crate) use accents::{base_letter, compose};
pub use cursor::CursorStyle;

/// What `print` could not show as it was written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Printed {
    fallbacks: heapless::Vec<char, 8>,
    clipped: usize,
}

impl Printed {
    /// The first eight distinct characters that were shown as their base letter or as `?`, and
    /// accents that were dropped.
    pub fn fallbacks(&self) -> &[char] {
        &self.fallbacks
    }

    /// How many characters fell beyond the end of a line or below the last line.
    pub fn clipped(&self) -> usize {
        self.clipped
    }

    pub(crate) fn note(&mut self, outcome: Outcome) {
        match outcome {
            Outcome::Shown => {}
            Outcome::Clipped => self.clipped += 1,
            Outcome::FellBack(character) => {
                if !self.fallbacks.contains(&character) {
                    self.fallbacks.push(character).ok();
                }
            }
        }
    }
}

/// What became of one character.
#[derive(Clone, Copy)]
pub(crate) enum Outcome {
    Shown,
    Clipped,
    FellBack(char),
}

/// Combining accents and vowel points, which belong to the character before them.
pub(crate) fn is_combining(character: char) -> bool {
    const RANGES: [(u16, u16); 17] = [
        (0x0300, 0x036F),
        (0x0483, 0x0489),
        (0x0591, 0x05BD),
        (0x05BF, 0x05BF),
        (0x05C1, 0x05C2),
        (0x05C4, 0x05C5),
        (0x05C7, 0x05C7),
        (0x0610, 0x061A),
        (0x064B, 0x065F),
        (0x0670, 0x0670),
        (0x0E31, 0x0E31),
        (0x0E34, 0x0E3A),
        (0x0E47, 0x0E4E),
        (0x1AB0, 0x1AFF),
        (0x1DC0, 0x1DFF),
        (0x20D0, 0x20FF),
        (0xFE20, 0xFE2F),
    ];
    within(&RANGES, character)
}

/// The soft hyphen, joiners, direction marks, variation selectors and the byte-order mark.
pub(crate) fn is_invisible(character: char) -> bool {
    const RANGES: [(u16, u16); 6] = [
        (0x00AD, 0x00AD),
        (0x200B, 0x200F),
        (0x202A, 0x202E),
        (0x2060, 0x206F),
        (0xFE00, 0xFE0F),
        (0xFEFF, 0xFEFF),
    ];
    within(&RANGES, character)
}

/// `ranges` ascend.
fn within(ranges: &[(u16, u16)], character: char) -> bool {
    let code = u32::from(character);
    let range = ranges.iter().find(|(_, last)| code <= u32::from(*last));
    range.is_some_and(|(first, _)| code >= u32::from(*first))
}
