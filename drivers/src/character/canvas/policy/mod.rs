//! What gives when the slots run out.

mod approximate;
mod compromise;
mod readable;

use approximate::approximate;
pub use compromise::Compromise;
use readable::Memory;
pub(super) use readable::reword;

use super::cell::Grid;
use crate::{
    Font,
    byte_set::ByteSet,
    character::{
        Glyph,
        page::{Format, MAX_CELLS},
        slots::{Frame, Slot},
    },
    error::Refusal,
};

/// What `flush` does with a picture that needs more CGRAM slots than the panel has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Policy {
    /// Fail with [`TooManyGlyphs`](crate::Error::TooManyGlyphs) and leave the glass as it was, since a wrong digit is
    /// worse than an error.
    #[default]
    Strict,
    /// Show the picture with its dots near their places. A drawn cell without a slot of its own takes the
    /// nearest slot or ROM glyph. A character takes its base letter or `?`, and the inverse of a
    /// ROM character takes that character.
    Approximate,
    /// Give up looks first and meaning last, by the steps of [`Compromise`], until the picture
    /// fits. Drawings, digits and signs get their slots before any letter does.
    ///
    /// Capitals come from the ROM and the attached font. A letter that neither has is
    /// transliterated too, even if the picture fits.
    ///
    /// A compromise is kept for as long as a word that it applies to stays on the screen.
    Readable,
}

/// Mends a frame that is a [`copy`](Frame::copy) of the grid, given the slots that this needs. It
/// is a pointer, so that firmware links only the policies that it sets.
pub type Fallback<const N: usize> = fn(&mut Fitted, &Grid<N>, &Font<'_>, u8, &mut Frame<N>);

impl Policy {
    #[inline(always)] // So that the arms of the other policies are not linked: 2 KB or more each.
    pub(crate) fn fallback<const N: usize>(self) -> Option<Fallback<N>> {
        match self {
            Self::Strict => None,
            Self::Approximate => Some(Fitted::by_dots),
            Self::Readable => Some(Fitted::by_meaning),
        }
    }
}

/// How the last picture was made to fit.
#[derive(Debug)]
pub struct Fitted {
    pub compromise: Compromise,
    /// The indexes of the cells that do not show the dots of the canvas.
    pub inexact: ByteSet<{ MAX_CELLS / 8 }>,
    memory: Memory,
}

impl Fitted {
    pub const EXACTLY: Self = Self {
        compromise: Compromise::None,
        inexact: ByteSet::EMPTY,
        memory: Memory::NONE,
    };

    /// Makes `frame` what the glass is to show of `grid`. On an error nothing has changed.
    pub fn fit<const N: usize>(
        &mut self,
        fallback: Option<Fallback<N>>,
        grid: &Grid<N>,
        font: &Font<'_>,
        frame: &mut Frame<N>,
    ) -> Result<(), Refusal> {
        let needed = frame.copy(grid);
        if fallback.is_none() {
            grid.format.require_slots(needed)?;
        }
        (self.compromise, self.inexact) = (Compromise::None, ByteSet::EMPTY);
        if let Some(fallback) = fallback {
            fallback(self, grid, font, needed, frame);
        }
        Ok(())
    }

    fn by_dots<const N: usize>(
        &mut self,
        grid: &Grid<N>,
        _: &Font<'_>,
        needed: u8,
        frame: &mut Frame<N>,
    ) {
        if needed > grid.format.slots {
            approximate(grid, frame);
            self.note(Compromise::Approximation, grid, frame);
        }
    }

    fn by_meaning<const N: usize>(
        &mut self,
        grid: &Grid<N>,
        font: &Font<'_>,
        needed: u8,
        frame: &mut Frame<N>,
    ) {
        let mut reworded = grid.clone();
        if let Some(mut compromise) = reword(&mut reworded, font, needed, &mut self.memory) {
            if frame.copy(&reworded) > grid.format.slots {
                approximate(&reworded, frame);
                compromise = Compromise::Approximation;
            }
            self.note(compromise, grid, frame);
        }
    }

    fn note<const N: usize>(&mut self, compromise: Compromise, grid: &Grid<N>, frame: &Frame<N>) {
        self.compromise = compromise;
        for ((index, &code), cell) in (0..).zip(&frame.codes).zip(&grid.cells) {
            if !dots_of(frame, code, &grid.format).is(&cell.dots(&grid.format)) {
                self.inexact.insert(index);
            }
        }
    }
}

/// The dots that a code of a frame shows.
pub(super) fn dots_of<const N: usize>(frame: &Frame<N>, code: u8, format: &Format) -> Glyph {
    match Slot::of_code(code, format.slots) {
        Some(slot) => frame.glyphs[slot],
        None => format.dots.glyph(code),
    }
}
