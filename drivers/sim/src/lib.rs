#![doc = include_str!("../README.md")]

mod bench;
mod board;
mod character;
mod chip;
mod emulator;
mod fault;
mod glass;
mod hal;
pub mod hd44780;
mod line;
#[cfg(feature = "live")]
mod live;
mod mismatch;
mod nibbles;
mod preview;
mod readiness;
#[cfg(feature = "replay")]
pub mod replay;
pub mod sed1520;
mod setup;
pub mod st7032i;
pub mod st7920;
mod strobe;
mod summary;
mod trace;
mod view;
mod violation;
mod watcher;
mod waveform;

pub use embedded_graphics_simulator;
pub use emulator::{AnyChip, Emulator};
pub use fault::{Fault, HalError};
pub use glass::Glass;
pub use hal::{Delay, I2c, Pin, SpiBus, SpiDevice, Timer};
#[cfg(feature = "async")]
pub use hal::{block_on, drop_after};
#[cfg(feature = "live")]
pub use live::{Button, Key, Show};
pub use mismatch::Mismatch;
pub use preview::{AnyPanel, ModuleDriver, Preview, PreviewError};
pub use summary::{BrokenRule, Summary};
pub use trace::{Counts, Trace, TracedWrite};
pub use view::{Colors, FileError, Look, Module, Terminal, save_png};
#[cfg(feature = "window")]
pub use view::{NoDisplay, open_window};
pub use violation::{Rule, Violation};
pub use waveform::Waveform;
