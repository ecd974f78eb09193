//! The HD44780's packet, and the wirings that carry it.

mod aip31068;
mod backpack;
mod burst;
mod parallel;
mod pin_map;

pub use aip31068::Aip31068;
pub use backpack::Backpack;
pub(super) use burst::Kind;
pub use burst::{Backlight, Burst};
pub use parallel::Parallel;
pub use pin_map::PinMap;

use super::command::WRITE_NS;

/// Up to this I2C clock, one byte on the wire outlasts a write. Up to twice that, two bytes do,
/// and three always do.
const ONE_BYTE_HZ: u32 = 9 * (1_000_000_000 / WRITE_NS);

const CLOCK_RULE: &str = "the HD44780's I2C clock is 1 to 400 000 Hz";
