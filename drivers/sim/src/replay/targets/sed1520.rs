//! The SED1520 pair in a replay.

use super::{DISPLAY_OFF, Device, Running, Target};
use crate::{
    Emulator,
    board::Line,
    chips::sed1520::{Chip, Setup, Wiring},
    replay::bus::signals::{Bus, CS, E, LOWER_DATA, RESET, RW, Signal, UPPER_DATA},
};

const A0: Signal = Signal(Line::Address, &["A0", "RS", "DI", "DC", "CD"]);
const CS1: Signal = Signal(Line::Select(0), &["CS1", "E1", "NCS1"]);
const CS2: Signal = Signal(Line::Select(1), &["CS2", "E2", "NCS2"]);
const WR: Signal = Signal(Line::Strobe, &["WR", "NWR"]);
const RD: Signal = Signal(Line::Read, &["RD", "NRD"]);

const STROBES: Bus = Bus {
    name: "8-bit, strobed by CS1 and CS2",
    needs: &[&[A0, CS1, CS2], LOWER_DATA, UPPER_DATA],
    may_have: &[RW, RESET],
    lacks: &[],
    strobes: &[(Line::Select(0), true), (Line::Select(1), true)],
};

const SHARED_ENABLE: Bus = Bus {
    name: "8-bit, with one E",
    needs: &[&[A0, CS1, CS2, E], LOWER_DATA, UPPER_DATA],
    strobes: &[(Line::Strobe, true)],
    ..STROBES
};

const FAMILY_80: Bus = Bus {
    name: "8-bit, of the 80 family",
    needs: &[&[A0, CS1, CS2, WR], LOWER_DATA, UPPER_DATA],
    may_have: &[RD, RESET],
    strobes: &[(Line::Strobe, false), (Line::Read, false)],
    ..STROBES
};

const ONE_SELECT: Bus = Bus {
    name: "8-bit, with one CS",
    needs: &[&[A0, CS, E], LOWER_DATA, UPPER_DATA],
    strobes: &[(Line::Strobe, false)],
    ..STROBES
};

impl Target for Setup {
    type Chip = Chip;

    const BUSES: &'static [Bus] = &[SHARED_ENABLE, FAMILY_80, STROBES, ONE_SELECT];

    fn fitted(self, bus: &Bus, _: Device) -> Vec<(Self, &'static str)> {
        let wirings = [
            Wiring::SharedEnable,
            Wiring::Family80,
            Wiring::Strobes,
            Wiring::OneSelect,
        ];
        let fitting = Self::BUSES
            .iter()
            .zip(wirings)
            .filter(|(known, _)| *known == bus);
        fitting
            .map(|(_, wiring)| (self.with_wiring(wiring), ""))
            .collect()
    }

    fn powered(mut self) -> Emulator<Chip> {
        self.common.blank = true;
        Emulator::sed1520(self)
    }

    /// A half whose segments run backward is mirrored to make up for it.
    fn resume(chip: &mut Chip, _: Running) {
        for (on_right, (_, backward)) in [false, true].into_iter().zip(chip.setup.halves) {
            let controller = &mut chip.controllers[usize::from(on_right != chip.setup.swapped)];
            (controller.display, controller.mirrored) = (true, backward);
        }
    }

    /// A reset, or the duty.
    fn is_init(commands: &[u8]) -> bool {
        commands
            .iter()
            .any(|byte| matches!(byte, 0xE2 | 0xA8 | 0xA9))
    }

    /// Any setting, or a reset.
    fn opens_init(command: u8) -> bool {
        matches!(command, 0xA0..=0xEE)
    }

    fn hindrance(chip: &Chip) -> Option<&'static str> {
        match chip
            .controllers
            .each_ref()
            .map(|controller| controller.display)
        {
            [true, true] => None,
            [false, false] => Some(DISPLAY_OFF),
            _ => Some("one half of the display is switched off"),
        }
    }
}
