//! What gives when the slots run out.

use super::{
    grid::Grid,
    slots::{Frame, approximate},
};

/// What `flush` does with a picture that needs more CGRAM slots than the panel has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Policy {
    /// Fail with [`Error::TooManyGlyphs`](crate::Error::TooManyGlyphs) and leave the glass as it
    /// was, since a wrong digit is worse than an error.
    #[default]
    Strict,
    /// Show the picture with few wrong dots. A drawn cell without a slot of its own takes the
    /// nearest slot or ROM glyph. A cell written as a character takes its base letter or `?`.
    Approximate,
}

/// Makes a frame of a grid that does not fit. It is a pointer, so that firmware links only the
/// policies that it sets.
pub(super) type Fallback<const N: usize> = fn(&Grid<N>, &mut Frame<N>);

impl Policy {
    #[inline(always)] // So that the arms of the other policies are not linked: 2 KB or more each.
    pub(super) fn fallback<const N: usize>(self) -> Option<Fallback<N>> {
        match self {
            Self::Strict => None,
            Self::Approximate => Some(approximate),
        }
    }
}
