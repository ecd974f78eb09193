//! How wide a shape is along a line through its middle.

use crate::raster::{
    filled::coverage,
    font::Outline,
    geometry::{Point, point},
};

/// The slices that a shape is cut into, and the probes on each side of the line in each.
pub const SLICES: usize = 24;
const PROBES: usize = 12;

pub struct Profile {
    /// For each slice from the front on, how far its ink reaches from the line, up to 1.
    pub reach: Vec<f32>,
    /// For each slice, how much further it reaches on the right than on the left.
    pub skew: Vec<f32>,
    /// For each slice, whether the line runs through ink.
    spine: Vec<bool>,
    /// The share of ink within that reach.
    density: f32,
}

impl Profile {
    /// Along a unit vector that points to the front. `None` if the shape leans to one side of it.
    pub fn along(outline: &Outline, heading: Point) -> Option<Self> {
        let turned = |at: &Point| point(at.dot(heading.normal()), -at.dot(heading));
        let contours = outline.contours.iter();
        let contours = contours.map(|one| one.iter().map(turned).collect());
        let upright = Outline::of(contours.collect(), 0.0);
        let lean = upright.centroid()?.x - upright.bounds.centre().x;
        if lean.abs() > 0.03 * upright.bounds.width() {
            return None;
        }

        let slices = coverage(&upright, 2 * PROBES + 1, SLICES);
        let side = |slice: &Vec<f32>, probe: fn(usize) -> usize| {
            let furthest = (0..=PROBES).rfind(|&step| slice[probe(step)] > 0.2);
            furthest.unwrap_or(0) as f32 / PROBES as f32
        };
        let sides = |slice| {
            (
                side(slice, |step| PROBES - step),
                side(slice, |step| PROBES + step),
            )
        };
        let sides = Vec::from_iter(slices.iter().map(sides));
        let reach = Vec::from_iter(sides.iter().map(|(left, right)| left.max(*right)));
        let spanned = reach.iter().map(|reach| 2.0 * reach * PROBES as f32 + 1.0);
        Some(Self {
            density: slices.concat().iter().sum::<f32>() / spanned.sum::<f32>(),
            reach,
            skew: sides.iter().map(|(left, right)| right - left).collect(),
            spine: slices.iter().map(|slice| slice[PROBES] > 0.2).collect(),
        })
    }

    /// Whether the two sides of the first slices mirror each other.
    pub fn is_symmetric(&self, slices: usize) -> bool {
        self.skew[..slices].iter().all(|skew| skew.abs() < 0.2)
    }

    /// Whether it is an area, and not strokes with room between them.
    pub fn is_filled(&self) -> bool {
        self.density > 0.65
    }

    /// Whether there is ink all along the line, but for a hairline gap or a fine tip.
    pub fn has_spine(&self) -> bool {
        self.spine[1..SLICES - 1]
            .iter()
            .filter(|ink| !**ink)
            .count()
            <= 1
    }
}
