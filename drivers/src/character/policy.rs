//! What gives when the slots run out.

use super::{
    Compromise,
    grid::Grid,
    readable,
    slots::{Frame, approximate},
};
use crate::{Error, Font, error::Refusal};

/// What `flush` does with a picture that needs more CGRAM slots than the panel has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Policy {
    /// Fail with [`Error::TooManyGlyphs`] and leave the glass as it was, since a wrong digit is
    /// worse than an error.
    #[default]
    Strict,
    /// Show the picture with few wrong dots. A drawn cell without a slot of its own takes the
    /// nearest slot or ROM glyph. A character takes its base letter or `?`, and the inverse of a
    /// ROM character takes that character.
    Approximate,
    /// Give up looks first and meaning last, by the steps of [`Compromise`], until the picture
    /// fits. Drawings, digits and signs get their slots before any letter does.
    ///
    /// Capitals come from the ROM and the attached font. A letter that neither has is
    /// transliterated too, even if the picture fits.
    Readable,
}

/// Mends a frame that is a [`copy`](Frame::copy) of the grid, given the slots that this needs. It
/// is a pointer, so that firmware links only the policies that it sets.
pub(super) type Fallback<const N: usize> = fn(&Grid<N>, &Font<'_>, u8, &mut Frame<N>) -> Compromise;

impl Policy {
    #[inline(always)] // So that the arms of the other policies are not linked: 2 KB or more each.
    pub(super) fn fallback<const N: usize>(self) -> Option<Fallback<N>> {
        match self {
            Self::Strict => None,
            Self::Approximate => Some(by_dots),
            Self::Readable => Some(by_meaning),
        }
    }
}

/// Makes `frame` what the glass is to show of `grid`.
pub(super) fn fit<const N: usize>(
    fallback: Option<Fallback<N>>,
    grid: &Grid<N>,
    font: &Font<'_>,
    frame: &mut Frame<N>,
) -> Result<Compromise, Refusal> {
    let (needed, available) = (frame.copy(grid), grid.format.slots);
    match fallback {
        Some(fallback) => Ok(fallback(grid, font, needed, frame)),
        None if needed <= available => Ok(Compromise::None),
        None => Err(Error::TooManyGlyphs { needed, available }),
    }
}

fn by_dots<const N: usize>(
    grid: &Grid<N>,
    _: &Font<'_>,
    needed: u8,
    frame: &mut Frame<N>,
) -> Compromise {
    if needed <= grid.format.slots {
        return Compromise::None;
    }
    approximate(grid, frame);
    Compromise::Approximation
}

fn by_meaning<const N: usize>(
    grid: &Grid<N>,
    font: &Font<'_>,
    needed: u8,
    frame: &mut Frame<N>,
) -> Compromise {
    let mut reworded = grid.clone();
    let Some(compromise) = readable::reword(&mut reworded, font, needed) else {
        return Compromise::None;
    };
    let needed = frame.copy(&reworded);
    let compromise = compromise.max(by_dots(&reworded, font, needed, frame));
    frame.note_differences(grid);
    compromise
}
