#![doc = include_str!("../README.md")]
#![no_std]

pub mod bus;
pub mod character;
mod error;
mod font;
pub mod graphic;
pub mod hd44780;
mod lcd;
pub mod sed1520;
pub mod st7032i;
pub mod st7920;
mod text;

pub use bus::{Progress, Supply};
pub use embedded_graphics;
pub use error::{Error, OutOfRange};
pub use font::{Font, PackedFont, PackedTextStyle};
pub use graphic::Rotation;
pub use hd44780::Hd44780;
#[cfg(feature = "async")]
pub use lcd::AsyncLcd;
pub use lcd::Lcd;
pub use sed1520::Sed1520;
pub use st7032i::St7032i;
pub use st7920::St7920;
pub use text::{CursorStyle, Printed};
