//! What the character displays and the ST7920's text layer have in common.

mod accents;
mod class;
mod cursor;
mod letters;
mod map;
mod vietnamese;

pub(crate) use accents::{base_letter, compose, katakana, usual_base_letter};
pub(crate) use class::{Class, takes_no_room};
pub use cursor::CursorStyle;
pub(crate) use letters::{nearest, next_letter};
pub(crate) use map::{CharMap, char_map};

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
