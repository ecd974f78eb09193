//! A tilde, which fonts draw too flat for its crest and its trough to get rows of their own.

use super::{Dots, floats, least};
use crate::raster::shape::Figure;

pub fn dots(figure: &Figure) -> Option<Dots> {
    let bounds = figure.bounds();
    let (crest, trough) = (least(figure, |at| at.y), least(figure, |at| -at.y));
    let is_low = (0.04..0.5 * bounds.width()).contains(&bounds.height());
    // A line that only slopes or bends has its highest or its lowest point at an end.
    let margin = 0.06 * bounds.width();
    let is_inside = |x: f32| (bounds.left + margin..bounds.right - margin).contains(&x);
    let is_balanced = crest.towards(trough, 0.5).distance(bounds.centre()) < 0.15 * bounds.width();
    let is_wave = is_low && is_inside(crest.x) && is_inside(trough.x) && is_balanced;
    let first = if crest.x < trough.x { -1 } else { 1 };
    (is_wave && floats(figure) && figure.ends.len() == 2)
        .then(|| (-2..=2).zip([0, first, 0, -first, 0]).collect())
}
