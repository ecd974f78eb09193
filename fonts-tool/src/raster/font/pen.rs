//! Takes down a glyph's curves as polygons.

use ttf_parser::OutlineBuilder;

use super::Outline;
use crate::raster::geometry::{Point, point};

/// The most points of one glyph, with its curves flattened.
const MAX_POINTS: usize = 30_000;

/// How far from the origin a glyph may reach, in ems.
const MAX_REACH: f32 = 64.0;

#[derive(Default)]
pub struct Pen {
    /// Its units to the em.
    em: f32,
    /// The straight pieces that a quadratic curve becomes.
    steps: u8,
    contours: Vec<Vec<Point>>,
    points: usize,
    /// In its own units.
    at: Point,
}

impl Pen {
    /// For outlines in font units.
    pub fn new(em: f32) -> Self {
        Self {
            em,
            steps: 4,
            ..Self::default()
        }
    }

    /// For outlines in dots, which may be large enough to show the pieces of a curve.
    pub fn fine(em: f32) -> Self {
        Self {
            steps: 8,
            ..Self::new(em)
        }
    }

    /// The error completes the sentence "the outline ...".
    pub fn finish(mut self, advance: f32) -> Result<Outline, &'static str> {
        if self.points > MAX_POINTS {
            return Err("has too many points");
        }
        self.contours.retain(|contour| contour.len() > 3);
        let mut points = self.contours.iter().flatten().copied();
        if !points.all(|at| at.x.abs() < MAX_REACH && at.y.abs() < MAX_REACH) {
            return Err("lies far outside its em square");
        }
        Ok(Outline::of(self.contours, advance / self.em))
    }

    /// Follows a Bézier curve by de Casteljau's rule.
    fn curve<const N: usize>(&mut self, controls: [Point; N]) {
        let steps = self.steps * (N as u8 - 2);
        for step in 1..=steps {
            let mut points = controls;
            for count in (1..N).rev() {
                for i in 0..count {
                    points[i] =
                        points[i].towards(points[i + 1], f32::from(step) / f32::from(steps));
                }
            }
            self.line_to(points[0].x, points[0].y);
        }
    }
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        if self.points < MAX_POINTS {
            self.contours.push(Vec::new());
        }
        self.line_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.at = point(x, y);
        self.points = self.points.saturating_add(1);
        if let (Some(contour), true) = (self.contours.last_mut(), self.points <= MAX_POINTS) {
            contour.push(point(x / self.em, -y / self.em));
        }
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.curve([self.at, point(x1, y1), point(x, y)]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.curve([self.at, point(x1, y1), point(x2, y2), point(x, y)]);
    }

    fn close(&mut self) {
        if let Some(contour) = self.contours.last_mut() {
            contour.extend(contour.first().copied());
        }
    }
}

impl skrifa::outline::OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        OutlineBuilder::move_to(self, x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        OutlineBuilder::line_to(self, x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        OutlineBuilder::quad_to(self, x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        OutlineBuilder::curve_to(self, x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        OutlineBuilder::close(self);
    }
}
