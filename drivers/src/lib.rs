#![doc = include_str!("../README.md")]
#![no_std]

pub mod bus;
mod calls;
pub mod character;
mod clip;
mod error;
mod font;
pub mod graphic;
pub mod hd44780;
mod link;
pub mod sed1520;
mod settings;
pub mod st7032i;
pub mod st7920;
mod text;

pub use embedded_graphics;
pub use error::{Error, OutOfRange};
pub use font::{Font, PackedFont, PackedTextStyle};
pub use graphic::Rotation;
pub use sed1520::Sed1520;
pub use settings::{CursorStyle, Supply};
pub use st7032i::St7032i;
pub use st7920::St7920;
pub use text::Printed;
