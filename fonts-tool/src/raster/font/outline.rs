//! A glyph's outline as polygons.

use crate::raster::geometry::{Bounds, Point, length};

/// Closed polygons in ems, with the baseline at y = 0.
#[derive(Clone, Debug, Default)]
pub struct Outline {
    pub contours: Vec<Vec<Point>>,
    pub bounds: Bounds,
    pub advance: f32,
}

impl Outline {
    /// The mean width of the strokes: twice the area over the perimeter.
    pub fn stroke_width(&self) -> f32 {
        let twice_area: f32 = self.edges().map(|(a, b)| a.x * b.y - a.y * b.x).sum();
        let perimeter: f32 = self.contours.iter().map(|contour| length(contour)).sum();
        twice_area.abs() / perimeter.max(1e-6)
    }

    /// Whether no level gap divides it, as one does between a letter and its accent.
    pub fn is_one_piece(&self) -> bool {
        let mut boxes: Vec<Bounds> = self.contour_bounds().collect();
        boxes.sort_by(|a, b| a.top.total_cmp(&b.top));
        let mut reached = self.bounds.top;
        boxes.iter().all(|next| {
            let touches = next.top < reached + 0.005;
            reached = reached.max(next.bottom);
            touches
        })
    }

    /// Whether more edges slope one way than the other. In a symmetric sign they cancel.
    pub fn leans(&self) -> bool {
        let (mut lean, mut total) = (0.0, 0.0);
        for (a, b) in self.edges() {
            lean += (b.x - a.x) * a.direction(b).y;
            total += a.distance(b);
        }
        lean.abs() > 0.003 * total
    }

    /// Whether every edge is level or upright.
    pub fn is_rectilinear(&self) -> bool {
        let mut edges = self.edges();
        edges.all(|(a, b)| (a.x - b.x).abs() < 0.003 || (a.y - b.y).abs() < 0.003)
    }

    /// Whether the outline winds around a point.
    pub fn covers(&self, at: Point) -> bool {
        let crossings = self.edges().filter(|(a, b)| {
            (a.y <= at.y) != (b.y <= at.y) && a.towards(*b, (at.y - a.y) / (b.y - a.y)).x > at.x
        });
        let turns = crossings.map(|(a, b)| if a.y < b.y { 1 } else { -1 });
        turns.sum::<i32>() != 0
    }

    pub fn contour_bounds(&self) -> impl Iterator<Item = Bounds> {
        let contours = self.contours.iter();
        contours.filter_map(|contour| Bounds::of(contour.iter().copied()))
    }

    pub fn edges(&self) -> impl Iterator<Item = (Point, Point)> {
        let pairs = self.contours.iter().flat_map(|contour| contour.windows(2));
        pairs.map(|pair| (pair[0], pair[1]))
    }
}
