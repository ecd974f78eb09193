//! A disc or a ring with rays or teeth all around, as in ☀ and ⚙. Eight of them are drawn.

use super::{Dots, from_rows};
use crate::raster::{font::Outline, sign::Circle};

pub fn dots(outline: &Outline) -> Option<Dots> {
    let (bounds, centre) = (outline.bounds, outline.centroid()?);
    let is_round = (bounds.width() / bounds.height() - 1.0).abs() < 0.1
        && centre.distance(bounds.centre()) < 0.03 * bounds.size();
    if !is_round {
        return None;
    }
    let circle = |tenths: u8| Circle::on(outline, centre, bounds.size() * f32::from(tenths) / 20.0);
    (7..=9).find(|&radius| circle(radius).even_arms() > Some(6))?;
    let hub = (2..=7).rfind(|&radius| circle(radius).is_all(true))?;
    let is_hollow = (0..hub).any(|radius| circle(radius).is_all(false));
    let has_gap = (hub..9).any(|radius| circle(radius).is_all(false));
    // A # has eight arms about a hole too, but that hole has four straight sides.
    if is_hollow && !has_gap && outline.contours.iter().any(|contour| contour.len() <= 6) {
        return None;
    }
    Some(match (has_gap, is_hollow) {
        (false, true) => from_rows(&["#.#.#", ".###.", "##.##", ".###.", "#.#.#"]),
        (false, false) => from_rows(&["#.#.#", ".###.", "#####", ".###.", "#.#.#"]),
        // Only above and below is there room for a gap.
        (true, _) => {
            let middle = if is_hollow { "##.##" } else { "#####" };
            from_rows(&["..#..", "#...#", ".###.", middle, ".###.", "#...#", "..#.."])
        }
    })
}
