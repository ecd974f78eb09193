#![doc = include_str!("../README.md")]
#![no_std]
// An AVR build is on a nightly anyway. The one that avr-hal pins is a few days short of this feature.
#![cfg_attr(target_arch = "avr", feature(slice_as_chunks), allow(stable_features))]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod bus;
mod byte_set;
pub mod character;
mod driver;
mod error;
mod flash;
mod font;
pub mod graphic;
pub mod hd44780;
mod lcd;
/// The manual. Begin with [`getting_started`](manual::getting_started).
#[cfg(all(feature = "manual", doc, not(doctest)))]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
pub mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}
pub mod sed1520;
pub mod st7032i;
pub mod st7920;
mod text;

pub use bus::{Progress, Supply};
pub use character::TextDisplay;
pub use driver::Driver;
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

/// What this crate's macros expand to. It may change in any release.
#[doc(hidden)]
pub mod for_macros {
    pub use crate::{
        character::rom::{Codes, Dots, Entry, Table},
        flash::*,
    };
}
