//! The ink that a circle about a glyph's middle passes through.

use crate::raster::{
    font::Outline,
    geometry::{Point, point},
};

const PROBES: usize = 120;
/// The cosine and the sine of the angle from one probe to the next.
const TURN: Point = point(0.998_629_5, 0.052_335_96);

/// Whether each probe lies in ink, from the top on.
pub struct Circle(pub Vec<bool>);

impl Circle {
    pub fn on(outline: &Outline, centre: Point, radius: f32) -> Self {
        let turned = |at: &Point| {
            Some(point(
                at.dot(point(TURN.x, -TURN.y)),
                at.dot(TURN.transposed()),
            ))
        };
        let headings = std::iter::successors(Some(point(0.0, -1.0)), turned).take(PROBES);
        Self(Vec::from_iter(
            headings.map(|way| outline.covers(centre.ahead(way, radius))),
        ))
    }

    /// How many arms it crosses, if they are evenly spread.
    pub fn even_arms(&self) -> Option<usize> {
        let starts = (0..PROBES).filter(|&at| !self.0[at] && self.0[(at + 1) % PROBES]);
        let starts = Vec::from_iter(starts);
        let pitch = PROBES / starts.len().max(1);
        let is_even = |pair: &[usize]| (pair[1] - pair[0]).abs_diff(pitch) * 3 <= pitch;
        starts.windows(2).all(is_even).then_some(starts.len())
    }

    pub fn is_all(&self, ink: bool) -> bool {
        !self.0.contains(&!ink)
    }
}
