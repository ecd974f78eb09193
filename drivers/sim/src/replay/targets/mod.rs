//! What a replay needs to know of each chip.

mod hd44780;
mod sed1520;
mod st7032i;
mod st7920;

use std::ops::RangeInclusive;

use super::bus::{
    device::{Device, Traffic},
    signals::Bus,
};
use crate::{AnyChip, Emulator, TracedWrite, chips::parts::Nibbles};

/// The `Setup` of any chip, for [`Replay::run`](crate::replay::Replay::run).
pub trait AnySetup: Target {}

impl<S: Target> AnySetup for S {}

/// What may differ between chips that are running when a capture starts.
#[derive(Clone, Copy)]
pub struct Running {
    /// The phase, on a 4-bit bus.
    pub nibbles: Option<Nibbles>,
    pub draws: bool,
}

/// A module, and its state at the start.
#[derive(Clone, Copy)]
pub struct Guess<S> {
    pub setup: S,
    /// What is between the bus and the chip.
    pub words: &'static str,
    /// `None` if the chip is as after power-on.
    pub running: Option<Running>,
}

pub trait Target: Copy {
    type Chip: AnyChip;

    /// In the order to prefer them.
    const BUSES: &'static [Bus];
    const ADDRESSES: &'static [RangeInclusive<u8>] = &[];
    /// What a display at one of those addresses may be sent.
    const TRAFFIC: &'static [Traffic] = &[];

    /// The modules that may be on this bus, the likeliest first, each with words for what it adds.
    fn fitted(self, bus: &Bus, device: Device) -> Vec<(Self, &'static str)>;

    /// Whether the chip has four data lines, whatever bus the capture is of.
    fn is_four_bit(self) -> bool {
        false
    }

    /// The chip after power-on, with blank RAM.
    fn powered(self) -> Emulator<Self::Chip>;

    /// Puts the chip as a usual initialisation leaves it.
    fn resume(chip: &mut Self::Chip, state: Running);

    /// Whether these writes are for graphics, on a chip that also has text.
    fn draws(_writes: &[TracedWrite]) -> bool {
        false
    }

    /// Whether the commands that open a capture initialise the chip. By default that takes a
    /// function set, and clear or an entry mode.
    fn is_init(commands: &[u8]) -> bool {
        let has = |is_it: fn(&u8) -> bool| commands.iter().any(is_it);
        has(|byte| matches!(byte, 0x20..=0x3F)) && has(|byte| matches!(byte, 0x01 | 0x04..=0x07))
    }

    /// Whether an initialisation may begin with this command. Pins that float rarely make one.
    fn opens_init(command: u8) -> bool {
        matches!(command, 0x20..=0x3F)
    }

    /// A setting that keeps the glass from showing the RAM.
    fn hindrance(chip: &Self::Chip) -> Option<&'static str>;
}

pub const DISPLAY_OFF: &str = "the display is switched off";
