//! The ST7920: graphics on an 8-bit, 4-bit or serial bus, with an optional text layer.
//!
//! ```
//! use dotglass::{St7920, Supply, st7920::{Panel, Serial}};
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
//! # let chip = dotglass_sim::Emulator::st7920(Default::default());
//! # let (spi, cs, mut delay) = (chip.spi_bus(1_000_000), chip.cs(), chip.delay());
//!
//! let bus = Serial::new(spi, cs).with_clock_hz(1_000_000);
//! let mut lcd = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts);
//! lcd.init(&mut delay)?;
//! Circle::new(Point::new(2, 2), 28)
//!     .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
//!     .draw(&mut lcd)?;
//! lcd.flush(&mut delay)?;
//! # assert_eq!(chip.violations(), []);
//! # Ok::<(), Box<dyn core::error::Error>>(())
//! ```

mod bus;
mod command;
mod driver;
mod panel;
mod planner;
mod state;

pub use bus::{Burst, Parallel, PinSerial, Polled, Serial, SerialError, SharedSerial, Timing};
pub use driver::{Band, Banded, St7920};
pub use panel::{Canvas, Panel};
pub use state::{
    REFRESH_SLICES,
    text::{FontSlots, Layer, NoText, TextLayer},
};

pub use crate::bus::BusWrite;

/// The driver after [`with_text`](St7920::with_text). After `with_font`, `F` is [`FontSlots`].
pub type WithText<B, const N: usize = 144, R = crate::bus::NoPin, F = ()> =
    St7920<B, N, R, crate::graphic::Shadow<N>, TextLayer<F>>;

/// The 8-bit bus, when all its pins are of one type `P`.
pub type EightBit<P> = Parallel<crate::bus::Pins<[P; 8]>, P, P>;

/// The 4-bit bus, when all its pins are of one type `P`.
pub type FourBit<P> = Parallel<crate::bus::Pins<[P; 4]>, P, P>;
