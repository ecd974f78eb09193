//! Slanting arrows, and those with two heads. The others do well enough as skeletons.

use std::f32::consts::FRAC_1_SQRT_2;

use super::{
    Dots, from_rows,
    profile::{Profile, SLICES},
};
use crate::raster::{font::Outline, geometry::point};

/// The most that a shaft reaches, beside a head that reaches 1.
const SHAFT: f32 = 0.45;

pub fn dots(outline: &Outline) -> Option<Dots> {
    if !outline.holes().is_empty() {
        return None;
    }
    [(1, 0), (0, 1), (1, 1), (1, -1)]
        .into_iter()
        .find_map(|(x, y)| {
            let length = if x * y == 0 { 1.0 } else { FRAC_1_SQRT_2 };
            let profile = Profile::along(outline, point(x as f32 * length, y as f32 * length))?;
            let heads = heads(profile)?;
            match (x, y, heads) {
                (_, 0, [true, true]) => Some(from_rows(&[".#.#.", "#####", ".#.#."])),
                (0, _, [true, true]) => {
                    let half = [(0, 0), (0, 1), (-1, 2), (0, 2), (1, 2), (0, 3)];
                    Some(
                        half.into_iter()
                            .flat_map(|(x, y)| [(x, y), (x, -y)])
                            .collect(),
                    )
                }
                (_, 0, _) | (0, ..) => None,
                _ => Some(slanting((x, y), heads)),
            }
        })
}

/// Whether the front and the back have a head. `None` if the shape is no arrow.
fn heads(profile: Profile) -> Option<[bool; 2]> {
    if !(profile.has_spine() && profile.is_symmetric(SLICES)) {
        return None;
    }
    let front = profile.reach;
    let back = Vec::from_iter(front.iter().rev().copied());
    let is_head = |reach: &[f32]| {
        let widest = reach.iter().position(|&one| one > 0.9).unwrap_or(0);
        // It widens evenly from a point, where a crossbar would jump.
        let tapers =
            reach[0] < 0.4 && (reach[0].max(0.15) + 0.15..0.8).contains(&reach[widest / 2]);
        let has_shaft = reach[widest..SLICES * 3 / 4].iter().any(|&one| one < SHAFT);
        tapers && has_shaft
    };
    let ends = [&front, &back].map(|reach| {
        let is_bare = reach[..SLICES / 4].iter().all(|&one| one < SHAFT);
        let is_near = reach[..SLICES * 2 / 3].iter().any(|&one| one > 0.9);
        (is_near && is_head(reach), is_bare)
    });
    match ends {
        [(true, _), (true, _)] => Some([true, true]),
        [(true, _), (_, true)] => Some([true, false]),
        [(_, true), (true, _)] => Some([false, true]),
        _ => None,
    }
}

/// A diagonal towards a corner, with barbs along the two sides that meet there.
fn slanting((x, y): (i32, i32), heads: [bool; 2]) -> Dots {
    let barb = if heads == [true, true] { 2 } else { 3 };
    let mut dots = Vec::from_iter((-2..=2).map(|step| (step * x, step * y)));
    for (way, _) in [1, -1]
        .into_iter()
        .zip(heads)
        .filter(|(_, is_head)| *is_head)
    {
        let barbs = (2 - barb..2).flat_map(|along| [(along, 2), (2, along)]);
        dots.extend(barbs.map(|(across, down)| (across * x * way, down * y * way)));
    }
    dots
}
