//! Equal arms about a middle, as in + and *.

use super::{Circle, Dots, floats};
use crate::raster::{font::Outline, shape::Figure};

/// The arms are counted on a circle, at this share of their length.
const CIRCLE: f32 = 0.7;

pub fn dots(outline: &Outline, figure: &Figure) -> Option<Dots> {
    if figure.holes > 0 || figure.ink.size() > 1.05 {
        return None;
    }
    let centre = outline.centroid()?;
    let corners = outline.contours.iter().flatten();
    let reach = corners.map(|at| at.distance(centre)).fold(0.0, f32::max);
    let circle = Circle::on(outline, centre, CIRCLE * reach);
    let ink = figure.ink;
    let is_cross = circle.0[0]
        && figure.parts == 1
        && ink.top > -0.95
        && ink.width() > 0.5
        && (ink.height() / ink.width() - 1.0).abs() < 0.25;
    let arms: &[(i32, i32)] = match circle.even_arms()? {
        4 if is_cross => &[(0, 1), (0, 2), (1, 0), (2, 0)],
        // Five arms cannot be spread evenly over so few dots, so they become six.
        5 | 6 if floats(figure) => &[(0, 1), (0, 2), (1, 0), (2, 1)],
        _ => return None,
    };
    let quarters = |&(x, y): &(i32, i32)| [(x, y), (-x, y), (x, -y), (-x, -y)];
    Some(arms.iter().flat_map(quarters).chain([(0, 0)]).collect())
}
