//! Two small rings on either side of a slash. Open, they would run into it, so they are filled.

use std::ops::RangeInclusive;

use super::Dots;
use crate::raster::{font::Outline, geometry::point, shape::Figure};

/// The slopes at which the slash is looked for, in twentieths of run for each unit of rise. The bar
/// of a $, which also has two holes, is steeper.
const RUNS: RangeInclusive<u8> = 8..=60;

pub fn dots(outline: &Outline, figure: &Figure) -> Option<Dots> {
    let [a, b] = outline.holes()[..] else {
        return None;
    };
    let (bounds, apart) = (outline.bounds, (a.centre(), b.centre()));
    let (across, down) = (apart.1.x - apart.0.x, apart.1.y - apart.0.y);
    let cap_height = bounds.height() / figure.ink.height();
    // The holes of an æ lie closer together.
    let are_rings = (a.size() / b.size() - 1.0).abs() < 0.25
        && a.size() < 0.5 * bounds.height()
        && across.abs() > 0.25 * bounds.width()
        && down.abs() > 0.38 * cap_height;
    let lean = (across * down).signum();
    let middle = apart.0.towards(apart.1, 0.5);
    let is_slash = |run: u8| {
        let way = point(0.0, 0.0).direction(point(lean * f32::from(run) / 20.0, -1.0));
        let along = |step: i8| middle.ahead(way, f32::from(step) * 0.07 * bounds.height());
        (-4..=4).all(|step| outline.covers(along(step)))
    };
    if !(are_rings && RUNS.into_iter().any(is_slash)) {
        return None;
    }
    let ring = [(1, 2), (2, 2), (1, 3), (2, 3)];
    let half = ring.into_iter().chain((0..=2).map(|step| (-step, step)));
    let lean = lean as i32;
    Some(
        half.flat_map(|(x, y)| [(x * lean, y), (-x * lean, -y)])
            .collect(),
    )
}
