//! The ST7032i: a character display on I2C that takes any text and any drawing.
//!
//! On each flush, a cell whose dots are in the ROM becomes that code. The others share the CGRAM
//! slots, which the driver allocates.
//!
//! ```
//! use core::fmt::Write;
//! use dotglass::{St7032i, Supply, st7032i::Panel};
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
//! # let chip = dotglass_sim::Emulator::st7032i(Default::default());
//! # let (i2c, mut delay) = (chip.i2c(400_000), chip.delay());
//!
//! let mut lcd = St7032i::new(i2c, Panel::MCCOG21605D6W, Supply::ThreeVolts);
//! lcd.init(&mut delay)?;
//! write!(lcd, "Grüße, {}°C", 21)?;
//! lcd.fill_solid(&Rectangle::new(Point::new(0, 9), Size::new(43, 6)), BinaryColor::On)?;
//! lcd.flush(&mut delay)?;
//! # assert_eq!(chip.violations(), []);
//! # Ok::<(), Box<dyn core::error::Error>>(())
//! ```

mod bus;
mod command;
mod driver;
mod panel;
mod planner;
pub mod rom;
mod state;

pub use command::Bias;
pub use driver::{GlyphLcd, St7032i, TextLcd};
pub use panel::{Canvas, Panel, resolve};
pub use state::REFRESH_SLICES;

pub use crate::character::{Glyph, Policy, Source};
