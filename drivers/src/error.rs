//! What can go wrong.

use core::{convert::Infallible, fmt};

/// The error of a call that uses the bus. `B` is the bus's error and `R` the reset pin's.
///
/// After [`Bus`](Self::Bus), [`Reset`](Self::Reset) or [`BusyTimeout`](Self::BusyTimeout), the
/// next call sets the chip up again and repaints it. After the others nothing has been sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, R = Infallible> {
    /// The HAL failed a pin, SPI or I2C operation.
    Bus(B),
    /// The HAL failed to drive the reset pin.
    Reset(R),
    /// The ST7920's busy flag did not clear.
    BusyTimeout,
    /// `init` has not been called, or not since a `with_` method that changes the driver's type.
    NotInitialized,
    /// A character display's canvas has more distinct cells outside the ROM than the panel has slots.
    ///
    /// Equal cells share a slot, so a shape needs the fewest when its edges lie on the cells' edges:
    /// at multiples of 5 across and 8 down. For text in a `MonoFont`, see
    /// [`snapped`](crate::character::Canvas::snapped). Otherwise set a
    /// [`Policy`](crate::character::Policy).
    TooManyGlyphs {
        /// The CGRAM slots that the canvas needs.
        needed: u8,
        /// The CGRAM slots that the panel has.
        available: u8,
    },
    /// The chip cannot take an argument.
    OutOfRange(OutOfRange),
    /// A `write!` failed, which only a value's own `Display` or `Debug` can cause.
    Format,
}

/// An error that stops a call before it touches the bus.
pub(crate) type Refusal = Error<Infallible>;

impl<B> Error<B> {
    /// The same error in a type with room for a reset pin's, and for another bus's.
    pub(crate) fn widen<C, R>(self, bus: impl FnOnce(B) -> C) -> Error<C, R> {
        match self {
            Self::Bus(cause) => Error::Bus(bus(cause)),
            Self::BusyTimeout => Error::BusyTimeout,
            Self::Format => Error::Format,
            Self::NotInitialized => Error::NotInitialized,
            Self::TooManyGlyphs { needed, available } => Error::TooManyGlyphs { needed, available },
            Self::OutOfRange(cause) => Error::OutOfRange(cause),
        }
    }
}

impl Refusal {
    /// The same error in the type of any call.
    pub(crate) fn refused<B, R>(self) -> Error<B, R> {
        self.widen(|never| match never {})
    }
}

/// So that `?` takes the result of drawing, which cannot fail.
impl<B, R> From<Infallible> for Error<B, R> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

/// So that `?` takes the result of `write!`.
impl<B, R> From<fmt::Error> for Error<B, R> {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

impl<B, R> From<OutOfRange> for Error<B, R> {
    fn from(cause: OutOfRange) -> Self {
        Self::OutOfRange(cause)
    }
}

impl<B: fmt::Debug, R: fmt::Debug> fmt::Display for Error<B, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the display's bus failed: {cause:?}"),
            Self::Reset(cause) => write!(f, "the display's reset pin failed: {cause:?}"),
            Self::BusyTimeout => {
                f.write_str("the display stayed busy: check its power, R/W and DB7")
            }
            Self::NotInitialized => f.write_str("the display is not initialised: call init first"),
            Self::TooManyGlyphs { needed, available } => write!(
                f,
                "the picture needs {needed} CGRAM slots and the panel has {available}: \
                 draw shapes from multiples of 5 by 8 dots so that cells repeat, draw text through \
                 snapped(), or set the policy Readable (text) or Approximate (pictures)"
            ),
            Self::OutOfRange(cause) => cause.fmt(f),
            Self::Format => f.write_str("a value could not be formatted"),
        }
    }
}

impl<B: fmt::Debug, R: fmt::Debug> core::error::Error for Error<B, R> {}

/// An argument that the chip cannot take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange {
    rule: &'static str,
}

impl OutOfRange {
    /// Fails with `rule`, which says what the argument must be, unless it `holds`.
    pub(crate) fn unless(holds: bool, rule: &'static str) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self { rule }) }
    }
}

/// [`OutOfRange::unless`], for a call that would go on to use the bus.
pub(crate) fn require(holds: bool, rule: &'static str) -> Result<(), Refusal> {
    OutOfRange::unless(holds, rule).map_err(Error::OutOfRange)
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "out of range: {}", self.rule)
    }
}

impl core::error::Error for OutOfRange {}
