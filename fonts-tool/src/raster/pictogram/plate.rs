//! A mark inside a square or a triangle, as in ☑ and ⚠.
//!
//! Drawn as lines, the mark would run into its frame. So the frame is filled, and the mark is cut
//! out of it.

use super::{
    Dots, from_rows,
    profile::{Profile, SLICES},
};
use crate::raster::{
    font::Outline,
    geometry::{Bounds, Point, point},
    shape::Figure,
};

pub fn dots(outline: &Outline, parts: &[Figure]) -> Option<Dots> {
    let (frames, marks): (Vec<_>, _) = parts.iter().cloned().partition(|part| part.holes > 0);
    let ([frame], mark) = (&frames[..], Figure::join(marks)?) else {
        return None;
    };
    let (outer, inner) = (frame.ink, mark.ink);
    let is_inside = inner.left > outer.left
        && inner.right < outer.right
        && inner.top > outer.top
        && inner.bottom < outer.bottom;
    // The dot of a 0 is smaller, and its ring is slimmer.
    let is_plate = inner.height() > 0.3 * outer.height() && outer.width() > 0.9 * outer.height();
    if !(is_inside && is_plate && frame.holes == 1) {
        return None;
    }

    let edge = |contour: &&Vec<_>| {
        Bounds::of(contour.iter().copied())
            .unwrap_or_default()
            .size()
    };
    let rim = outline
        .contours
        .iter()
        .max_by(|a, b| edge(a).total_cmp(&edge(b)))?;
    let reach = Profile::along(&Outline::of(vec![rim.clone()], 0.0), point(0.0, -1.0))?.reach;
    let is_square = reach.iter().all(|&one| one > 0.8);
    let is_triangle = reach[0] < 0.3 && reach[SLICES / 2] < 0.7 && reach[SLICES - 2] > 0.85;
    let plate = match (is_square, is_triangle) {
        (true, _) => from_rows(&["#####"; 7]),
        (_, true) => from_rows(&[
            "..#..", ".###.", ".###.", "#####", "#####", "#####", "#####",
        ]),
        _ => return None,
    };
    let cut = mark_dots(&mark)?;
    Some(plate.into_iter().filter(|dot| !cut.contains(dot)).collect())
}

/// A tick, a cross or an exclamation mark.
fn mark_dots(mark: &Figure) -> Option<Dots> {
    let (bounds, centre) = (mark.bounds(), mark.bounds().centre());
    let ends = Vec::from_iter(mark.ends.iter().map(|end| end.0));
    let is_slim = mark.ink.width() < 0.5 * mark.ink.height();
    let is_in_corner = |at: &Point| {
        (at.x - centre.x).abs() > 0.3 * bounds.width()
            && (at.y - centre.y).abs() > 0.3 * bounds.height()
    };
    let top = ends.iter().min_by(|a, b| a.y.total_cmp(&b.y))?;
    match (mark.parts, ends.len()) {
        (2, _) if is_slim => Some(vec![(0, -1), (0, 0), (0, 2)]),
        (1, 4) if ends.iter().all(is_in_corner) => Some(from_rows(&[".#.#.", "..#..", ".#.#."])),
        (1, 2 | 3) if top.x > centre.x && !is_slim && !mark.is_symmetric() => {
            Some(from_rows(&["....#", "...#.", "#.#..", ".#...", "....."]))
        }
        _ => None,
    }
}
