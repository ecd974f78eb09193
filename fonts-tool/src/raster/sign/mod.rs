//! Signs whose detail a slim cell cannot follow, drawn with level, upright and diagonal lines.
//!
//! Each kind is known by its shape. Its place, its size and the way it faces come from the outline.

mod bracket;
mod chevron;
mod circle;
mod percent;
mod star;
mod wave;

pub use circle::Circle;

use super::{
    font::Outline,
    geometry::{Bounds, Point},
    layout::Frame,
    shape::Figure,
};
use crate::bitmap::Bitmap;

/// The columns of the cells that this is for. Slimmer ones have no room, and wider ones no need.
const COLUMNS: [usize; 2] = [5, 6];

/// A sign's dots, about its middle one.
pub type Dots = Vec<(i32, i32)>;

/// The glyph's dots, if it is such a sign. `parts` is its skeleton.
pub fn draw(outline: &Outline, parts: &[Figure], frame: &Frame) -> Option<Bitmap> {
    if !suits(frame) {
        return None;
    }
    let whole = Figure::join(parts.to_vec())?;
    let is_stroke = (whole.parts, whole.holes) == (1, 0);
    let stroke = || {
        let kinds = [bracket::dots, chevron::dots, wave::dots];
        kinds.iter().find_map(|kind| kind(&whole))
    };
    let dots = percent::dots(outline, &whole)
        .or_else(|| star::dots(outline, &whole))
        .or_else(|| is_stroke.then(stroke)?)?;
    Some(place(&dots, whole.ink, frame))
}

pub fn suits(frame: &Frame) -> bool {
    COLUMNS.contains(&frame.cell.width) && frame.cap_rows() >= 7.0
}

/// Centres the dots in the columns, and puts them at the height of the ink, above the descenders.
pub fn place(dots: &Dots, ink: Bounds, frame: &Frame) -> Bitmap {
    let reach = dots.iter().map(|dot| dot.1.abs()).max().unwrap_or(0) as f32;
    let (top, bottom) = frame.rows_of(ink);
    let row = top.midpoint(bottom).round();
    let row = row.clamp(frame.cap_row + reach, frame.baseline - reach) as i32;
    let column = (frame.last_column / 2.0) as i32;
    let mut bitmap = Bitmap::default();
    for (x, y) in dots {
        bitmap.set((column + x) as usize, (row + y) as usize, true);
    }
    bitmap
}

/// Whether the figure is clear of the baseline, as no letter is.
fn floats(figure: &Figure) -> bool {
    figure.ink.bottom < -0.12
}

/// Points along the skeleton.
fn points(figure: &Figure) -> impl Iterator<Item = Point> + Clone {
    figure.pieces.iter().flat_map(|one| [one.from, one.to])
}

/// The point of the skeleton for which `measure` is least.
fn least(figure: &Figure, measure: impl Fn(Point) -> f32) -> Point {
    let best = points(figure).min_by(|a, b| measure(*a).total_cmp(&measure(*b)));
    best.unwrap_or_default()
}
