//! The modules, as their sheets give them.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics_simulator::SimulatorDisplay;

use crate::{Colors, Glass, Look, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Controller {
    St7920,
    Sed1520,
    St7032i,
}

/// A display module: its controller and its look.
///
/// The sizes are those of each module's datasheet. The sheets only name the colours, so the
/// shades, and how they fade with the contrast, are estimates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    name: &'static str,
    pub(crate) controller: Controller,
    look: Look,
}

impl Module {
    /// Midas MC144032C6WC-SPTLY: ST7920, 144x32, black on yellow-green.
    pub const MC144032C: Self = Self {
        name: "MC144032C",
        controller: Controller::St7920,
        look: Look::DOTS,
    };

    /// Winstar WG12232A-NGA-N: two SED1520s, 122x32, dark on grey.
    pub const WG12232A: Self = Self {
        name: "WG12232A",
        controller: Controller::Sed1520,
        look: Look {
            dot: [400, 450],
            pitch: [440, 490],
            cell_pitch: None,
            colors: Colors::GREY,
        },
    };

    /// Midas MCCOG21605D6W-BNMLWI: ST7032i, 16x2, white on blue.
    pub const MCCOG21605D6W: Self = Self {
        name: "MCCOG21605D6W",
        controller: Controller::St7032i,
        look: Look::CELLS,
    };

    /// Midas MCCOG21605C6W-FPTLWI: ST7032i, 16x2, black on white.
    pub const MCCOG21605C6W: Self = Self {
        name: "MCCOG21605C6W",
        controller: Controller::St7032i,
        look: Look {
            dot: [550, 650],
            pitch: [600, 700],
            cell_pitch: Some([3550, 5950]),
            colors: Colors::WHITE,
        },
    };

    /// Winstar WO1602I: ST7032i, 16x2, black on grey, with no backlight.
    pub const WO1602I: Self = Self {
        name: "WO1602I",
        controller: Controller::St7032i,
        look: Look {
            dot: [360, 430],
            pitch: [410, 480],
            cell_pitch: Some([2400, 4190]),
            colors: Colors::new(Rgb888::new(22, 24, 24), Rgb888::new(156, 162, 152)),
        },
    };

    /// All of the above.
    pub const ALL: &[Self] = &[
        Self::MC144032C,
        Self::WG12232A,
        Self::MCCOG21605D6W,
        Self::MCCOG21605C6W,
        Self::WO1602I,
    ];

    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The shape of its dots, and its colours.
    pub const fn look(&self) -> Look {
        self.look
    }

    /// [`Look::paint`], in this module's look.
    pub fn paint(&self, glass: &Glass) -> SimulatorDisplay<Rgb888> {
        self.look.paint(glass)
    }

    /// [`Look::terminal`], in this module's look.
    pub fn terminal(&self, glass: &Glass) -> Terminal {
        self.look.terminal(glass)
    }

    /// The controller's part number.
    pub const fn controller(&self) -> &'static str {
        match self.controller {
            Controller::St7920 => "ST7920",
            Controller::Sed1520 => "SED1520",
            Controller::St7032i => "ST7032i",
        }
    }
}
