//! A text as the cells that it takes, before it has a place.

use core::str::Chars;

use super::{Content, Format, Shape, Source};
use crate::{
    Font,
    character::rom::look_alikes::{is_mark_of, with_mark},
    text::{Outcome, compose, is_combining},
};

/// A character with its accents or its voice mark. Nothing parts its cells.
pub struct Typed<C> {
    pub character: char,
    /// What becomes of it if it is not clipped.
    pub outcome: Outcome,
    /// 0 to 2.
    pub width: u8,
    cells: [C; 2],
}

impl<C: Copy> Typed<C> {
    pub fn cells(&self) -> &[C] {
        self.cells.get(..self.width.into()).unwrap_or_default()
    }
}

/// Yields the characters of a text. `\n` and `\r` are blanks.
#[derive(Clone)]
pub struct Typesetter<'t, 'f, C: Content> {
    /// A character that comes before the text.
    before: Option<char>,
    chars: Chars<'t>,
    format: Format<C::Dots>,
    font: &'f Font<'f>,
}

impl<'t, 'f, C: Content> Typesetter<'t, 'f, C> {
    pub fn new(text: &'t str, format: Format<C::Dots>, font: &'f Font<'f>) -> Self {
        Self {
            before: None,
            chars: text.chars(),
            format,
            font,
        }
    }

    /// The text from the next character on.
    pub fn rest(&self) -> &'t str {
        self.chars.as_str()
    }

    /// The cells that it takes on one line.
    pub fn width(self) -> u32 {
        self.fold(0, |cells, typed| cells.saturating_add(typed.width.into()))
    }

    /// Puts `previous` before the text if that begins with its accent or its mark, and tells so.
    pub fn join(&mut self, previous: Option<char>) -> bool {
        self.before = previous.filter(|&previous| self.belonging_to(previous).is_some());
        self.before.is_some()
    }

    /// The next character of the text, if it belongs to `character`.
    fn belonging_to(&self, character: char) -> Option<char> {
        let next = self.chars.clone().next().filter(|next| !next.is_ascii())?;
        (is_combining(next) || is_mark_of(character, next)).then_some(next)
    }

    fn shape(&self, character: char, mark: Option<char>) -> Shape<C> {
        let (format, font) = (&self.format, self.font);
        let mut shape = Shape::of(character, format, font);
        let Some(mark) = mark else {
            return shape;
        };
        // A kana without its mark is another sound.
        match Shape::<C>::exact(mark, format, font) {
            Some(mark) => shape.mark = Some(mark.cell),
            None => {
                let whole = C::KNOWS_ACCENTS
                    .then(|| with_mark(character, mark))
                    .flatten();
                let whole = whole.and_then(|whole| Shape::exact(whole, format, font));
                shape = whole.unwrap_or_else(|| Shape::replacement(character, format));
            }
        }
        shape
    }
}

impl<C: Content> Iterator for Typesetter<'_, '_, C> {
    type Item = Typed<C>;

    fn next(&mut self) -> Option<Typed<C>> {
        let mut character = self.before.take().or_else(|| self.chars.next())?;
        let (mut mark, mut dropped) = (None, None);
        while let Some(next) = self.belonging_to(character) {
            self.chars.next();
            if !is_combining(next) {
                mark = Some(next);
                break;
            }
            match C::KNOWS_ACCENTS.then(|| compose(character, next)).flatten() {
                Some(composed) => character = composed,
                None => dropped = Some(Outcome::FellBack(next)),
            }
        }
        let is_line_end = matches!(character, '\n' | '\r');
        let shape = self.shape(if is_line_end { ' ' } else { character }, mark);
        Some(Typed {
            character,
            outcome: dropped.unwrap_or(shape.outcome(character)),
            width: u8::from(shape.source != Source::ZeroWidth) + u8::from(shape.mark.is_some()),
            cells: [shape.cell, shape.mark.unwrap_or(C::BLANK)],
        })
    }
}
