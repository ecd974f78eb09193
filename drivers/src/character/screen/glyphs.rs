//! The screen of codes and glyphs.

use super::{Screen, TextScreen, text::Code};
use crate::{
    character::{
        Glyph,
        page::{Content, Format, Meaning, Page, Slotted},
        slots::{Frame, Reach, Transfer, Write},
    },
    error::Refusal,
};

/// The screen of a driver after `with_glyphs`: `N` cells that each show a character of the ROM, or
/// a glyph in one of the CGRAM slots.
#[derive(Debug)]
pub struct GlyphScreen<const N: usize = 32> {
    page: Page<Piece, [Piece; N]>,
    transfer: Transfer<N>,
}

/// A code, or dots that take a slot.
#[derive(Clone, Copy, Debug)]
pub enum Piece {
    Code(Code),
    Letter(Glyph),
    Drawing(Glyph),
}

impl Content for Piece {
    type Dots = ();

    const HAS_SLOTS: bool = true;
    const BLANK: Self = Self::Code(Code::BLANK);

    fn raw(code: u8) -> Self {
        Self::Code(Code::raw(code))
    }

    fn ascii(character: u8) -> Self {
        Self::Code(Code::ascii(character))
    }

    fn in_rom(character: char, format: &Format<()>) -> Option<Self> {
        Code::in_rom(character, format).map(Self::Code)
    }

    /// Of the ROM's dots, only those of the space and of the solid block are known.
    fn shaped(meaning: Meaning, dots: Glyph, format: &Format<()>) -> Self {
        match (meaning, format.code_like('█')) {
            _ if dots.is(&Glyph::BLANK) => Self::raw(b' '),
            (_, Some(code)) if dots.is(&Glyph::SOLID) => Self::raw(code),
            (Meaning::Letter(_), _) => Self::Letter(dots),
            _ => Self::Drawing(dots),
        }
    }

    fn is_blank(&self) -> bool {
        matches!(self, Self::Code(code) if code.is_blank())
    }

    fn is_hyphen(&self) -> bool {
        matches!(self, Self::Code(code) if code.is_hyphen())
    }
}

impl Slotted for Piece {
    fn code_or_dots(&self, _: &Format<()>) -> Result<u8, &Glyph> {
        match self {
            Self::Code(code) => Ok(code.get()),
            Self::Letter(dots) | Self::Drawing(dots) => Err(dots),
        }
    }

    fn is_drawn(&self) -> bool {
        matches!(self, Self::Drawing(_))
    }
}

impl<const N: usize> GlyphScreen<N> {
    /// A blank screen for the same panel. To take over the text, both drivers would have to be on
    /// the stack at once, which is more than an Uno has.
    pub(crate) const fn like(text: &TextScreen<N>) -> Self {
        Self {
            page: Page::new(text.page.format),
            transfer: Transfer::new(text.page.format.columns),
        }
    }
}

impl<const N: usize> Screen for GlyphScreen<N> {
    type Cell = Piece;

    fn page(&self) -> &Page<Piece> {
        &self.page
    }

    fn page_mut(&mut self) -> &mut Page<Piece> {
        &mut self.page
    }

    fn take(&mut self) -> Result<(), Refusal> {
        let mut frame = Frame::new();
        frame.copy_exactly(&self.page)?;
        self.transfer.begin(&frame, &self.page);
        Ok(())
    }

    fn check(&self) -> Result<(), Refusal> {
        Frame::<N>::new().copy_exactly(&self.page)
    }

    fn next_write(&mut self, reach: Reach, out: &mut Write) -> bool {
        self.transfer.next_write(reach, out)
    }

    fn forget(&mut self) {
        self.transfer.start_over();
    }

    fn take_over(&mut self) {
        self.transfer.take_over();
    }

    fn distrust(&mut self, slice: u8) {
        self.transfer.doubt(slice, self.page.format.lines);
    }
}
