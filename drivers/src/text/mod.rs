//! What the character displays and the ST7920's text layer have in common.

mod accents;
mod cursor;
mod letters;
mod set;
mod vietnamese;

pub(crate) use accents::{base_letter, compose, katakana, usual_base_letter};
pub use cursor::CursorStyle;
pub(crate) use letters::{nearest, next_letter, takes_no_room};
pub(crate) use set::{CharSet, char_set};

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
                if self.fallbacks.iter().all(|&known| known != character) {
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
    const SET: CharSet = char_set![
        '\u{300}'..='\u{36F}',
        '\u{483}'..='\u{489}',
        '\u{591}'..='\u{5BD}',
        '\u{5BF}',
        '\u{5C1}'..='\u{5C2}',
        '\u{5C4}'..='\u{5C5}',
        '\u{5C7}',
        '\u{610}'..='\u{61A}',
        '\u{64B}'..='\u{65F}',
        '\u{670}',
        '\u{E31}',
        '\u{E34}'..='\u{E3A}',
        '\u{E47}'..='\u{E4E}',
        '\u{1AB0}'..='\u{1AFF}',
        '\u{1DC0}'..='\u{1DFF}',
        '\u{20D0}'..='\u{20FF}',
        '\u{FE20}'..='\u{FE2F}'
    ];
    SET.contains(character)
}

/// The soft hyphen, joiners, direction marks, variation selectors and the byte-order mark.
pub(crate) fn is_invisible(character: char) -> bool {
    const SET: CharSet = char_set![
        '\u{0AD}',
        '\u{200B}'..='\u{200F}',
        '\u{202A}'..='\u{202E}',
        '\u{2060}'..='\u{206F}',
        '\u{FE00}'..='\u{FE0F}',
        '\u{FEFF}'
    ];
    SET.contains(character)
}
