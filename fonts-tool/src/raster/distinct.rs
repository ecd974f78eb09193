//! Tells apart glyphs that differ in the font but came out with the same dots.

use std::collections::{BTreeMap, HashSet};

use super::{
    fit::{Drawing, Effort, ranked},
    glyph::{Design, Glyph},
    layout::Frame,
};
use crate::bitmap::Bitmap;

/// Past this many designs on the same dots the cell is too small, and the rest are left alike.
const MAX_DESIGNS: usize = 12;

/// The cost of losing the likeness of top and bottom. A θ gets slimmer before its bar moves.
const LOPSIDED: f32 = 1.5;

/// A design, and the dots of every glyph that has it.
struct Twins<'a> {
    design: &'a Design,
    bitmaps: Vec<&'a mut Bitmap>,
}

/// Of the designs that share dots, one keeps them. Each of the others takes its best drawing that
/// no glyph has.
pub fn separate<'a>(glyphs: impl Iterator<Item = &'a mut Glyph>, frame: &Frame) {
    let mut taken = HashSet::from([Bitmap::default()]);
    let mut by_dots = BTreeMap::<_, Vec<Twins>>::new();
    for Glyph { bitmap, design, .. } in glyphs {
        taken.insert(*bitmap);
        let Some(design) = design else { continue };
        let rivals = by_dots.entry(bitmap.rows).or_default();
        match rivals
            .iter()
            .position(|twins| twins.design.resembles(design))
        {
            Some(index) => rivals[index].bitmaps.push(bitmap),
            None if rivals.len() < MAX_DESIGNS => rivals.push(Twins {
                design,
                bitmaps: vec![bitmap],
            }),
            None => {}
        }
    }
    for rivals in by_dots.into_values().filter(|rivals| rivals.len() > 1) {
        settle(rivals, &mut taken, frame);
    }
}

fn settle(rivals: Vec<Twins>, taken: &mut HashSet<Bitmap>, frame: &Frame) {
    let mut claims: Vec<(f32, Vec<Drawing>, Twins)> = Vec::new();
    for twins in rivals {
        let drawings = twins.design.draw(frame, Effort::Alternatives);
        let free = drawings
            .iter()
            .find(|drawing| !taken.contains(&drawing.bitmap));
        let loss = free.map_or(f32::MAX, |free| free.cost - drawings[0].cost);
        claims.push((loss, drawings, twins));
    }
    // A capital keeps its size and the small letter shrinks. Among equals, who loses most keeps.
    claims.sort_by(|a, b| b.0.total_cmp(&a.0));
    claims.sort_by_key(|(.., twins)| !twins.design.is_tall());
    for (_, mut drawings, twins) in claims.into_iter().skip(1) {
        if is_balanced(twins.bitmaps[0]) {
            let lopsided = drawings.iter_mut().filter(|one| !is_balanced(&one.bitmap));
            lopsided.for_each(|drawing| drawing.cost += LOPSIDED);
            drawings = ranked(drawings);
        }
        if let Some(free) = drawings.iter().find(|drawing| taken.insert(drawing.bitmap)) {
            twins
                .bitmaps
                .into_iter()
                .for_each(|bitmap| *bitmap = free.bitmap);
        }
    }
}

/// Whether the top of the dots mirrors their bottom.
fn is_balanced(bitmap: &Bitmap) -> bool {
    let rows = bitmap.rows.iter().filter(|&&row| row != 0);
    rows.clone().eq(rows.rev())
}
