//! What a chip was sent, and what it objected to.

mod summary;
mod time;
mod trace;
mod violation;

pub use summary::{BrokenRule, Summary};
#[cfg(feature = "replay")]
pub(crate) use time::Time;
pub(crate) use trace::Entry;
pub use trace::{Counts, Trace, TracedWrite};
pub(crate) use violation::Shortfall;
pub use violation::{Rule, Violation};
