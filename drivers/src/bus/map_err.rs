//! One error type for a bus whose parts each have their own.

use core::fmt;

use embedded_hal::digital::{self, ErrorKind, ErrorType, OutputPin};

use super::{Port, ReadPort};

/// A port or an output pin whose errors go through a function.
///
/// The parts of a parallel bus need one error type. Where they differ, as with a shift register
/// on SPI beside plain pins, wrap each part with a variant of [`LineError`].
///
/// ```
/// use dotglass::{bus::{LineError, MapErr, NoPin}, st7920::Parallel};
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let (port, rs, e) = (|_: u8| Err::<(), u8>(7), NoPin, chip.e());
///
/// let bus = Parallel::new(
///     MapErr::new(port, LineError::Port),
///     MapErr::new(rs, LineError::Address),
///     MapErr::new(e, LineError::Strobe),
/// );
/// # let mut lcd = dotglass::St7920::new(bus, dotglass::st7920::Panel::MC144032C, dotglass::Supply::FiveVolts);
/// # assert_eq!(lcd.init(&mut chip.delay()), Err(dotglass::Error::Bus(LineError::Port(7))));
/// ```
#[derive(Debug)]
pub struct MapErr<T, From, To> {
    part: T,
    convert: fn(From) -> To,
}

impl<T, From, To> MapErr<T, From, To> {
    /// Wraps a port or a pin.
    pub const fn new(part: T, convert: fn(From) -> To) -> Self {
        Self { part, convert }
    }

    /// Gives it back.
    pub fn release(self) -> T {
        self.part
    }
}

impl<T: Port<Error = From>, From, To> Port for MapErr<T, From, To> {
    type Error = To;
    const LINES: u8 = T::LINES;

    fn write(&mut self, value: u8) -> Result<(), To> {
        self.part.write(value).map_err(self.convert)
    }

    fn forget(&mut self) {
        self.part.forget();
    }
}

impl<T: ReadPort<Error = From>, From, To> ReadPort for MapErr<T, From, To> {
    fn listen(&mut self) -> Result<(), To> {
        self.part.listen().map_err(self.convert)
    }

    fn read(&mut self) -> Result<u8, To> {
        self.part.read().map_err(self.convert)
    }
}

impl<T, From, To: digital::Error> ErrorType for MapErr<T, From, To> {
    type Error = To;
}

impl<T: OutputPin<Error = From>, From, To: digital::Error> OutputPin for MapErr<T, From, To> {
    fn set_low(&mut self) -> Result<(), To> {
        self.part.set_low().map_err(self.convert)
    }

    fn set_high(&mut self) -> Result<(), To> {
        self.part.set_high().map_err(self.convert)
    }
}

/// Which part of a parallel bus failed. See [`MapErr`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LineError<P, A, S> {
    /// The data lines.
    Port(P),
    /// RS, A0 or R/W.
    Address(A),
    /// E, /WR or a chip select.
    Strobe(S),
}

impl<P: fmt::Debug, A: digital::Error, S: digital::Error> digital::Error for LineError<P, A, S> {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Port(_) => ErrorKind::Other,
            Self::Address(cause) => cause.kind(),
            Self::Strobe(cause) => cause.kind(),
        }
    }
}
