//! Why a preview fails.

use std::convert::Infallible;

use dotglass::Error;

use crate::{HalError, Violation};

/// Why a [`Preview`](crate::Preview) could not show a picture.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PreviewError {
    /// The driver refused, as for too many glyphs.
    #[error(transparent)]
    Driver(#[from] Error<HalError>),
    /// The same, for a driver whose wiring gives it another type of error.
    #[error(transparent)]
    WiredDriver(Box<dyn std::error::Error + Send + Sync>),
    /// The emulator objected.
    #[error("the emulator objects: {0}")]
    Violation(#[from] Violation),
}

impl PreviewError {
    pub(super) fn of_driver(error: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        error
            .into()
            .downcast()
            .map_or_else(Self::WiredDriver, |error| Self::Driver(*error))
    }
}

/// So that `?` takes the result of drawing, which cannot fail.
impl From<Infallible> for PreviewError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}
