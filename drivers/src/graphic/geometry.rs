//! Where a dot lies in the frame, under any rotation.

use embedded_graphics::geometry::{Point, Size};

/// How far the picture is turned clockwise on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0 = 0,
    /// The picture's top is at the glass's right edge.
    Deg90 = 1,
    /// Upside down.
    Deg180 = 2,
    /// The picture's top is at the glass's left edge.
    Deg270 = 3,
}

/// Dot (x, y) is bit `origin + x * step_x + y * step_y` of the frame. One step is 1 or -1.
///
/// No frame has over 8192 bits, so a bit's number fits any `usize`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Geometry {
    pub origin: i16,
    pub step_x: i16,
    pub step_y: i16,
    pub width: u16,
    pub height: u16,
    rotation: Rotation,
    mirrored: bool,
}

impl Geometry {
    pub const fn new(origin: i16, step_x: i16, step_y: i16, width: u16, height: u16) -> Self {
        Self {
            origin,
            step_x,
            step_y,
            width,
            height,
            rotation: Rotation::Deg0,
            mirrored: false,
        }
    }

    pub fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }

    /// The bit of a dot that is on the canvas.
    pub fn bit(&self, x: u32, y: u32) -> usize {
        let across = x.cast_signed() * i32::from(self.step_x);
        let down = y.cast_signed() * i32::from(self.step_y);
        (i32::from(self.origin) + across + down) as usize
    }

    pub fn locate(&self, point: Point) -> Option<usize> {
        let (x, y) = (point.x.cast_unsigned(), point.y.cast_unsigned());
        (x < self.width.into() && y < self.height.into()).then(|| self.bit(x, y))
    }

    /// Bits from one line of the frame to the next.
    pub fn stride(&self) -> u16 {
        self.step_x.unsigned_abs().max(self.step_y.unsigned_abs())
    }

    /// Whether the picture's rows are the glass's columns.
    pub fn is_sideways(&self) -> bool {
        matches!(self.rotation, Rotation::Deg90 | Rotation::Deg270)
    }

    pub fn set_rotation(&mut self, rotation: Rotation) {
        let mirrored = self.mirrored;
        self.set_mirrored(false);
        for _ in 0..(4 + rotation as u8 - self.rotation as u8) % 4 {
            self.flip();
            core::mem::swap(&mut self.step_x, &mut self.step_y);
            core::mem::swap(&mut self.width, &mut self.height);
        }
        self.rotation = rotation;
        self.set_mirrored(mirrored);
    }

    pub fn set_mirrored(&mut self, mirrored: bool) {
        if core::mem::replace(&mut self.mirrored, mirrored) != mirrored {
            self.flip();
        }
    }

    fn flip(&mut self) {
        self.origin += self.step_x * (self.width.cast_signed() - 1);
        self.step_x = -self.step_x;
    }
}
