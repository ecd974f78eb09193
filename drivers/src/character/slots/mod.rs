//! The CGRAM slots: which glyph goes where, in which order, and what gives when they run out.

mod allocate;
mod approximate;
mod frame;
mod held;
mod order;
mod run;
mod slot;
mod transfer;

pub(super) use approximate::approximate;
pub(super) use frame::{CellSet, Frame};
pub(super) use slot::Slot;
pub(super) use transfer::Transfer;
pub(crate) use transfer::{Reach, Target, Write};
