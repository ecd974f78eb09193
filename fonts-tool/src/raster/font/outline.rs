//! A glyph's outline as polygons.

use crate::raster::geometry::{Bounds, Point, length, point};

/// Closed polygons in ems, with the baseline at y = 0.
#[derive(Clone, Debug, Default)]
pub struct Outline {
    pub contours: Vec<Vec<Point>>,
    pub bounds: Bounds,
    pub advance: f32,
}

impl Outline {
    pub fn of(contours: Vec<Vec<Point>>, advance: f32) -> Self {
        Self {
            bounds: Bounds::of(contours.iter().flatten().copied()).unwrap_or_default(),
            advance,
            contours,
        }
    }

    /// The mean width of the strokes: twice the area over the perimeter.
    pub fn stroke_width(&self) -> f32 {
        let perimeter: f32 = self.contours.iter().map(|contour| length(contour)).sum();
        self.twice_area().abs() / perimeter.max(1e-6)
    }

    /// The middle of the ink, if there is any.
    pub fn centroid(&self) -> Option<Point> {
        let moment = |axis: fn(Point) -> f32| {
            let moments = self.edges().map(|(a, b)| (axis(a) + axis(b)) * a.cross(b));
            moments.sum::<f32>() / (3.0 * self.twice_area())
        };
        (self.twice_area().abs() > 1e-6).then(|| point(moment(|at| at.x), moment(|at| at.y)))
    }

    /// The boxes of the contours that run against the others.
    pub fn holes(&self) -> Vec<Bounds> {
        let all = self.twice_area();
        let holes = self
            .contours
            .iter()
            .filter(|one| twice_area(one) * all < 0.0);
        holes
            .filter_map(|one| Bounds::of(one.iter().copied()))
            .collect()
    }

    fn twice_area(&self) -> f32 {
        self.contours.iter().map(|one| twice_area(one)).sum()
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

/// Its sign tells which way the contour runs.
fn twice_area(contour: &[Point]) -> f32 {
    contour.windows(2).map(|pair| pair[0].cross(pair[1])).sum()
}
