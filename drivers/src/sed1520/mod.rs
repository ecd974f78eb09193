//! A pair of SED1520s: one picture, split by page and column across CS1 and CS2.
//!
//! ```
//! use dotglass::{Sed1520, Supply, bus::Pins, sed1520::{Panel, Parallel}};
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
//! # let chip = dotglass_sim::Emulator::sed1520(Default::default());
//! # let (data, a0, cs1, cs2) = (chip.data(), chip.a0(), chip.cs1(), chip.cs2());
//! # let mut delay = chip.delay();
//!
//! let bus = Parallel::strobes(Pins::new(data), a0, cs1, cs2);
//! let mut lcd = Sed1520::new(bus, Panel::WG12232A, Supply::FiveVolts);
//! lcd.init(&mut delay)?;
//! Line::new(Point::new(0, 0), Point::new(121, 31))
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

pub use bus::{
    Access, Chip, Family80, OneSelect, Parallel, ReadPin, Readable, SharedEnable, Strobes,
    WriteOnly,
};
pub use driver::{Band, Banded, Sed1520, Status};
pub use panel::{Canvas, Half, Panel};
pub use state::REFRESH_SLICES;

/// The WG12232A's bus, when all its pins are of one type `P`.
pub type StrobeBus<P> = Parallel<crate::bus::Pins<[P; 8]>, P, Strobes<P, P>>;
