//! The HD44780 and its clones.

mod rom;
mod rom_a00;
mod rom_a02;

pub use rom::Rom;
