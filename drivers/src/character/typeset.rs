//! A text as the cells that it takes, before it has a place.

use core::iter;

use super::{
    Source,
    cell::Cell,
    format::Format,
    text::{Dots, Shape},
};
use crate::{
    Font,
    text::{Outcome, compose, is_combining},
};

/// A character with its accents, which takes one cell or two.
pub(super) struct Typed<'t> {
    pub character: char,
    /// The text from this character on.
    pub rest: &'t str,
    /// What becomes of it if it is not clipped.
    pub outcome: Outcome,
    first: Cell,
    second: Option<Cell>,
}

impl Typed<'_> {
    pub fn width(&self) -> u8 {
        1 + u8::from(self.second.is_some())
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        iter::once(self.first).chain(self.second)
    }
}

/// The characters of `text` that take room. `\n` and `\r` are blanks.
pub(super) fn typeset<'t>(
    text: &'t str,
    format: Format,
    font: &Font<'_>,
) -> impl Iterator<Item = Typed<'t>> {
    let mut chars = text.chars();
    iter::from_fn(move || {
        loop {
            let rest = chars.as_str();
            let (mut character, mut dropped) = (chars.next()?, None);
            while let Some(accent) = chars.clone().next().filter(|&next| is_combining(next)) {
                chars.next();
                match compose(character, accent) {
                    Some(composed) => character = composed,
                    None => dropped = Some(Outcome::FellBack(accent)),
                }
            }
            let shape = Shape::of(character, format.rom, font);
            let (dots, outcome) = match character {
                '\n' | '\r' => (Dots::Rom(b' '), Outcome::Shown),
                _ if shape.source == Source::ZeroWidth => continue,
                _ => (shape.dots, dropped.unwrap_or(shape.outcome(character))),
            };
            let (first, second) = Cell::of(character, &dots, &format);
            return Some(Typed {
                character,
                rest,
                outcome,
                first,
                second,
            });
        }
    })
}

/// The cells that `text` takes on one line.
pub(super) fn cells(text: &str, format: Format, font: &Font<'_>) -> impl Iterator<Item = Cell> {
    typeset(text, format, font).flat_map(|typed| typed.cells())
}
