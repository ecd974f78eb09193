//! The screen of codes.

use super::Screen;
use crate::{
    character::{
        Glyph,
        page::{Content, Format, Meaning, Page},
        slots::{Held, Reach, Write},
    },
    error::Refusal,
};

/// The screen of a driver from `new_text`: `N` cells that each show a character of the ROM.
#[derive(Debug)]
pub struct TextScreen<const N: usize = 32> {
    pub(super) page: Page<Code, [Code; N]>,
    held: Held<N>,
}

/// A code of the ROM.
#[derive(Clone, Copy, Debug)]
pub enum Code {
    Blank,
    Character(u8),
    Raw(u8),
}

impl Code {
    pub(super) fn get(self) -> u8 {
        match self {
            Self::Blank => b' ',
            Self::Character(code) | Self::Raw(code) => code,
        }
    }
}

impl Content for Code {
    type Dots = ();

    const HAS_SLOTS: bool = false;
    const BLANK: Self = Self::Blank;

    fn raw(code: u8) -> Self {
        Self::Raw(code)
    }

    fn ascii(character: u8) -> Self {
        Self::Character(character)
    }

    fn in_rom(character: char, format: &Format<()>) -> Option<Self> {
        format.code_like(character).map(Self::Character)
    }

    /// Only a bar asks for it, and gets whole cells.
    fn shaped(_: Meaning, dots: Glyph, format: &Format<()>) -> Self {
        match dots.is(&Glyph::SOLID) {
            true => Self::raw(format.code_like('█').unwrap_or(b'#')),
            false => Self::raw(b' '),
        }
    }

    fn is_blank(&self) -> bool {
        matches!(self, Self::Blank | Self::Character(b' '))
    }

    fn is_hyphen(&self) -> bool {
        matches!(self, Self::Character(b'-'))
    }
}

impl<const N: usize> TextScreen<N> {
    pub(crate) const fn new(format: Format) -> Self {
        Self {
            page: Page::new(format.without_dots()),
            held: Held::blank(format.columns),
        }
    }
}

impl<const N: usize> Screen for TextScreen<N> {
    type Cell = Code;

    fn page(&self) -> &Page<Code> {
        &self.page
    }

    fn page_mut(&mut self) -> &mut Page<Code> {
        &mut self.page
    }

    fn take(&mut self) -> Result<(), Refusal> {
        self.held
            .adopt(self.page.cells.iter().map(|cell| cell.get()));
        Ok(())
    }

    fn check(&self) -> Result<(), Refusal> {
        Ok(())
    }

    fn next_write(&mut self, reach: Reach, out: &mut Write) -> bool {
        self.held.next_write(reach, out)
    }

    fn forget(&mut self) {
        self.held.start_over();
    }

    fn take_over(&mut self) {
        self.held.take_over();
    }

    fn distrust(&mut self, slice: u8) {
        if slice < self.page.format.lines {
            self.held.doubt_line(slice);
        }
    }
}
