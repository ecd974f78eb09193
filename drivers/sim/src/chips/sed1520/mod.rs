//! A pair of SED1520s.
//!
//! Where the sheet is silent, the emulator assumes that a reset pulse lasts 1 µs, that it puts
//! every setting as after power-on, and that static drive lights every dot. After the pulse the
//! chip needs 1 ms.

mod controller;
mod pins;

use dotglass::Supply;
pub use pins::Chip;

use crate::{
    Emulator, Pin,
    board::{Common, Line, common_setup},
};

/// How the module selects and strobes its chips.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wiring {
    /// CS1 and CS2 are active high and are the strobes, as on the WG12232A.
    #[default]
    Strobes,
    /// Active-low CS1 and CS2, and one E.
    SharedEnable,
    /// Active-low CS1, CS2, /WR and /RD. RES rests low.
    Family80,
    /// One CS, on [`cs1`](Emulator::cs1), which is high for the left chip, and an active-low E, as
    /// on the MT12232D.
    OneSelect,
}

/// The module to emulate. The default is the WG12232A at 5 V.
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    wiring: Wiring,
    supply: Supply,
    /// The left half, then the right: its dots, and whether its segments run right to left.
    pub(crate) halves: [(u8, bool); 2],
    /// The lowest segment of each half that is on the glass.
    first_segments: [u8; 2],
    pub(crate) swapped: bool,
    pub(crate) common: Common,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            wiring: Wiring::Strobes,
            supply: Supply::FiveVolts,
            halves: [(61, false); 2],
            first_segments: [0; 2],
            swapped: false,
            common: Common::default(),
        }
    }
}

impl Setup {
    /// Sets the wiring.
    #[must_use]
    pub fn with_wiring(mut self, wiring: Wiring) -> Self {
        self.wiring = wiring;
        self
    }

    /// Sets how many segments of the left and the right chip are on the glass, at most 80 each.
    #[must_use]
    pub fn with_widths(mut self, left: u8, right: u8) -> Self {
        (self.halves[0].0, self.halves[1].0) = (left.min(80), right.min(80));
        self
    }

    /// Sets whether each half has its lowest segment at its right edge.
    #[must_use]
    pub fn with_backward(mut self, left: bool, right: bool) -> Self {
        (self.halves[0].1, self.halves[1].1) = (left, right);
        self
    }

    /// Sets the lowest segment of each half that is on the glass, which is 0 by default.
    #[must_use]
    pub fn with_first_segments(mut self, left: u8, right: u8) -> Self {
        self.first_segments = [left, right];
        self
    }

    /// Puts CS2 on the left half and CS1 on the right.
    #[must_use]
    pub fn with_chips_swapped(mut self) -> Self {
        self.swapped = !self.swapped;
        self
    }

    common_setup!();
}

impl Emulator<Chip> {
    /// A pair of SED1520s.
    pub fn sed1520(setup: Setup) -> Self {
        let (cs1, cs2) = (Line::Select(0), Line::Select(1));
        let high: &[Line] = match setup.wiring {
            Wiring::Strobes => &[Line::Reset],
            Wiring::SharedEnable => &[Line::Reset, cs1, cs2],
            Wiring::Family80 => &[Line::Strobe, Line::Read, cs1, cs2],
            Wiring::OneSelect => &[Line::Reset, Line::Strobe],
        };
        Self::new(Chip::new(setup), setup.common, high)
    }

    /// Another module, powered on now, on the same clock and the same data, A0 and R/W lines. It
    /// has its own CS1, CS2 and reset, and is wired as this one is, whatever `setup` says.
    ///
    /// With [`Wiring::OneSelect`] it has its own E too. Otherwise E or /WR is shared.
    #[must_use]
    pub fn beside(&self, setup: Setup) -> Self {
        let wiring = self.bench.borrow().chip.setup.wiring;
        let strobe = (wiring != Wiring::OneSelect).then_some(Line::Strobe);
        self.share(Self::sed1520(setup.with_wiring(wiring)), strobe)
    }

    /// DB0 to DB7.
    pub fn data(&self) -> [Pin; 8] {
        self.data_pins()
    }

    /// A0.
    pub fn a0(&self) -> Pin {
        self.pin(Line::Address)
    }

    /// CS1.
    pub fn cs1(&self) -> Pin {
        self.pin(Line::Select(0))
    }

    /// CS2.
    pub fn cs2(&self) -> Pin {
        self.pin(Line::Select(1))
    }

    /// E, or /WR in the 80 family. With [`Wiring::Strobes`] it goes nowhere.
    pub fn e(&self) -> Pin {
        self.pin(Line::Strobe)
    }

    /// R/W, or /RD in the 80 family. Left alone, it is tied for writing.
    pub fn rw(&self) -> Pin {
        self.pin(Line::Read)
    }

    /// Whether both chips are in the power-save mode: display off, with static drive.
    pub fn is_asleep(&self) -> bool {
        let controllers = &self.bench.borrow().chip.controllers;
        controllers
            .iter()
            .all(|chip| chip.static_drive && !chip.display)
    }
}
