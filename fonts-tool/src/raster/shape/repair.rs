//! Undoes what thinning does to ends and forks, and opens up what is too dense for the cell.

use super::graph::{Graph, Stroke};
use crate::raster::geometry::{length, point, resample};

/// The share of its height over which an upright stroke of a w slants into its v.
const KNEE: f32 = 0.25;

/// How much of a curling tail is taken off, in cap heights.
const CURL: f32 = 0.1;

impl Graph {
    /// A stroke that joins a stem pulls a dent into it. This runs the stem straight through.
    pub fn straighten_forks(&mut self) {
        for node in 0..self.nodes.len() {
            let meeting = self.turn_away_from(node);
            let &[a, b, c] = &meeting[..] else { continue };
            let arms = [a, b, c].map(|stroke| self.arm(stroke, 0.88 * self.nodes[node].radius));
            let choices = [(0, 1, 2), (0, 2, 1), (1, 2, 0)].into_iter();
            let stems = choices.filter_map(|(a, b, side)| {
                let (a, b) = (arms[a].as_ref()?, arms[b].as_ref()?);
                Some((a.heading.dot(b.heading), a, b, side))
            });
            let straightest = stems.min_by(|a, b| a.0.total_cmp(&b.0));
            let Some((_, a, b, side)) = straightest.filter(|stem| stem.0 < -0.85) else {
                continue;
            };
            let (along, at) = (a.from.direction(b.from), self.nodes[node].at);
            let joint = a.from.ahead(along, at.dot(along) - a.from.dot(along));
            self.bend(a, joint);
            self.bend(b, joint);
            match &arms[side] {
                Some(arm) => self.bend(arm, joint),
                None => self.strokes[meeting[side]].line[0] = joint,
            }
            self.nodes[node].at = joint;
        }
    }

    /// Cuts back ends that swerve into a corner of the ink, and hooks that would close the mouth
    /// of a c or a 6.
    pub fn trim(&mut self) {
        let degrees = self.degrees();
        for stroke in &mut self.strokes {
            for _ in 0..2 {
                stroke.reverse();
                if degrees[stroke.nodes[0]] == 1 {
                    stroke.cut(stroke.taper());
                    stroke.cut(stroke.hook());
                    self.nodes[stroke.nodes[0]].at = stroke.line[0];
                }
            }
        }
    }

    /// Shortens a tail that curls back beside a loop, as in 6 and 9. Run out to the side of the
    /// cell, it makes them look like G and g.
    pub fn shorten_curls(&mut self) {
        let degrees = self.degrees();
        let tips = (0..self.nodes.len()).filter(|&node| degrees[node] == 1);
        let (&[tip], 1) = (&Vec::from_iter(tips)[..], self.holes()) else {
            return;
        };
        let &[tail] = &self.turn_away_from(tip)[..] else {
            return;
        };
        let tail = &mut self.strokes[tail];
        if tail.detour() > 1.1 && length(&tail.line) > 0.5 {
            tail.cut(tail.beyond(CURL).unwrap_or(0));
            self.nodes[tip].at = tail.line[0];
        }
    }

    /// Makes a short diagonal that leaves a corner, as in ✓, at least `least` long.
    pub fn lengthen_flicks(&mut self, least: f32) {
        let degrees = self.degrees();
        for node in (0..self.nodes.len()).filter(|&node| degrees[node] == 2) {
            let &[long, flick] = &self.turn_away_from(node)[..] else {
                continue;
            };
            let (at, stroke) = (self.nodes[node].at, &self.strokes[flick]);
            let (heading, other) = (at.direction(stroke.end()), &self.strokes[long]);
            let is_short = degrees[stroke.nodes[1]] == 1 && at.distance(stroke.end()) < least;
            let is_sharp = other.detour() < 1.1
                && at.distance(other.end()) > 2.0 * least
                && at.direction(other.end()).dot(heading) > -0.1;
            if is_short && is_sharp && heading.squareness() < 0.92 {
                self.redraw(flick, at, at.ahead(heading, least));
            }
        }
    }

    /// Shortens the middle of a zigzag, as in M and W, to at most `depth`. There is no room for
    /// four steep strokes side by side.
    pub fn open_zigzags(&mut self, depth: f32, columns: usize) {
        let degrees = self.degrees();
        for node in 0..self.nodes.len() {
            let meeting = self.turn_away_from(node);
            let &[a, b] = &meeting[..] else { continue };
            let apex = self.nodes[node].at;
            let foot = |stroke: &Stroke| {
                let foot = self.nodes[stroke.nodes[1]].at;
                let is_steep = (0.1..0.65).contains(&apex.direction(foot).x.abs());
                (degrees[stroke.nodes[1]] > 1 && stroke.detour() < 1.1 && is_steep).then_some(foot)
            };
            let (Some(left), Some(right)) = (foot(&self.strokes[a]), foot(&self.strokes[b])) else {
                continue;
            };
            let base = left.towards(right, 0.5);
            let share = depth / (apex.y - base.y).abs();
            if share < 1.0 && self.holes() == 0 && (left.y - right.y).abs() < 0.5 * depth {
                let apex = base.towards(apex, share);
                self.redraw(a, apex, left);
                self.redraw(b, apex, right);
                if columns < 7 {
                    [a, b].into_iter().for_each(|inner| self.stand_up(inner));
                }
            }
        }
    }

    /// Where an inner stroke of a zigzag meets an outer one that slants, as in w, this makes both
    /// upright down to a small v. Each then has a column of its own.
    fn stand_up(&mut self, inner: usize) {
        let foot = self.strokes[inner].nodes[1];
        let meeting = self.turn_away_from(foot);
        let &[a, b] = &meeting[..] else { return };
        let (at, outer) = (self.nodes[foot].at, &self.strokes[a + b - inner]);
        if at.direction(outer.end()).x.abs() < 0.15 {
            return;
        }
        let rise = (outer.end().y - at.y) * KNEE;
        for stroke in meeting {
            let Stroke { line, radii, .. } = &mut self.strokes[stroke];
            let end = line[line.len() - 1];
            let knee = point(end.x, at.y + rise);
            *line = resample(&[at, knee, end], 0.02);
            radii.resize(line.len(), radii[0]);
        }
    }
}

impl Stroke {
    /// How many points at the start lie where the ink narrows to a corner.
    fn taper(&self) -> usize {
        let inside = self.beyond(self.width()).unwrap_or(0);
        let inside = inside.min(self.line.len() / 2);
        let full = 0.8 * self.radii[inside];
        self.radii[..inside]
            .iter()
            .take_while(|&&radius| radius < full)
            .count()
    }

    /// How many points to take off the start because it curls.
    fn hook(&self) -> usize {
        let [Some(cut), Some(near), Some(far)] = [0.04, 0.12, 0.3].map(|reach| self.beyond(reach))
        else {
            return 0;
        };
        let [start, near, far] = [0, near, far].map(|at| self.line[at]);
        let curls = start.direction(near).dot(near.direction(far)) < 0.85;
        if curls { cut } else { 0 }
    }

    /// Drops points from the start, but keeps two.
    fn cut(&mut self, points: usize) {
        let points = points.min(self.line.len() - 2);
        self.line.drain(..points);
        self.radii.drain(..points);
    }
}
