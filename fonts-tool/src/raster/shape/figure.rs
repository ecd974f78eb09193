//! The skeleton of a glyph, or of some of its parts, in cap heights.

use super::graph::Graph;
use crate::raster::geometry::{Bounds, Point, length, point, resample, squared};

/// The length of a [`Piece`]: about half a dot of a 5x8 cell.
const STEP: f32 = 0.065;

/// The end of a branch shorter than this matters less.
const STUB: f32 = 0.16;

/// A short, straight bit of a stroke. In a dot, such as that of an i, both ends are the same.
#[derive(Clone, Copy)]
pub struct Piece {
    pub from: Point,
    pub to: Point,
    /// The length of stroke that it stands for.
    pub weight: f32,
}

impl Piece {
    pub fn middle(&self) -> Point {
        self.from.towards(self.to, 0.5)
    }
}

#[derive(Clone)]
pub struct Figure {
    pub pieces: Vec<Piece>,
    /// Where strokes stop, and how much each such end matters, up to 1.
    pub ends: Vec<(Point, f32)>,
    /// Where strokes turn sharply, and where they meet.
    pub corners: Vec<Point>,
    pub forks: Vec<Point>,
    /// The middles of parts so small that one dot may stand for them.
    pub specks: Vec<Point>,
    /// Points of the skeleton as thinning left it, serifs and all.
    likeness: Vec<Point>,
    pub parts: usize,
    pub holes: usize,
    /// The box around the ink, which reaches half a stroke further than the skeleton.
    pub ink: Bounds,
}

impl Figure {
    pub fn dot(ink: Bounds) -> Self {
        let at = ink.centre();
        Self {
            pieces: vec![Piece {
                from: at,
                to: at,
                weight: 3.0 * STEP,
            }],
            ends: vec![(at, 1.0)],
            corners: Vec::new(),
            forks: Vec::new(),
            parts: 1,
            holes: 0,
            likeness: vec![at],
            specks: vec![at],
            ink,
        }
    }

    pub(super) fn of(
        graph: &Graph,
        corners: Vec<Point>,
        ink: Bounds,
        likeness: Vec<Point>,
    ) -> Self {
        let degrees = graph.degrees();
        let (mut pieces, mut ends) = (Vec::new(), Vec::new());
        for stroke in &graph.strokes {
            pieces.extend(pieces_of(&stroke.line));
            let is_branch = stroke.nodes.iter().any(|&node| degrees[node] > 2);
            let weight = if is_branch {
                length(&stroke.line) / STUB
            } else {
                1.0
            };
            let free = stroke.nodes.iter().filter(|&&node| degrees[node] == 1);
            ends.extend(free.map(|&node| (graph.nodes[node].at, weight.min(1.0))));
        }
        let forks = graph
            .nodes
            .iter()
            .zip(&degrees)
            .filter(|(_, degree)| **degree > 2);
        Self {
            pieces,
            ends,
            corners,
            forks: forks.map(|(node, _)| node.at).collect(),
            parts: 1,
            holes: graph.holes(),
            specks: Vec::from_iter((ink.size() < 0.45).then(|| ink.centre())),
            likeness,
            ink,
        }
    }

    /// Several figures as one.
    pub fn join(figures: Vec<Self>) -> Option<Self> {
        figures.into_iter().reduce(|mut all, other| {
            all.pieces.extend(other.pieces);
            all.ends.extend(other.ends);
            all.corners.extend(other.corners);
            all.forks.extend(other.forks);
            all.likeness.extend(other.likeness);
            all.specks.extend(other.specks);
            all.parts += other.parts;
            all.holes += other.holes;
            all.ink = all.ink.union(other.ink);
            all
        })
    }

    /// A ring and a level bar that floats in it, as in Θ, with the bar reaching across. In a slim
    /// cell it would otherwise be one dot. `None` for any other parts.
    pub fn bridged(parts: &[Self]) -> Option<Self> {
        let (ring, bar) = match parts {
            [ring, bar] | [bar, ring] if (ring.holes, bar.holes) == (1, 0) => (ring, bar),
            _ => return None,
        };
        let (outer, inner) = (ring.bounds(), bar.ink);
        let is_bar = inner.width() > 1.2 * inner.height() && inner.width() > 0.3 * outer.width();
        let is_central = inner.centre().distance(outer.centre()) < 0.1 * outer.height();
        if !(is_bar && is_central && inner.width() < outer.width()) {
            return None;
        }
        let sides = [outer.left, outer.right].map(|x| point(x, inner.centre().y));
        let mut whole = ring.clone();
        whole.pieces.extend(pieces_of(&sides));
        whole.forks.extend(sides);
        whole.likeness.extend(&bar.likeness);
        whole.holes = 2;
        Some(whole)
    }

    /// The box around the skeleton.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.pieces.iter().flat_map(|piece| [piece.from, piece.to])).unwrap_or(self.ink)
    }

    /// Whether a stroke ends below the baseline.
    pub fn hangs(&self) -> bool {
        self.ends.iter().any(|(at, _)| at.y > 0.04)
    }

    pub fn is_dots(&self) -> bool {
        self.pieces.iter().all(|piece| piece.from == piece.to)
    }

    /// The figure pressed into a vertical line.
    pub fn upright(mut self) -> Self {
        let middle = self.ink.centre().x;
        self.move_points(|at| point(middle, at.y));
        self
    }

    /// Moves the figure to the right.
    pub fn shift(&mut self, by: f32) {
        self.move_points(|at| point(at.x + by, at.y));
        (self.ink.left, self.ink.right) = (self.ink.left + by, self.ink.right + by);
    }

    pub fn move_points(&mut self, moved: impl Fn(Point) -> Point) {
        let pieces = self
            .pieces
            .iter_mut()
            .flat_map(|piece| [&mut piece.from, &mut piece.to]);
        let ends = self.ends.iter_mut().map(|(at, _)| at);
        for at in pieces
            .chain(ends)
            .chain(&mut self.corners)
            .chain(&mut self.forks)
            .chain(&mut self.specks)
        {
            *at = moved(*at);
        }
    }

    /// How often the line changes between rising and falling, from left to right.
    pub fn turns(&self) -> usize {
        let mut pieces = self.pieces.clone();
        pieces.sort_by(|a, b| a.middle().x.total_cmp(&b.middle().x));
        let headings = pieces.iter().map(|piece| piece.from.direction(piece.to));
        let sloping = headings.filter(|heading| heading.y.abs() > 0.15);
        let mut rising: Vec<bool> = sloping.map(|heading| heading.x * heading.y < 0.0).collect();
        rising.dedup();
        rising.len().saturating_sub(1)
    }

    /// How many strokes a line down the middle crosses.
    pub fn storeys(&self) -> usize {
        let middle = self.bounds().centre().x + 0.02;
        let crosses = |piece: &&Piece| (piece.from.x < middle) != (piece.to.x < middle);
        self.pieces.iter().filter(crosses).count()
    }

    /// Takes off what hangs below a level.
    pub fn split_off(&mut self, level: f32) -> Self {
        let mut lower = self.clone();
        for (half, is_upper) in [(&mut *self, true), (&mut lower, false)] {
            let keep = |at: Point| (at.y < level) == is_upper;
            half.pieces.retain(|piece| keep(piece.middle()));
            half.ends.retain(|&(at, _)| keep(at));
            half.likeness.retain(|&at| keep(at));
            half.corners.retain(|&at| keep(at));
        }
        self.ink.bottom = level;
        (lower.ink, lower.parts, lower.holes) = (lower.bounds(), 1, 0);
        lower
    }

    /// Whether the left half mirrors the right.
    pub fn is_symmetric(&self) -> bool {
        let bounds = self.bounds();
        let points: Vec<Point> = self.pieces.iter().map(Piece::middle).collect();
        let mirrored = |at: &Point| point(bounds.left + bounds.right - at.x, at.y);
        let reach = (0.4 * bounds.height()).clamp(0.03, 0.055);
        // The n of some fonts is symmetric but for its square corner.
        let is_matched = |at: Point| {
            points
                .iter()
                .chain(&self.corners)
                .any(|near| near.distance(at) < 0.07)
        };
        lies_along(points.iter().map(mirrored), &points, reach)
            && self.corners.iter().map(mirrored).all(is_matched)
    }

    /// Whether each skeleton lies within `reach` of the other.
    pub fn resembles(&self, other: &Self, reach: f32) -> bool {
        let along = |a: &Self, b: &Self| {
            let shift = b.ink.centre().x - a.ink.centre().x;
            lies_along(
                a.likeness.iter().map(|at| point(at.x + shift, at.y)),
                &b.likeness,
                reach,
            )
        };
        (self.parts, self.holes) == (other.parts, other.holes)
            && along(self, other)
            && along(other, self)
    }
}

fn pieces_of(line: &[Point]) -> Vec<Piece> {
    let piece = |pair: &[Point]| Piece {
        from: pair[0],
        to: pair[1],
        weight: pair[0].distance(pair[1]),
    };
    resample(line, STEP).windows(2).map(piece).collect()
}

/// Whether every point is within `reach` of one of the others.
fn lies_along(mut points: impl Iterator<Item = Point>, others: &[Point], reach: f32) -> bool {
    points.all(|at| {
        others
            .iter()
            .any(|near| near.distance_squared(at) < squared(reach))
    })
}
