//! What several chips are built from.

mod methods;
mod nibbles;
mod readiness;
mod strobe;

pub(crate) use methods::{enable_strobed_pins, i2c_device};
pub use nibbles::Nibbles;
pub use readiness::{Execution, ResetLine};
pub use strobe::{Limits, Strobe};
