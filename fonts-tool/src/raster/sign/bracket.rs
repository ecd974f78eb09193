//! Brackets, which need a middle row and two equal halves.

use super::{Dots, least, points};
use crate::raster::{geometry::point, shape::Figure};

/// The rows on each side of the middle one.
const HALF: i32 = 3;

/// Three columns for a tall, slim stroke whose top mirrors its bottom, with both ends on one side.
pub fn dots(figure: &Figure) -> Option<Dots> {
    let (bounds, centre) = (figure.bounds(), figure.bounds().centre());
    let is_tall = figure.ink.top < -0.9 && figure.ink.bottom > 0.06;
    let is_slim = (0.06..0.5 * bounds.height()).contains(&bounds.width());
    let is_mirrored = points(figure).all(|at| {
        let image = point(at.x, 2.0 * centre.y - at.y);
        least(figure, |other| other.distance(image)).distance(image) < 0.09
    });
    let tips = figure.ends.iter().map(|end| end.0);
    let (outer, inner): (Vec<_>, Vec<_>) =
        tips.partition(|at| (at.y - centre.y).abs() > 0.4 * bounds.height());
    let is_open = outer.len() == 2 && inner.len() <= 1;
    if !(is_tall && is_slim && is_mirrored && is_open) {
        return None;
    }

    let opens = if outer[0].x > centre.x { 1 } else { -1 };
    // From -1 at the back of the bracket to 1 at its tips.
    let column = |rows: i32| {
        let y = centre.y - bounds.height() / 2.0 * rows as f32 / HALF as f32;
        let x = least(figure, |at| (at.y - y).abs()).x;
        (2.0 * (x - centre.x) / bounds.width()).round() as i32 * opens
    };
    let has_nose = !inner.is_empty() || column(0) < column(1) && column(1) == column(2);
    let is_square = points(figure).any(|at| {
        let from_back = bounds.width() / 2.0 + (at.x - centre.x) * opens as f32;
        from_back < 0.3 * bounds.width() && (at.y - centre.y).abs() > 0.46 * bounds.height()
    });
    let half: &[(i32, i32)] = match (has_nose, is_square) {
        (true, _) => &[(-1, 0), (0, 1), (0, 2), (1, HALF)],
        (false, true) => &[(-1, 0), (-1, 1), (-1, 2), (-1, HALF), (0, HALF), (1, HALF)],
        (false, false) => &[(-1, 0), (-1, 1), (0, 2), (1, HALF)],
    };
    let both = |&(x, y): &(i32, i32)| [(x * opens, y), (x * opens, -y)];
    Some(half.iter().flat_map(both).collect())
}
