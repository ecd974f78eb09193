//! Fills an outline along level and upright lines.
//!
//! Hints are written for a fill that looks at the middle of each dot and rescues the strokes that
//! fall between two. fontdue's coverage cannot do that, and loses a light font's hairlines.

use std::{collections::HashSet, ops::Range};

use crate::raster::{
    font::Outline,
    geometry::{Point, point},
};

/// The lines through each row of dots by which coverage is measured.
const PROBES: usize = 16;

/// The stretches of each line that lie in the ink, in ascending order.
type Stretches = Vec<Vec<Range<f32>>>;

/// The columns and rows of the dots that are on at `size` dots to the em.
///
/// The tip of a stroke gets no dot if it is thinner than `sliver` dots.
pub fn fill(outline: &Outline, size: f32, sliver: f32) -> HashSet<(i32, i32)> {
    let scaled = |at: Point| point(at.x * size, at.y * size);
    let bounds = outline.bounds;
    let lines = |from: f32, to: f32| (from * size).floor() as i32..(to * size).ceil() as i32;
    let (rows, columns) = (
        lines(bounds.top, bounds.bottom),
        lines(bounds.left, bounds.right),
    );
    let level = stretches(outline, rows.clone(), scaled);
    let upright = stretches(outline, columns.clone(), |at| scaled(at).transposed());

    let mut dots = HashSet::new();
    for (y, line) in rows.clone().zip(&level) {
        dots.extend(line.iter().flat_map(middles).map(|x| (x, y)));
    }
    rescue(&mut dots, &level, sliver, |line, x| (x, rows.start + line));
    rescue(&mut dots, &upright, sliver, |line, y| {
        (columns.start + line, y)
    });
    if dots.is_empty() && outline.stroke_width() > 0.0 {
        let centre = scaled(bounds.centre());
        dots.insert((centre.x.floor() as i32, centre.y.floor() as i32));
    }
    dots
}

/// The share of ink in each dot, row by row, with the outline stretched over that many.
pub fn coverage(outline: &Outline, columns: usize, rows: usize) -> Vec<Vec<f32>> {
    let (bounds, lines) = (outline.bounds, rows * PROBES);
    let stretched = |at: Point| {
        point(
            (at.x - bounds.left) / bounds.width().max(1e-6) * columns as f32,
            (at.y - bounds.top) / bounds.height().max(1e-6) * lines as f32,
        )
    };
    let share = |probes: &[Vec<Range<f32>>], x: f32| {
        let inside = |ink: &Range<f32>| (ink.end.min(x + 1.0) - ink.start.max(x)).max(0.0);
        let share = probes.iter().flatten().map(inside).sum::<f32>() / PROBES as f32;
        // Without the noise of rounding, a symmetric shape gets symmetric dots.
        (share * 256.0).round() / 256.0
    };
    let level = stretches(outline, 0..lines as i32, stretched);
    let row = |probes| (0..columns).map(|x| share(probes, x as f32)).collect();
    level.chunks(PROBES).map(row).collect()
}

/// The most strokes that lie side by side, and one above another.
///
/// Strokes count only where they run along each other for some way, which the tips of two do not.
pub fn most_strokes(outline: &Outline) -> (usize, usize) {
    const LINES: f32 = 32.0;
    let (bounds, scale) = (outline.bounds, LINES / outline.bounds.size().max(1e-6));
    let moved = |at: Point| point((at.x - bounds.left) * scale, (at.y - bounds.top) * scale);
    let most = |lines: Stretches| {
        let held = lines
            .windows(3)
            .filter_map(|run| run.iter().map(Vec::len).min());
        held.max().unwrap_or(0)
    };
    let lines = 0..LINES as i32;
    (
        most(stretches(outline, lines.clone(), moved)),
        most(stretches(outline, lines, |at| moved(at).transposed())),
    )
}

/// The ink along the middle of each of these rows, once the outline's points have been moved.
fn stretches(outline: &Outline, rows: Range<i32>, moved: impl Fn(Point) -> Point) -> Stretches {
    let mut crossings = vec![Vec::new(); rows.len()];
    for (a, b) in outline.edges().map(|(a, b)| (moved(a), moved(b))) {
        let first_below = |y: f32| ((y - 0.5).ceil() as i32).clamp(rows.start, rows.end);
        for row in first_below(a.y.min(b.y))..first_below(a.y.max(b.y)) {
            let at = a.towards(b, (row as f32 + 0.5 - a.y) / (b.y - a.y));
            let turn = if a.y < b.y { 1 } else { -1 };
            crossings[(row - rows.start) as usize].push((at.x, turn));
        }
    }
    let wound = |mut crossings: Vec<(f32, i32)>| {
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut ink, mut start, mut winding) = (Vec::new(), 0.0, 0);
        for (x, turn) in crossings {
            if winding == 0 {
                start = x;
            }
            winding += turn;
            if winding == 0 && x > start {
                ink.push(start..x);
            }
        }
        ink
    };
    crossings.into_iter().map(wound).collect()
}

/// The dots whose middles lie in a stretch.
fn middles(ink: &Range<f32>) -> Range<i32> {
    (ink.start - 0.5).ceil() as i32..(ink.end - 0.5).floor() as i32 + 1
}

/// Gives a dot to each stroke that passes between two middles. `dot` takes a line and a place on it.
fn rescue(
    dots: &mut HashSet<(i32, i32)>,
    lines: &Stretches,
    sliver: f32,
    dot: impl Fn(i32, i32) -> (i32, i32),
) {
    for (index, line) in lines.iter().enumerate() {
        for ink in line.iter().filter(|ink| middles(ink).is_empty()) {
            let goes_on = |index: usize| {
                let mut others = lines.get(index).into_iter().flatten();
                others.any(|other| other.start < ink.end + 1.0 && other.end > ink.start - 1.0)
            };
            let is_tip = !(goes_on(index.wrapping_sub(1)) && goes_on(index + 1));
            let (line, after) = (index as i32, middles(ink).start);
            let is_shown = [after - 1, after].map(|at| dots.contains(&dot(line, at)));
            if is_shown == [false; 2] && !(is_tip && ink.end - ink.start < sliver) {
                dots.insert(dot(line, ((ink.start + ink.end) / 2.0).floor() as i32));
            }
        }
    }
}
