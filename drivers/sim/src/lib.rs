#![doc = include_str!("../README.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod board;
mod chips;
/// For the binaries only, and no part of the API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod command;
mod preview;
#[cfg(feature = "replay")]
pub mod replay;
mod view;

#[cfg(feature = "live")]
pub use board::Key;
#[cfg(feature = "async")]
pub use board::hal::{block_on, drop_after};
pub use board::{
    AnyChip, Emulator, Fault, HalError, Timer, Waveform,
    hal::{Delay, I2c, Pin, SpiBus, SpiDevice},
    record::{BrokenRule, Counts, Rule, Summary, Trace, TracedWrite, Violation},
};
pub use chips::{hd44780, sed1520, st7032i, st7920};
pub use embedded_graphics_simulator;
#[cfg(feature = "live")]
pub use preview::live::{Button, Show};
pub use preview::{AnyDriver, AnyPanel, ModuleDriver, Preview, PreviewError};
pub use view::{Colors, FileError, Glass, Look, Mismatch, Module, Terminal, save_png};
#[cfg(feature = "window")]
pub use view::{NoDisplay, open_window};
