//! A picture of any size as a glyph.

use super::ink::Ink;
use crate::{
    raster,
    sizing::{Line, REACH, Sizing},
    sprite::Sprite,
};

/// Scaled ink counts for this much. At two thirds of its size, a line of two pixels covers just
/// over half of the dot inside each of its corners, which would show as a bump.
const LEAN: f32 = 0.88;

/// A stroke that is thinner than this, in dots, would be lost.
const THIN: f32 = 0.7;

pub struct Scaled {
    pub glyph: Sprite,
    /// Whether its strokes had to be thickened, which loses detail.
    #[cfg_attr(
        not(feature = "svg"),
        expect(dead_code, reason = "a scaled bitmap always warns")
    )]
    pub is_too_fine: bool,
}

/// The picture with a dot for each pixel, or for each square of pixels if it was enlarged. `None`
/// if that does not fit.
pub fn copied(ink: &Ink, sizing: Sizing) -> Option<Sprite> {
    let (width, height) = ink.0.dimensions();
    let Sizing::Cell(cell) = sizing else {
        let fits = width.max(height) < REACH as u32;
        return fits.then(|| placed(ink.dots(), (width as i32, height as i32), sizing))?;
    };
    // At a smaller factor, the picture would be larger than the cell both ways.
    let least = (width.div_ceil(cell.width as u32)).min(height.div_ceil(cell.height as u32));
    (least.max(1)..=width.min(height)).find_map(|factor| {
        let Ink(picture) = &ink.reduced(factor)?;
        let canvas = (picture.width() as i32, picture.height() as i32);
        let dots = ink
            .dots()
            .map(|(x, y)| (x / factor as i32, y / factor as i32));
        placed(dots, canvas, sizing)
    })
}

/// The picture by coverage, with the icon's outer edges on the grid.
///
/// Its canvas covers the cell, so that a family of icons keeps one scale, unless the icon would
/// then not fit. At a size, the canvas is that many dots high.
pub fn scaled(ink: &Ink, sizing: Sizing) -> Scaled {
    let canvas = [ink.0.width(), ink.0.height()].map(|side| side as f32);
    let shape = Sprite::of(ink.dots(), 0);
    let corner = [shape.left, shape.top].map(|at| at as f32);
    let extent = [shape.width, shape.height()].map(|side| side.max(1) as f32);
    let (room, covering) = match sizing {
        Sizing::Cell(cell) => {
            let room = [cell.width as f32, cell.height as f32];
            (room, (room[0] / canvas[0]).max(room[1] / canvas[1]))
        }
        Sizing::Em(size) => ([REACH as f32 - 1.0; 2], size as f32 / canvas[1]),
    };
    let scale = covering.min(room[0] / extent[0]).min(room[1] / extent[1]);
    let counts = extent.map(|side| (side * scale).round().max(1.0));
    let span = |axis: usize, dot: usize| {
        let edge = |dot: usize| corner[axis] + extent[axis] * dot as f32 / counts[axis];
        edge(dot)..edge(dot + 1)
    };
    // Strokes that are thinner than a dot count as if they nearly filled one.
    let stroke = ink.stroke_width() * scale;
    let gain = if stroke < THIN { LEAN / stroke } else { LEAN };
    let share = |x, y| (gain * ink.share(span(0, x), span(1, y))).min(1.0);
    let row = |y| (0..counts[0] as usize).map(|x| share(x, y)).collect();
    let shares: Vec<Vec<f32>> = (0..counts[1] as usize).map(row).collect();
    let mut dots = Vec::from_iter(raster::covered(&shares));
    // A hairline beside a filled part, such as the stem of an umbrella, keeps a dot in each row.
    for (y, row) in shares.iter().enumerate() {
        let fullest = row.iter().copied().fold(0.1, f32::max);
        let is_narrow = row.iter().sum::<f32>() < 2.2 * fullest;
        if is_narrow && !dots.iter().any(|dot| dot.1 == y) {
            dots.extend(
                row.iter()
                    .position(|&share| share == fullest)
                    .map(|x| (x, y)),
            );
        }
    }

    let [left, top] = corner.map(|at| (at * scale).round() as i32);
    let [width, height] = canvas.map(|side| (side * scale).round() as i32);
    let dots = dots
        .into_iter()
        .map(|(x, y)| (left + x as i32, top + y as i32));
    Scaled {
        glyph: placed(dots, (width, height), sizing).expect("the scale makes it fit"),
        is_too_fine: stroke < THIN && !shape.is_blank(),
    }
}

/// The dots of a canvas, which stands on the baseline. `None` if they do not fit the cell.
///
/// In a cell the canvas is centred. Where it is larger than the cell, the dots are.
fn placed(
    dots: impl Iterator<Item = (i32, i32)>,
    (width, height): (i32, i32),
    sizing: Sizing,
) -> Option<Sprite> {
    let Sizing::Cell(cell) = sizing else {
        return Some(Sprite::of(dots.map(|(x, y)| (x, y - height)), width + 1));
    };
    let shape = Sprite::of(dots, 0);
    let (columns, rows) = (cell.width as i32, cell.height as i32);
    let left = match width <= columns {
        true => (columns - width) / 2,
        false => (columns - shape.width) / 2 - shape.left,
    };
    let top = match height <= rows {
        true => (Line::of_cell(cell).ascent - height).max(0),
        false => (rows - shape.height()) / 2 - shape.top,
    };
    Some(Sprite::of_cell(&shape.placed(cell, (left, top))?, cell))
}
