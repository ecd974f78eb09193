//! Comparing the glass with what a test expects.

use std::{fmt, path::Path};

use embedded_graphics::prelude::*;
use image::{GrayImage, Luma};

use crate::{FileError, Glass, view::write_png};

/// Why the glass is not as expected. It prints, also through `unwrap`, as a picture of the
/// difference: `+` is a dot that should be off, and `-` one that should be on.
#[derive(Clone, PartialEq, Eq)]
pub struct Mismatch(String);

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Mismatch {}

impl Glass {
    /// Compares with another glass, such as one made from a `SimulatorDisplay`.
    pub fn compare(&self, expected: &Self) -> Result<(), Mismatch> {
        let (ours, theirs) = (self.size(), expected.size());
        if ours != theirs {
            let sizes = format!("the glass is {ours} dots and the expected picture {theirs}");
            return Err(Mismatch(sizes));
        }
        let differs = |at: &Point| self.pixel(*at) != expected.pixel(*at);
        let wrong: Vec<Point> = self.bounding_box().points().filter(differs).collect();
        let Some(Point { x, y }) = wrong.first() else {
            return Ok(());
        };
        let mut report = format!(
            "wrong dots: {}, the first at ({x}, {y}); + should be off, - should be on",
            wrong.len()
        );
        for y in 0..ours.height {
            report.push('\n');
            report.extend((0..ours.width).map(|x| {
                match (self.is_on(x, y), expected.is_on(x, y)) {
                    (true, true) => '#',
                    (true, false) => '+',
                    (false, true) => '-',
                    (false, false) => '.',
                }
            }));
        }
        Err(Mismatch(report))
    }

    /// Compares with ASCII art: `#` for on and `.` for off, from the top left. Dots that the art
    /// does not reach must be off. Spaces, blank lines and a byte-order mark are ignored.
    ///
    /// ```
    /// use dotglass::sed1520::Panel;
    /// use dotglass_sim::Preview;
    /// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
    ///
    /// let mut preview = Preview::of(Panel::WG12232A);
    /// Pixel(Point::new(2, 1), BinaryColor::On).draw(&mut preview)?;
    /// preview.flush()?;
    /// preview.glass().compare_art("
    ///     ...
    ///     ..#
    /// ")?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn compare_art(&self, art: &str) -> Result<(), Mismatch> {
        let mut rows: Vec<Vec<bool>> = Vec::new();
        for (line, number) in art.trim_start_matches('\u{FEFF}').lines().zip(1..) {
            let marks = line.chars().filter(|mark| !mark.is_whitespace());
            let row = marks.map(|mark| match mark {
                '#' | '.' => Ok(mark == '#'),
                _ => Err(Mismatch(format!(
                    "line {number} of the art has {mark:?}: use # and ."
                ))),
            });
            rows.extend(Some(row.collect::<Result<Vec<bool>, _>>()?).filter(|row| !row.is_empty()));
        }
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let size = Size::new(width as u32, rows.len() as u32);
        if size.component_max(self.size()) != self.size() {
            let sizes = format!("the art is {size} dots and the glass only {}", self.size());
            return Err(Mismatch(sizes));
        }
        self.compare(&Self::paint(self.size(), |x, y| {
            let dot = rows.get(y as usize).and_then(|row| row.get(x as usize)) == Some(&true);
            (dot, dot)
        }))
    }

    /// Compares with a PNG of one pixel a dot, in which dark is on, as [`save_png`](Self::save_png)
    /// writes it.
    pub fn compare_png(&self, path: impl AsRef<Path>) -> Result<(), Mismatch> {
        let path = path.as_ref();
        let named = |cause: &dyn fmt::Display| Mismatch(format!("{}: {cause}", path.display()));
        let image = image::open(path)
            .map_err(|cause| named(&cause))?
            .into_luma_alpha8();
        let expected = Self::paint(Size::new(image.width(), image.height()), |x, y| {
            let [luma, alpha] = image.get_pixel(x, y).0;
            let dot = luma < 128 && alpha >= 128;
            (dot, dot)
        });
        self.compare(&expected).map_err(|cause| named(&cause))
    }

    /// Saves the bare dots, one pixel each and black for on. For a picture that looks like the
    /// module, see [`Module::paint`](crate::Module::paint).
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        let Size { width, height } = self.size();
        let luma = |x: u32, y: u32| Luma([if self.is_on(x, y) { 0 } else { u8::MAX }]);
        write_png(
            &GrayImage::from_fn(width, height, luma).into(),
            path.as_ref(),
        )
    }
}
