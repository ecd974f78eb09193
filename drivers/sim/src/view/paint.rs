//! A picture of the glass, to scale.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;

use crate::{Glass, Look};

/// A pixel of the picture, in micrometres of glass.
const PIXEL: u32 = 70;
/// The bare glass around the dots.
const MARGIN: u32 = 20 * PIXEL;
/// The dots of a character cell.
const CELL: [u32; 2] = [5, 8];

impl Look {
    /// Paints `glass` in this look, at 0.07 mm a pixel: its colours, the shape and pitch
    /// of its dots, the gaps between cells, the faint unlit dots, and the effect of the contrast.
    pub fn paint(&self, glass: &Glass) -> SimulatorDisplay<Rgb888> {
        let (size, inks) = self.inks(glass);
        let mut picture = SimulatorDisplay::new(size);
        let pixels = inks.into_iter().map(|ink| self.blend(ink));
        let Ok(()) = picture.fill_contiguous(&picture.bounding_box(), pixels);
        picture
    }

    /// The picture's size, and how much ink each pixel has, row by row.
    pub(crate) fn inks(&self, glass: &Glass) -> (Size, Vec<f32>) {
        let columns = self.coverage(0, glass.size().width);
        let rows = self.coverage(1, glass.size().height);
        let [unlit, lit] = opacities(glass.drive());
        let size = Size::new(columns.len() as u32, rows.len() as u32);
        let shade = |across: &[(u32, f32)], down: &[(u32, f32)]| {
            let mut ink = 0.0;
            for &(y, height) in down {
                for &(x, width) in across {
                    ink += width * height * if glass.is_on(x, y) { lit } else { unlit };
                }
            }
            ink
        };
        let pixels = rows
            .iter()
            .flat_map(|down| columns.iter().map(move |across| shade(across, down)));
        (size, pixels.collect())
    }

    /// For each pixel along an axis, the dots that it overlaps, and the share of it that they cover.
    fn coverage(&self, axis: usize, dots: u32) -> Vec<Vec<(u32, f32)>> {
        let start = |dot: u32| match self.cell_pitch {
            Some(cells) => {
                MARGIN + dot / CELL[axis] * cells[axis] + dot % CELL[axis] * self.pitch[axis]
            }
            None => MARGIN + dot * self.pitch[axis],
        };
        let extent = start(dots.saturating_sub(1)) + self.dot[axis] + MARGIN;
        let mut pixels = vec![Vec::new(); extent.div_ceil(PIXEL) as usize];
        for dot in 0..dots {
            let (from, to) = (start(dot), start(dot) + self.dot[axis]);
            for pixel in from / PIXEL..to.div_ceil(PIXEL) {
                let covered = to.min((pixel + 1) * PIXEL) - from.max(pixel * PIXEL);
                pixels[pixel as usize].push((dot, covered as f32 / PIXEL as f32));
            }
        }
        pixels
    }

    pub(crate) fn blend(&self, ink: f32) -> Rgb888 {
        let mix = |channel: fn(&Rgb888) -> u8| {
            let (from, to) = (
                f32::from(channel(&self.colors.ground)),
                f32::from(channel(&self.colors.ink)),
            );
            (from + (to - from) * ink).round() as u8
        };
        Rgb888::new(mix(Rgb888::r), mix(Rgb888::g), mix(Rgb888::b))
    }
}

/// How much ink an unlit and a lit dot show. An unlit dot gets a fifth less voltage.
pub(super) fn opacities(drive: f32) -> [f32; 2] {
    [drive * 0.8, drive].map(|volts| {
        let rise = ((volts - 0.76) / 0.26).clamp(0.0, 1.0);
        rise * rise * (3.0 - 2.0 * rise)
    })
}
