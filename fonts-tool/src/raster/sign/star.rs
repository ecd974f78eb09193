//! Equal arms about a middle, as in + and *.

use super::{Dots, floats};
use crate::raster::{
    font::Outline,
    geometry::{Point, point},
    shape::Figure,
};

/// The arms are counted on a circle, at this share of their length and at this many points.
const CIRCLE: f32 = 0.7;
const PROBES: usize = 120;
/// The cosine and the sine of the angle from one point to the next.
const TURN: Point = point(0.998_629_5, 0.052_335_96);

pub fn dots(outline: &Outline, figure: &Figure) -> Option<Dots> {
    if figure.holes > 0 || figure.ink.size() > 1.05 {
        return None;
    }
    let centre = outline.centroid()?;
    let corners = outline.contours.iter().flatten();
    let reach = corners.map(|at| at.distance(centre)).fold(0.0, f32::max);
    let turned = |at: &Point| {
        Some(point(
            at.dot(point(TURN.x, -TURN.y)),
            at.dot(TURN.transposed()),
        ))
    };
    let headings = std::iter::successors(Some(point(0.0, -1.0)), turned).take(PROBES);
    let inked =
        Vec::from_iter(headings.map(|way| outline.covers(centre.ahead(way, CIRCLE * reach))));

    let starts = (0..PROBES).filter(|&at| !inked[at] && inked[(at + 1) % PROBES]);
    let starts = Vec::from_iter(starts);
    let pitch = PROBES / starts.len().max(1);
    let is_even = |pair: &[usize]| (pair[1] - pair[0]).abs_diff(pitch) * 3 <= pitch;
    let ink = figure.ink;
    let is_cross = inked[0]
        && figure.parts == 1
        && ink.top > -0.95
        && ink.width() > 0.5
        && (ink.height() / ink.width() - 1.0).abs() < 0.25;
    let arms: &[(i32, i32)] = match starts.len() {
        _ if !starts.windows(2).all(is_even) => return None,
        4 if is_cross => &[(0, 1), (0, 2), (1, 0), (2, 0)],
        // Five arms cannot be spread evenly over so few dots, so they become six.
        5 | 6 if floats(figure) => &[(0, 1), (0, 2), (1, 0), (2, 1)],
        _ => return None,
    };
    let quarters = |&(x, y): &(i32, i32)| [(x, y), (-x, y), (x, -y), (-x, -y)];
    Some(arms.iter().flat_map(quarters).chain([(0, 0)]).collect())
}
