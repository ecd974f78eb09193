//! The ST7920 in a replay.

use super::{DISPLAY_OFF, Device, Running, Target};
use crate::{
    Emulator, TracedWrite,
    board::Line,
    chips::st7920::{Chip, Setup},
    replay::bus::signals::{Bus, CS, E, EIGHT_BIT, FOUR_BIT, RESET, Signal, UPPER_DATA},
};

const SERIAL: Bus = Bus {
    name: "serial",
    needs: &[&[
        Signal(Line::SerialClock, &["SCLK", "SCK", "CLK", "CLOCK"]),
        Signal(
            Line::SerialData,
            &["SID", "MOSI", "COPI", "SI", "STD", "DATA"],
        ),
    ]],
    may_have: &[CS, RESET],
    lacks: &[],
    strobes: &[(Line::SerialClock, true)],
};

/// The serial bus by the names that are printed beside the module's pins.
const SERIAL_BY_PINS: Bus = Bus {
    needs: &[&[
        Signal(Line::SerialClock, E.1),
        Signal(Line::SerialData, &["RW"]),
    ]],
    may_have: &[Signal(Line::Select(0), &["RS"]), RESET],
    lacks: UPPER_DATA,
    ..SERIAL
};

impl Target for Setup {
    type Chip = Chip;

    const BUSES: &'static [Bus] = &[EIGHT_BIT, FOUR_BIT, SERIAL, SERIAL_BY_PINS];

    fn fitted(self, _: &Bus, _: Device) -> Vec<(Self, &'static str)> {
        vec![(self, "")]
    }

    fn powered(mut self) -> Emulator<Chip> {
        self.common.blank = true;
        Emulator::st7920(self)
    }

    fn resume(chip: &mut Chip, Running { nibbles, draws }: Running) {
        let r = &mut chip.controller.registers;
        (r.display, r.extended, r.graphics) = (true, draws, draws);
        r.four_bit = nibbles.is_some();
        chip.nibbles = nibbles.unwrap_or_default();
    }

    /// Only GDRAM takes two addresses in a row.
    fn draws(writes: &[TracedWrite]) -> bool {
        let is_address = |write: &TracedWrite| !write.is_data && write.byte >= 0x80;
        writes.windows(2).any(|pair| pair.iter().all(is_address))
    }

    fn hindrance(chip: &Chip) -> Option<&'static str> {
        let (r, ram) = (&chip.controller.registers, &chip.controller.ram);
        let has_picture = ram.graphics.as_flattened().iter().any(|&word| word != 0);
        if r.asleep || r.standby {
            Some("the chip is asleep or in standby")
        } else if has_picture {
            (!r.graphics).then_some("graphics are switched off")
        } else {
            (!r.display).then_some(DISPLAY_OFF)
        }
    }
}
