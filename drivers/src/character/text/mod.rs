//! From characters to dots.

mod atlas;
mod built_in;
mod resolve;

pub(crate) use atlas::{Atlas, atlas, atlas_index};
pub(super) use built_in::is_block;
pub use resolve::Source;
pub(crate) use resolve::source;
pub(super) use resolve::{Dots, NO_FONT, REPLACEMENT, Shape, bases, stand_in};
