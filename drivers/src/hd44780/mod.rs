//! The HD44780 and its clones: character displays that take any text and any drawing.
//!
//! On each flush, a cell whose dots are in the ROM becomes that code. The others share the eight
//! CGRAM slots, which the driver allocates. The buses are [`Backpack`], [`Parallel`] and
//! [`Aip31068`].
//!
//! ```
//! use core::fmt::Write;
//! use dotglass::{Hd44780, hd44780::{Backpack, Panel, Rom}};
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
//! # use dotglass_sim::{Emulator, hd44780 as sim};
//! # let chip = Emulator::hd44780(sim::Setup::default().with_backpack(sim::Backpack::USUAL));
//! # let (i2c, mut delay) = (chip.i2c(100_000), chip.delay());
//!
//! let bus = Backpack::new(i2c, 0x27).with_clock_hz(100_000);
//! let mut lcd = Hd44780::new(bus, Panel::cells_16x2(Rom::A00));
//! lcd.init(&mut delay)?;
//! write!(lcd, "Grüße, {} €", 21)?;
//! lcd.fill_solid(&Rectangle::new(Point::new(0, 9), Size::new(43, 6)), BinaryColor::On)?;
//! lcd.flush(&mut delay)?;
//! # assert_eq!(chip.violations(), []);
//! # Ok::<(), Box<dyn core::error::Error>>(())
//! ```

mod bus;
mod command;
mod driver;
mod layout;
mod panel;
mod planner;
pub mod rom;
mod rom_test;
mod state;

pub use bus::{Aip31068, Backlight, Backpack, Burst, Parallel, PinMap};
pub use driver::{GlyphLcd, Hd44780, TextLcd};
pub use panel::{Canvas, Panel};
pub use state::REFRESH_SLICES;

pub use crate::character::{Glyph, Policy, Rom, Source};

/// The 8-bit bus, when all its pins are of one type `P`.
pub type EightBit<P> = Parallel<crate::bus::Pins<[P; 8]>, P, P>;

/// The 4-bit bus, when all its pins are of one type `P`.
pub type FourBit<P> = Parallel<crate::bus::Pins<[P; 4]>, P, P>;
