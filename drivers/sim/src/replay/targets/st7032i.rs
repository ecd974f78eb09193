//! The ST7032i in a replay.

use std::ops::RangeInclusive;

use dotglass::Supply;

use super::{DISPLAY_OFF, Device, Running, Target, Traffic};
use crate::{
    Emulator,
    chips::st7032i::{Chip, Setup},
    replay::bus::signals::{Bus, I2C},
};

impl Target for Setup {
    type Chip = Chip;

    const BUSES: &'static [Bus] = &[I2C];
    const ADDRESSES: &'static [RangeInclusive<u8>] = &[0x3E..=0x3F, 0x3C..=0x3D];
    // Firmware that forgets the control bytes is still talking to this chip.
    const TRAFFIC: &'static [Traffic] = &[Traffic::Characters, Traffic::Unclear, Traffic::Other];

    fn fitted(self, _: &Bus, device: Device) -> Vec<(Self, &'static str)> {
        vec![(self.with_address(device.address), "")]
    }

    fn powered(mut self) -> Emulator<Chip> {
        self.common.blank = true;
        Emulator::st7032i(self)
    }

    /// With the drive of the sheet's sequence for the supply.
    fn resume(chip: &mut Chip, _: Running) {
        let (modes, extra) = (&mut chip.controller.core.modes, &mut chip.controller.extra);
        (modes.display_on, modes.two_lines, extra.follower_on) = (true, true, true);
        (extra.booster, extra.contrast, extra.follower_ratio) = match chip.controller.setup.supply {
            Supply::ThreeVolts => (true, 4, 7),
            Supply::FiveVolts => (false, 9, 4),
        };
    }

    /// What it acknowledges is no noise.
    fn opens_init(_: u8) -> bool {
        true
    }

    fn hindrance(chip: &Chip) -> Option<&'static str> {
        match chip.controller.glass().drive() {
            _ if !chip.controller.core.modes.display_on => Some(DISPLAY_OFF),
            ..0.8 => Some(
                "the booster, follower and contrast give too little voltage at this supply, by our estimate",
            ),
            _ => None,
        }
    }
}
