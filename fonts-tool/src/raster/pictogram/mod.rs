//! Pictograms, of which coverage or a skeleton leaves only a blot in five columns.
//!
//! As with a [`sign`](super::sign), each kind is known by its shape, not its character. It
//! is put together from the parts that the outline shows, each drawn as large as it must be.

mod arrow;
mod filled;
mod plate;
mod profile;
mod wheel;

use super::{
    font::Outline,
    geometry::Bounds,
    layout::Frame,
    shape::Shape,
    sign::{self, Dots},
};
use crate::bitmap::Bitmap;

/// The glyph's dots, if it is such a pictogram.
pub fn draw(outline: &Outline, shape: &Shape, frame: &Frame) -> Option<Bitmap> {
    if !sign::suits(frame) {
        return None;
    }
    let (ink, parts) = match shape {
        Shape::Solid(_, bounds) => (*bounds, &[][..]),
        Shape::Strokes(parts) => (
            parts.iter().map(|part| part.ink).reduce(Bounds::union)?,
            &parts[..],
        ),
    };
    let dots = wheel::dots(outline)
        .or_else(|| arrow::dots(outline))
        .or_else(|| plate::dots(outline, parts))
        .or_else(|| filled::dots(outline, ink.size()))?;
    Some(sign::place(&dots, ink, frame))
}

/// The dots of some rows of five, about the middle one.
fn from_rows(rows: &[&str]) -> Dots {
    let first = -(rows.len() as i32 - 1) / 2;
    let row = |(y, row): (i32, &&str)| {
        let on = (-2..).zip(row.chars()).filter(|(_, dot)| *dot == '#');
        Vec::from_iter(on.map(|(x, _)| (x, y)))
    };
    (first..).zip(rows).flat_map(row).collect()
}
