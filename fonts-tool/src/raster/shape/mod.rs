//! From an outline to the strokes that a pen would draw.

mod arrows;
mod corners;
mod figure;
mod fill;
mod graph;
mod ink;
mod prune;
mod repair;

pub use figure::{Figure, Piece};
use graph::Graph;
pub use ink::Ink;

use super::{
    font::{Metrics, Outline},
    geometry::{Bounds, Point, length},
};

/// In fewer columns than this, some shapes have to be simplified.
pub const NARROW: usize = 9;

/// Past these counts a glyph is a texture or a picture, with no strokes to follow.
const MAX_PARTS: usize = 24;
const MAX_STROKES: usize = 200;
const MAX_PIECES: usize = 600;

pub enum Shape {
    /// One figure for each connected part.
    Strokes(Vec<Figure>),
    /// An area, such as ♥, which its skeleton would not show.
    Solid(Ink, Bounds),
}

impl Shape {
    /// `None` if the glyph is blank. In few `columns`, some shapes are simplified.
    pub fn of(outline: &Outline, metrics: &Metrics, columns: usize) -> Option<Self> {
        let ink = fill::fill(outline, metrics)?;
        let parts = ink.parts();
        let bounds = parts
            .iter()
            .map(|part| ink.bounds(part))
            .reduce(Bounds::union)?;
        Some(match figures(&ink, &parts, metrics, columns) {
            Some(figures) => Self::Strokes(figures),
            None => Self::Solid(ink, bounds),
        })
    }
}

fn figures(
    ink: &Ink,
    parts: &[Vec<usize>],
    metrics: &Metrics,
    columns: usize,
) -> Option<Vec<Figure>> {
    if parts.len() > MAX_PARTS {
        return None;
    }
    let (mut thin, mut depth) = (ink.clone(), vec![0; ink.pixels.len()]);
    let mut figures = Vec::new();
    for part in parts {
        let (deepest, mean) = ink.measure_depth(part, &mut depth);
        // Strokes that cross are deep in one spot. An area is deep all over.
        let too_deep = (1.05 * metrics.stroke).clamp(0.15, 0.24);
        if deepest > too_deep && mean > 0.38 * too_deep {
            return None;
        }
        let bounds = ink.bounds(part);
        if bounds.size() < 2.9 * deepest {
            figures.push(Figure::dot(bounds));
            continue;
        }
        let pixels = thin.thin(part);
        let graph = Graph::trace(&thin, &pixels, &depth);
        if graph.strokes.len() > MAX_STROKES {
            return None;
        }
        figures.push(redraw(graph, ink, bounds, metrics, columns));
    }
    let pieces: usize = figures.iter().map(|figure| figure.pieces.len()).sum();
    (pieces <= MAX_PIECES).then_some(figures)
}

/// Turns what thinning left of a part into clean strokes.
fn redraw(
    mut graph: Graph,
    ink: &Ink,
    bounds: Bounds,
    metrics: &Metrics,
    columns: usize,
) -> Figure {
    let narrow = columns < NARROW;
    let lines = graph.strokes.iter().flat_map(|stroke| &stroke.line);
    let likeness: Vec<Point> = lines.step_by(2).copied().collect();
    graph.merge_forks();
    graph.smooth();
    // A slim letter has room for its serifs, and I, l and 1 need them to differ.
    let is_slim = bounds.width() < 0.5;
    let levels = [bounds.top, bounds.bottom, 0.0, -metrics.x_height];
    let keeps_serifs = is_slim || bounds.width() < 0.58 * bounds.height();
    let levels = if keeps_serifs { &[][..] } else { &levels };
    graph.prune_slabs(levels, bounds.width());
    graph.prune(levels);
    if let Some(heads) = graph.enlarge_arrowheads(if narrow { 0.29 } else { 0.2 }) {
        return Figure::of(&graph, Vec::new(), bounds.union(heads), likeness);
    }
    // A serif on one side only is no branch until its turn has been found.
    graph.split_at_turns(ink);
    graph.prune(levels);
    graph.prune_beaks(bounds);
    if graph
        .strokes
        .iter()
        .map(|stroke| length(&stroke.line))
        .sum::<f32>()
        < 0.03
    {
        return Figure::dot(bounds);
    }
    let corners = graph.sharpen(ink);
    graph.straighten_forks();
    // Accents and slim letters have no length to lose.
    if !is_slim {
        graph.trim();
    }
    if narrow {
        graph.lengthen_flicks(0.22);
        let share = if columns < 7 { 0.5 } else { 0.7 };
        graph.open_zigzags(share * (bounds.height() - metrics.stroke), columns);
        if columns < 7 && bounds.top < -0.9 {
            graph.shorten_curls();
        }
    }
    let mut corners: Vec<Point> = corners.iter().map(|&node| graph.nodes[node].at).collect();
    if !is_slim {
        corners.extend(graph.square_corners(ink, bounds));
    }
    Figure::of(&graph, corners, bounds, likeness)
}
