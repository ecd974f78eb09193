//! Whether a bus can read.

use embedded_hal::digital::OutputPin;

use super::Access;
use crate::bus::{Level, Port, ReadPort, Wiring};

/// A bus that answers an [`Access`] which reads. The driver's `read_` calls need one.
pub trait Readable: Wiring<Access> {}

/// The read pin, and the port's side of a read. The defaults are for a bus with neither.
pub trait Reading<D: Port> {
    const WIRED: bool = false;

    fn set_pin(&mut self, _high: bool) -> Result<(), D::Error> {
        Ok(())
    }

    fn forget(&mut self) {}

    fn listen(_port: &mut D) -> Result<(), D::Error> {
        Ok(())
    }

    fn read(_port: &mut D) -> Result<u8, D::Error> {
        Ok(0)
    }
}

/// R/W is tied low, or /RD high.
#[derive(Debug)]
pub struct WriteOnly;

impl<D: Port> Reading<D> for WriteOnly {}

/// R/W is wired, or /RD on an 80-family bus.
#[derive(Debug)]
pub struct ReadPin<P>(pub(super) P, pub(super) Level);

impl<P> ReadPin<P> {
    /// Gives back the pin.
    pub fn release(self) -> P {
        self.0
    }
}

impl<D: ReadPort, P: OutputPin<Error = D::Error>> Reading<D> for ReadPin<P> {
    const WIRED: bool = true;

    fn set_pin(&mut self, high: bool) -> Result<(), D::Error> {
        self.1.set(&mut self.0, high)
    }

    fn forget(&mut self) {
        self.1 = Level::UNKNOWN;
    }

    fn listen(port: &mut D) -> Result<(), D::Error> {
        port.listen()
    }

    fn read(port: &mut D) -> Result<u8, D::Error> {
        port.read()
    }
}
