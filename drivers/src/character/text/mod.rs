//! From characters to dots.

mod built_in;
mod resolve;

pub use resolve::Source;
pub(crate) use resolve::source;
pub(super) use resolve::{Dots, NO_FONT, Shape, stand_in};
