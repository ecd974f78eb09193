//! How a glass looks: the shape of its dots, and its colours.

use embedded_graphics::pixelcolor::Rgb888;

/// The colours of a glass. Sheets only name them, so the shades are estimates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colors {
    pub(super) ink: Rgb888,
    pub(super) ground: Rgb888,
}

impl Colors {
    /// Black on yellow-green.
    pub const GREEN: Self = Self::new(Rgb888::new(20, 32, 14), Rgb888::new(164, 198, 46));
    /// White on blue.
    pub const BLUE: Self = Self::new(Rgb888::new(238, 244, 255), Rgb888::new(24, 54, 204));
    /// Dark blue on grey, as with no backlight.
    pub const GREY: Self = Self::new(Rgb888::new(30, 36, 72), Rgb888::new(164, 174, 164));
    /// Black on white.
    pub const WHITE: Self = Self::new(Rgb888::new(16, 18, 24), Rgb888::new(228, 234, 238));
    /// Black on amber.
    pub const AMBER: Self = Self::new(Rgb888::new(36, 20, 6), Rgb888::new(244, 164, 36));
    /// White on black.
    pub const BLACK: Self = Self::new(Rgb888::new(236, 240, 244), Rgb888::new(12, 14, 20));

    /// The colours of a dot that is on, and of the bare glass.
    pub const fn new(ink: Rgb888, ground: Rgb888) -> Self {
        Self { ink, ground }
    }
}

/// How a [`Glass`](crate::Glass) of any size is painted.
///
/// ```
/// use dotglass_sim::{Colors, Emulator, Look};
///
/// let glass = Emulator::hd44780(Default::default()).glass();
/// println!("{}", Look::CELLS.with_colors(Colors::AMBER).terminal(&glass));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// Width and height in micrometres, like the pitches.
    pub(super) dot: [u32; 2],
    pub(super) pitch: [u32; 2],
    /// Of the 5x8 cells, on a character display.
    pub(super) cell_pitch: Option<[u32; 2]>,
    pub(super) colors: Colors,
}

impl Look {
    /// A graphic display, with the square dots and the colours of the MC144032C.
    pub const DOTS: Self = Self {
        dot: [380, 380],
        pitch: [420, 420],
        cell_pitch: None,
        colors: Colors::GREEN,
    };

    /// A character display, with the cells and the colours of the MCCOG21605D6W.
    pub const CELLS: Self = Self {
        dot: [480, 540],
        pitch: [530, 590],
        cell_pitch: Some([3000, 5070]),
        colors: Colors::BLUE,
    };

    /// Sets the colours.
    #[must_use]
    pub const fn with_colors(self, colors: Colors) -> Self {
        Self { colors, ..self }
    }
}
