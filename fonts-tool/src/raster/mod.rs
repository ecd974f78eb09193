//! Outlines into dots, by the method that suits the glyph and its size.
//!
//! Scaling an outline down to 40 dots loses strokes or doubles them. There a glyph is thinned to
//! its skeleton instead ([`shape`]), given rows and columns ([`layout`]), and redrawn by a search
//! for the dots that follow the skeleton best ([`fit`]). Where there is room, it is hinted and
//! [`filled`]. An [`icon`] goes by coverage, and dots that the font already has are copied.

mod cell;
mod distinct;
mod doubts;
mod filled;
mod fit;
mod font;
mod geometry;
mod glyph;
mod icon;
mod layout;
mod pictogram;
mod ring;
mod shape;
mod sign;
mod sized;
mod solid;
mod tile;

pub use cell::in_cell;
pub use font::{Source, strike_sizes};
pub use icon::covered;
pub use sized::at_size;
#[cfg(feature = "page")]
pub use {font::Outline, geometry::Point};
