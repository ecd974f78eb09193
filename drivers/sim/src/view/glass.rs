//! The dots on a display.

use std::fmt;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;

/// What a display shows at one moment. The ST7032i's cells are packed, with no gaps.
///
/// It prints as ASCII art, `#` for on and `.` for off. Two are equal if their dots are.
#[derive(Clone)]
pub struct Glass {
    size: Size,
    /// Row by row: each dot as it is, and as it is while the cursor blinks.
    dots: Vec<(bool, bool)>,
    drive: f32,
}

impl Glass {
    pub(crate) fn paint(size: Size, dot: impl Fn(u32, u32) -> (bool, bool)) -> Self {
        let mut dots = Vec::with_capacity(size.width as usize * size.height as usize);
        for y in 0..size.height {
            dots.extend((0..size.width).map(|x| dot(x, y)));
        }
        Self {
            size,
            dots,
            drive: 1.0,
        }
    }

    pub(crate) fn with_drive(self, drive: f32) -> Self {
        Self { drive, ..self }
    }

    /// Whether a dot is on. False outside the glass.
    pub(crate) fn is_on(&self, x: u32, y: u32) -> bool {
        let inside = x < self.size.width && y < self.size.height;
        inside && self.dots[y as usize * self.size.width as usize + x as usize].0
    }

    #[cfg(feature = "live")]
    pub(crate) fn is_blank(&self) -> bool {
        !self.dots.iter().any(|&(dot, _)| dot)
    }

    /// The dot at `point`, or `None` outside the glass.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let inside = self.bounding_box().contains(point);
        inside.then(|| self.is_on(point.x as u32, point.y as u32).into())
    }

    /// The glass during the other half of the cursor's blink.
    #[must_use]
    pub fn blinked(&self) -> Self {
        let dots = self.dots.iter().map(|&(now, other)| (other, now)).collect();
        Self { dots, ..*self }
    }

    /// The voltage across the liquid crystal, as a share of what the sheet's settings give. Below
    /// about 0.8 the picture is too faint to read, and above 1.2 the unlit dots darken.
    pub fn drive(&self) -> f32 {
        self.drive
    }

    /// The dots, for embedded-graphics-simulator.
    pub fn to_display(&self) -> SimulatorDisplay<BinaryColor> {
        let mut display = SimulatorDisplay::new(self.size);
        let dots = self.dots.iter().map(|&(dot, _)| dot.into());
        let Ok(()) = display.fill_contiguous(&self.bounding_box(), dots);
        display
    }
}

impl From<&SimulatorDisplay<BinaryColor>> for Glass {
    fn from(display: &SimulatorDisplay<BinaryColor>) -> Self {
        Self::paint(display.size(), |x, y| {
            let dot = display.get_pixel(Point::new(x as i32, y as i32)).is_on();
            (dot, dot)
        })
    }
}

impl OriginDimensions for Glass {
    fn size(&self) -> Size {
        self.size
    }
}

impl PartialEq for Glass {
    fn eq(&self, other: &Self) -> bool {
        let mut pairs = self.dots.iter().zip(&other.dots);
        self.size == other.size && pairs.all(|(ours, theirs)| ours.0 == theirs.0)
    }
}

impl fmt::Display for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..self.size.height {
            let row = (0..self.size.width).map(|x| if self.is_on(x, y) { '#' } else { '.' });
            writeln!(f, "{}", row.collect::<String>())?;
        }
        Ok(())
    }
}

impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}
