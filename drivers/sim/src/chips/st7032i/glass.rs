//! From the RAM to the glass.

use dotglass::{
    Supply,
    st7032i::{Glyph, rom},
};

use super::controller::Controller;
use crate::{
    Glass,
    chips::character::{Cells, Layout},
    view::{Character, Characters},
};

/// The voltage on the glass that both of the sheet's sequences give.
const NOMINAL_VOLTS: f32 = 4.5;
/// The follower's gain for each ratio. The module's sheet has no such table, so these are
/// estimates. They only shade the picture.
const GAINS: [f32; 8] = [1.0, 1.25, 1.5, 1.8, 2.0, 2.5, 3.0, 3.75];

impl Controller {
    pub fn glyph(&self, code: u8) -> Glyph {
        let mirrors = self.setup.slots == 8 && !self.setup.low_rom;
        match code {
            8..16 if mirrors => self.glyph(code - 8),
            slot if slot < self.setup.slots => Glyph::from_rows(self.core.slot(slot)),
            _ => rom::glyph(code),
        }
    }

    fn cells(&self) -> Cells {
        Cells {
            columns: self.setup.columns,
            rows: 2,
            layout: Layout::Usual,
        }
    }

    pub fn characters(&self) -> Characters {
        self.core.characters(self.cells(), |code| {
            let dots = self.glyph(code);
            let name = rom::code_of(&dots).and_then(rom::character);
            Character { dots, name }
        })
    }

    pub fn glass(&self) -> Glass {
        let glass = self
            .core
            .glass(self.cells(), |code| self.glyph(code).rows());
        glass.with_drive(self.volts() / NOMINAL_VOLTS)
    }

    fn volts(&self) -> f32 {
        let r = &self.extra;
        let supply = if self.setup.supply == Supply::FiveVolts {
            5.0
        } else {
            3.0
        };
        let reference = supply * (f32::from(r.contrast) + 36.0) / 100.0;
        let most = if r.booster { 2.0 * supply } else { supply };
        match r.follower_on {
            true => (reference * GAINS[usize::from(r.follower_ratio)]).min(most),
            false => 0.0,
        }
    }
}
