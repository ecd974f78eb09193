//! The board that any chip sits on: its wires and clock, the HAL that drives them, and the record.

mod bench;
mod chip;
mod emulator;
mod fault;
pub mod hal;
#[cfg(feature = "live")]
mod key;
mod line;
pub mod record;
mod setup;
mod timer;
mod watcher;
mod waveform;
mod wires;

#[cfg(feature = "replay")]
pub use bench::Bench;
pub use bench::Shared;
pub use chip::Chip;
pub use emulator::{AnyChip, Emulator};
pub use fault::{Fault, HalError};
#[cfg(feature = "live")]
pub use key::Key;
pub use line::Line;
pub use setup::Common;
pub(crate) use setup::common_setup;
pub use timer::Timer;
pub use watcher::Watcher;
pub use waveform::Waveform;
pub use wires::Board;
#[cfg(feature = "replay")]
pub use wires::Sampling;
