//! What the two graphic controllers share: the canvas, rotation, bands, and the memory of what
//! was sent.

mod band;
mod canvas;
pub(crate) mod clip;
mod draw_on;
mod driver;
mod frame;
mod geometry;
mod memory;
mod pen;
mod shift;
mod test_pattern;

pub use band::Band;
pub use canvas::{Canvas, Layout, Pages, Rows};
pub(crate) use draw_on::draw_on;
pub(crate) use driver::{Bands, Scroll};
pub(crate) use frame::Frame;
pub use geometry::Rotation;
pub use memory::{Marks, Memory, Shadow};
pub use test_pattern::TestPattern;
