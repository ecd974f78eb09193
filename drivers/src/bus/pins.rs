//! Stand-ins and adapters for single pins.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};

pub(crate) type PinError<P> = <P as ErrorType>::Error;

/// A pin that is not wired to the microcontroller.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// Inverts a pin, so that an `SpiDevice`, which selects with a low level, drives the ST7920's
/// active-high CS. See [`SharedSerial`](crate::st7920::SharedSerial) for an example.
#[derive(Debug)]
pub struct ActiveHigh<P>(pub P);

impl<P: ErrorType> ErrorType for ActiveHigh<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for ActiveHigh<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }
}

/// The cached level of a control pin, so that it is set only when it changes.
#[derive(Debug)]
pub(crate) struct Level(Option<bool>);

impl Level {
    pub const UNKNOWN: Self = Self(None);

    pub fn set<P: OutputPin>(&mut self, pin: &mut P, high: bool) -> Result<(), P::Error> {
        if self.0.take() != Some(high) {
            pin.set_state(high.into())?;
        }
        self.0 = Some(high);
        Ok(())
    }
}
