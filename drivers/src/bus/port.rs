//! The data lines of a parallel bus.

use embedded_hal::digital::{InputPin, OutputPin};

/// Four or eight data lines.
///
/// [`Pins`] is a port made of single pins. A closure `FnMut(u8) -> Result<(), E>` is an 8-line
/// port too, for a microcontroller that sets them all with one register write.
pub trait Port {
    /// The HAL's error.
    type Error;

    /// 8, or 4 for DB4 to DB7.
    const LINES: u8;

    /// Drives the lines, with bit 0 on the lowest.
    fn write(&mut self, value: u8) -> Result<(), Self::Error>;

    /// Drops any level that the port has cached. It is called as each call of the driver begins.
    fn forget(&mut self) {}
}

/// A port that can also be read. [`Pins`] is one if its pins are open-drain.
pub trait ReadPort: Port {
    /// Lets go of the lines until the next [`write`](Port::write).
    fn listen(&mut self) -> Result<(), Self::Error>;

    /// The levels on the lines, with the lowest in bit 0.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

impl<F: FnMut(u8) -> Result<(), E>, E> Port for F {
    type Error = E;
    const LINES: u8 = 8;

    fn write(&mut self, value: u8) -> Result<(), E> {
        self(value)
    }
}

/// A [`Port`] from a tuple or an array of eight or four pins, lowest line first.
///
/// The pins of a tuple may be of different types, with one error type. Within one call of the
/// driver, only pins whose level changes are touched.
#[derive(Debug)]
pub struct Pins<T> {
    pins: T,
    levels: Option<u8>,
}

impl<T> Pins<T> {
    /// From `(db0, ..., db7)`, or `(db4, ..., db7)` for a 4-bit bus.
    pub const fn new(pins: T) -> Self {
        Self { pins, levels: None }
    }

    /// Gives back the pins.
    pub fn release(self) -> T {
        self.pins
    }
}

macro_rules! port {
    ($lines:literal, <$($name:ident),*> $pins:ty, $($bit:literal: ($($at:tt)*))*) => {
        impl<E, $($name: OutputPin<Error = E>),*> Port for Pins<$pins> {
            type Error = E;
            const LINES: u8 = $lines;

            fn write(&mut self, value: u8) -> Result<(), E> {
                let changed = self.levels.take().map_or(u8::MAX, |levels| levels ^ value);
                $(if changed & 1 << $bit != 0 {
                    self.pins $($at)*.set_state((value & 1 << $bit != 0).into())?;
                })*
                self.levels = Some(value);
                Ok(())
            }

            fn forget(&mut self) {
                self.levels = None;
            }
        }

        impl<E, $($name: OutputPin<Error = E> + InputPin),*> ReadPort for Pins<$pins> {
            fn listen(&mut self) -> Result<(), E> {
                self.write(u8::MAX)
            }

            fn read(&mut self) -> Result<u8, E> {
                let mut value = 0;
                $(if self.pins $($at)*.is_high()? {
                    value |= 1 << $bit;
                })*
                Ok(value)
            }
        }
    };
}

port!(4, <P0, P1, P2, P3> (P0, P1, P2, P3), 0: (.0) 1: (.1) 2: (.2) 3: (.3));
port!(4, <P> [P; 4], 0: ([0]) 1: ([1]) 2: ([2]) 3: ([3]));
port!(
    8, <P0, P1, P2, P3, P4, P5, P6, P7> (P0, P1, P2, P3, P4, P5, P6, P7),
    0: (.0) 1: (.1) 2: (.2) 3: (.3) 4: (.4) 5: (.5) 6: (.6) 7: (.7)
);
port!(8, <P> [P; 8], 0: ([0]) 1: ([1]) 2: ([2]) 3: ([3]) 4: ([4]) 5: ([5]) 6: ([6]) 7: ([7]));
