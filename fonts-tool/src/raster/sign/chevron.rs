//! Two straight legs that meet in a point, as in < and ^. Only at 45 degrees are they even.

use super::{Dots, floats, least, points};
use crate::raster::{
    geometry::{Point, length, point},
    shape::Figure,
};

/// Legs shorter than this, in cap heights, are those of an accent or a quotation mark.
const SHORTEST: f32 = 0.45;

pub fn dots(figure: &Figure) -> Option<Dots> {
    let bounds = figure.bounds();
    let corners = [
        point(bounds.left, bounds.top),
        point(bounds.right, bounds.top),
        point(bounds.right, bounds.bottom),
        point(bounds.left, bounds.bottom),
    ];
    // The legs end in two neighbouring corners, and meet halfway along the opposite side.
    let faces = |side: usize| {
        let corner = |step: usize| corners[(side + step) % 4];
        let (apex, tips) = (corner(2).towards(corner(3), 0.5), [corner(0), corner(1)]);
        let is_on_leg = |at: Point| {
            let detour = |tip: Point| length(&[apex, at, tip]) / apex.distance(tip);
            tips.into_iter().any(|tip| detour(tip) < 1.05)
        };
        let is_reached = |tip: Point| least(figure, |at| at.distance(tip)).distance(tip) < 0.08;
        let is_sharp = (0.5..1.6).contains(&(tips[0].distance(tips[1]) / apex.distance(tips[0])));
        let is_long = apex.distance(tips[0]) + figure.ink.height() - bounds.height() > SHORTEST;
        is_long && is_sharp && tips.into_iter().all(is_reached) && points(figure).all(is_on_leg)
    };
    let side = (0..4).find(|&side| faces(side))?;
    // V and Λ stand on the baseline, and keep their height.
    let dot = |step: i32| match side {
        0 if floats(figure) => Some((step, 1 - step.abs())),
        2 if floats(figure) => Some((step, step.abs() - 1)),
        1 => Some((step.abs() - 2, step)),
        3 => Some((2 - step.abs(), step)),
        _ => None,
    };
    let steps = if side % 2 == 0 { 2 } else { 3 };
    (-steps..=steps).map(dot).collect()
}
