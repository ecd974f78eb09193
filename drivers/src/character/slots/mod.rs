//! What the chip holds, and the writes toward a new picture: which glyph goes into which CGRAM
//! slot, and in which order.

mod allocate;
mod distinct;
mod frame;
mod held;
mod order;
mod run;
mod slot;
mod transfer;

pub(super) use distinct::Distinct;
pub(super) use frame::Frame;
pub(super) use held::Held;
pub use held::{Reach, Target, Write};
pub(super) use slot::{Slot, Slots};
pub(super) use transfer::Transfer;
