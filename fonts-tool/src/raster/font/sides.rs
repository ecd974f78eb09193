//! The level and upright sides of a pixel font's outlines, and how far apart they lie.

use super::Outline;
use crate::raster::geometry::{Bounds, Point, point};

/// How far a corner may lie off the grid, in dots. Font units are whole numbers, so it often does.
pub const TOLERANCE: f32 = 0.15;

/// How far a side may waver, in ems. Some fonts bulge each dot a little, or overlap them.
const WAVER: f32 = 0.012;

/// Where the glyph's sides meet, if all are level or upright. Points along a side do not count.
pub fn square_corners(glyph: &Outline) -> Option<Vec<Point>> {
    let is_level = |edge: &&[Point]| (edge[0].x - edge[1].x).abs() > (edge[0].y - edge[1].y).abs();
    let mut corners = Vec::new();
    for contour in &glyph.contours {
        let edges: Vec<&[Point]> = contour.windows(2).filter(|e| e[0] != e[1]).collect();
        // Each side, as whether it is level and the row or column that it lies on.
        let mut sides = Vec::new();
        for side in edges.chunk_by(|a, b| is_level(a) == is_level(b)) {
            let bounds = Bounds::of(side.concat())?;
            let (waver, line) = match is_level(&side[0]) {
                true => (bounds.height(), bounds.centre().y),
                false => (bounds.width(), bounds.centre().x),
            };
            if waver > WAVER {
                return None;
            }
            sides.push((is_level(&side[0]), line));
        }
        for (&one, &next) in sides.iter().zip(sides.iter().cycle().skip(1)) {
            if let ((true, y), (false, x)) | ((false, x), (true, y)) = (one, next) {
                corners.push(point(x, y));
            }
        }
    }
    Some(corners)
}

/// A common value and the widest step from it that meets all the common ones.
pub fn spacing(mut values: Vec<f32>) -> Option<(f32, f32)> {
    values.sort_by(f32::total_cmp);
    let equal = values.chunk_by(|a, b| b - a < 0.002);
    let common = equal.filter(|equal| equal.len() * 200 >= values.len());
    let common: Vec<f32> = common.map(|equal| equal[equal.len() / 2]).collect();
    let lines = common.chunk_by(|a, b| b - a < WAVER);
    let lines: Vec<f32> = lines.map(|l| l[0].midpoint(l[l.len() - 1])).collect();

    let gaps = lines.windows(2).map(|pair| pair[1] - pair[0]);
    let narrowest = gaps.min_by(f32::total_cmp)?;
    let (first, extent) = (lines[0], lines[lines.len() - 1] - lines[0]);
    let meets = |pitch: f32, line: f32| {
        let steps = (line - first) / pitch;
        (steps - steps.round()).abs() < TOLERANCE
    };
    let fewest = (extent / narrowest * (1.0 - TOLERANCE)).ceil() as u16;
    let pitches = (fewest..).map(|steps| extent / f32::from(steps));
    pitches
        .take_while(|&pitch| pitch >= 0.02)
        .find(|&pitch| pitch < 0.26 && lines.iter().all(|&line| meets(pitch, line)))
        .map(|pitch| (first, pitch))
}
