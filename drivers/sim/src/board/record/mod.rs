//! What a chip was sent, and what it objected to.

mod summary;
mod trace;
mod violation;

pub use summary::{BrokenRule, Summary};
pub(crate) use trace::Entry;
pub use trace::{Counts, Trace, TracedWrite};
pub use violation::{Rule, Violation};
