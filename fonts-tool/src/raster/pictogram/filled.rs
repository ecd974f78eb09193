//! Filled shapes that mirror themselves, by the way in which they widen and narrow.

use super::{
    Dots, from_rows,
    profile::{Profile, SLICES},
};
use crate::raster::{
    font::Outline,
    geometry::{Bounds, point},
};

/// The most that a stalk reaches, beside a head that reaches 1.
const STALK: f32 = 0.26;

/// A shape that measures less than this, in cap heights, is the small one of its kind, as ▸ is.
const SMALL: f32 = 0.8;

/// `size` is in cap heights.
pub fn dots(outline: &Outline, size: f32) -> Option<Dots> {
    let upright = || {
        let profile = Profile::along(outline, point(0.0, -1.0)).filter(Profile::is_filled)?;
        match outline.holes().is_empty() {
            true => on_a_stalk(&profile),
            false => waisted(&profile, outline),
        }
    };
    pointer(outline, size).or_else(upright)
}

/// A triangle that points to one side. Only at 45 degrees are its sides even.
fn pointer(outline: &Outline, size: f32) -> Option<Dots> {
    let is_triangle = |way: &i32| {
        Profile::along(outline, point(*way as f32, 0.0)).is_some_and(|profile| {
            let even = (0..SLICES).map(|slice| (slice as f32 + 0.5) / SLICES as f32);
            let is_straight = even
                .zip(&profile.reach)
                .all(|(even, reach)| (even - reach).abs() < 0.15);
            is_straight
                && profile.is_filled()
                && profile.has_spine()
                && profile.is_symmetric(SLICES)
        })
    };
    let way = [1, -1].into_iter().find(is_triangle)?;
    let half: i32 = if size < SMALL { 2 } else { 3 };
    let row = |y: i32| (0..=half - y.abs()).map(move |x| ((x - 1) * way, y));
    outline
        .holes()
        .is_empty()
        .then(|| (-half..=half).flat_map(row).collect())
}

/// A head on a thin stalk, as in ♠, ♣ and ☂.
fn on_a_stalk(profile: &Profile) -> Option<Dots> {
    let reach = &profile.reach;
    let widest = reach.iter().position(|&one| one > 0.9)?;
    let neck = (widest..SLICES - 1).find(|&slice| reach[slice] < STALK)?;
    // A heart or a diamond narrows gradually.
    let is_abrupt = reach[neck.saturating_sub(3)] > reach[neck] + 0.4;
    let has_head = reach[0] < 0.6 && widest >= SLICES / 6 && reach[widest * 2 / 3] > 0.35;
    let stays_thin = reach[neck..].iter().all(|&one| one < 0.9);
    if !(is_abrupt && has_head && stays_thin && profile.has_spine() && profile.is_symmetric(widest))
    {
        return None;
    }

    let is_lobe = |run: &[f32]| run[0] < 0.7 && run[0] > 0.3 && run[3] <= run[0];
    let hook = profile.skew[neck..].iter().find(|skew| skew.abs() > 0.12);
    let (head, foot): (&[&str], _) = match (
        neck > SLICES * 2 / 3,
        reach[..widest].windows(4).any(is_lobe),
    ) {
        (true, true) => (&[".###.", ".###.", "#.#.#", "#####", "#.#.#"], ".###."),
        (true, false) => (&["..#..", ".###.", "#####", "#####", "#.#.#"], ".###."),
        // With no hook, a head on a long stalk is an arrow.
        (false, _) => (
            &[".###.", "#####", "#####"],
            if *hook? < 0.0 { ".##.." } else { "..##." },
        ),
    };
    let mut rows = head.to_vec();
    rows.resize(6, "..#..");
    rows.push(foot);
    Some(from_rows(&rows))
}

/// A wide top over a base that has a hole, as in ☎.
fn waisted(profile: &Profile, outline: &Outline) -> Option<Dots> {
    let (top, rest) = profile.reach.split_at(SLICES * 2 / 5);
    let most = |reach: &[f32]| reach.iter().copied().fold(0.0, f32::max);
    let (middle, base) = rest.split_at(rest.len() / 2);
    let waist = middle.iter().copied().fold(1.0, f32::min);
    let bounds = outline.bounds;
    let is_low = |hole: &Bounds| hole.centre().y > bounds.centre().y;
    let is_such = most(top) > 0.9
        && (0.4..0.8).contains(&waist)
        && base.iter().all(|&one| one >= waist)
        && bounds.width() > 0.9 * bounds.height()
        && profile.is_symmetric(SLICES)
        && outline.holes().iter().any(is_low);
    is_such.then(|| from_rows(&["#####", "#...#", "..#..", ".###.", "##.##", "#####"]))
}
