//! The SED1520's packet, and the wirings that carry it.

mod access;
mod chips;
mod parallel;
mod reading;
mod selects;

pub use access::Access;
pub use chips::Chip;
pub(super) use chips::Chips;
pub use parallel::Parallel;
pub use reading::{ReadPin, Readable, WriteOnly};
pub use selects::{Family80, OneSelect, SharedEnable, Strobes};
