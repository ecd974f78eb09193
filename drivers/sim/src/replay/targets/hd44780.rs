//! The HD44780 in a replay.

use std::ops::RangeInclusive;

use super::{DISPLAY_OFF, Device, Running, Target, Traffic};
use crate::{
    Emulator,
    chips::hd44780::{Backpack, Chip, Setup, setup::Interface},
    replay::bus::signals::{Bus, EIGHT_BIT, FOUR_BIT, I2C},
};

impl Target for Setup {
    type Chip = Chip;

    const BUSES: &'static [Bus] = &[EIGHT_BIT, FOUR_BIT, I2C];
    const ADDRESSES: &'static [RangeInclusive<u8>] = &[0x27..=0x27, 0x20..=0x26, 0x38..=0x3F];
    const TRAFFIC: &'static [Traffic] = &[Traffic::Port, Traffic::Characters, Traffic::Unclear];

    fn fitted(self, bus: &Bus, device: Device) -> Vec<(Self, &'static str)> {
        let behind = |backpack: Backpack| self.with_backpack(backpack.with_address(device.address));
        match self.interface {
            _ if *bus != I2C => vec![(self.behind(Interface::Pins), "")],
            Interface::Backpack(backpack) => vec![(behind(backpack), ", a PCF8574")],
            Interface::Pins if !device.has_control_bytes => vec![
                (behind(Backpack::USUAL), ", a PCF8574 with the usual pins"),
                (behind(Backpack::MJKDZ), ", a PCF8574 with the mjkdz pins"),
            ],
            _ => vec![(
                self.behind(Interface::Aip31068(device.address)),
                ", an AiP31068",
            )],
        }
    }

    fn is_four_bit(self) -> bool {
        matches!(self.interface, Interface::Backpack(_))
    }

    fn powered(mut self) -> Emulator<Chip> {
        self.common.blank = true;
        let chip = Emulator::hd44780(self);
        // The function sets that a capture shows first may not be the first since power-on.
        chip.bench.borrow_mut().chip.controller.wakings = None;
        chip
    }

    fn resume(chip: &mut Chip, Running { nibbles, .. }: Running) {
        let (cells, modes) = (chip.controller.setup.cells, &mut chip.controller.core.modes);
        let is_second = |column| cells.place(column, 0).0 == 1;
        modes.two_lines = cells.rows > 1 || (0..cells.columns).any(is_second);
        modes.display_on = true;
        chip.controller.four_bit = nibbles.is_some();
        chip.parallel.nibbles = nibbles.unwrap_or_default();
    }

    fn hindrance(chip: &Chip) -> Option<&'static str> {
        let (cells, modes) = (chip.controller.setup.cells, chip.controller.core.modes);
        match (modes.display_on, modes.two_lines) {
            (false, _) => Some(DISPLAY_OFF),
            (true, false) if cells.rows > 1 => Some("the chip is set to one line"),
            _ => None,
        }
    }
}
