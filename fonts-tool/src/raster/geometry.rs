//! Points and boxes. As in a bitmap, y grows downwards.
//!
//! The rasteriser keeps to arithmetic and square roots, which every platform rounds alike.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

pub const fn point(x: f32, y: f32) -> Point {
    Point { x, y }
}

pub const fn squared(value: f32) -> f32 {
    value * value
}

impl Point {
    pub fn distance_squared(self, other: Self) -> f32 {
        let (x, y) = (self.x - other.x, self.y - other.y);
        x * x + y * y
    }

    pub fn distance(self, other: Self) -> f32 {
        self.distance_squared(other).sqrt()
    }

    /// The point a `share` of the way to `other`.
    pub fn towards(self, other: Self, share: f32) -> Self {
        point(
            self.x + (other.x - self.x) * share,
            self.y + (other.y - self.y) * share,
        )
    }

    /// The unit vector that points at `other`, or zero if that is here.
    pub fn direction(self, other: Self) -> Self {
        let length = self.distance(other).max(1e-9);
        point((other.x - self.x) / length, (other.y - self.y) / length)
    }

    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f32 {
        self.x * other.y - self.y * other.x
    }

    /// The point `by` further along a unit vector.
    pub fn ahead(self, heading: Self, by: f32) -> Self {
        point(self.x + heading.x * by, self.y + heading.y * by)
    }

    /// The vector turned by a right angle.
    pub fn normal(self) -> Self {
        point(-self.y, self.x)
    }

    /// For a unit vector, the cosine of its angle with the nearest axis.
    pub fn squareness(self) -> f32 {
        self.x.abs().max(self.y.abs())
    }

    pub fn transposed(self) -> Self {
        point(self.y, self.x)
    }
}

/// The length of a polyline.
pub fn length(line: &[Point]) -> f32 {
    line.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

/// The polyline cut into equal pieces of at most `step`.
pub fn resample(line: &[Point], step: f32) -> Vec<Point> {
    let total = length(line);
    let pieces = (total / step).ceil().max(1.0);
    let (mut points, mut walked) = (vec![line[0]], 0.0);
    for pair in line.windows(2) {
        let span = pair[0].distance(pair[1]);
        while (points.len() as f32) < pieces {
            let ahead = total * points.len() as f32 / pieces - walked;
            if ahead > span {
                break;
            }
            points.push(pair[0].towards(pair[1], ahead / span));
        }
        walked += span;
    }
    points.push(line[line.len() - 1]);
    points
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Bounds {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Bounds {
    /// The box around some points, if there are any.
    pub fn of(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let boxes = points.into_iter().map(|Point { x, y }| Self {
            left: x,
            top: y,
            right: x,
            bottom: y,
        });
        boxes.reduce(Self::union)
    }

    pub fn around(Point { x, y }: Point, reach: f32) -> Self {
        Self {
            left: x - reach,
            top: y - reach,
            right: x + reach,
            bottom: y + reach,
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub fn width(self) -> f32 {
        self.right - self.left
    }

    pub fn height(self) -> f32 {
        self.bottom - self.top
    }

    /// The longer side.
    pub fn size(self) -> f32 {
        self.width().max(self.height())
    }

    pub fn centre(self) -> Point {
        point(self.left + self.right, self.top + self.bottom).towards(Point::default(), 0.5)
    }
}
