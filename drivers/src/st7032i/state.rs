//! What the user wants and what the chip holds.

use super::{
    command::Bias,
    panel::{Drive, Panel},
};
use crate::{
    CursorStyle, Supply,
    character::Screen,
    error::{Refusal, require},
};

const ADDRESS: u8 = 0x3E;
const FASTEST_HZ: u32 = 400_000;

pub(super) const CONTRAST_RULE: &str = "contrast is 0 to 63";
pub(super) const FOLLOWER_RULE: &str = "the follower ratio is 0 to 7";

#[derive(Debug)]
pub(super) struct State<const N: usize> {
    pub address: u8,
    pub clock_hz: u32,
    pub settings: Settings,
    /// Follower control is wanted or sent, and its wait is not over.
    pub follower_unsettled: bool,
    /// The text cursor as of the last flush.
    pub cursor: (u8, u8),
    pub unsent_icons: u16,
    /// What the next `refresh` sends.
    pub slice: u8,
    pub screen: Screen<Panel<N>, N>,
}

impl<const N: usize> State<N> {
    pub const fn new(panel: Panel<N>, supply: Supply) -> Self {
        Self {
            address: ADDRESS,
            clock_hz: FASTEST_HZ,
            settings: Settings::new(supply, panel.drive(supply)),
            follower_unsettled: false,
            cursor: (0, 0),
            unsent_icons: 0,
            slice: 0,
            screen: Screen::new(panel.format()),
        }
    }

    /// Checks the values of the `with_` methods, which cannot fail themselves.
    pub fn check(&self) -> Result<(), Refusal> {
        let rule = "the ST7032i's I2C clock is 1 to 400 000 Hz";
        require((1..=FASTEST_HZ).contains(&self.clock_hz), rule)?;
        let rule = "an I2C address is 0x08 to 0x77, without the R/W bit";
        require((0x08..=0x77).contains(&self.address), rule)?;
        require(self.settings.contrast < 64, CONTRAST_RULE)?;
        require(self.settings.follower_ratio < 8, FOLLOWER_RULE)
    }
}

/// Cells in a line of DDRAM, around which the display shifts.
pub(super) const SHIFT_PERIOD: u8 = 40;

/// The chip's registers, as the user wants them.
#[derive(Debug)]
pub(super) struct Settings {
    /// Five to a byte, as in icon RAM.
    pub icons: [u8; 16],
    pub booster: bool,
    pub contrast: u8,
    pub bias: Bias,
    pub frequency: u8,
    pub follower_on: bool,
    pub follower_ratio: u8,
    pub display_on: bool,
    pub cursor_style: CursorStyle,
    pub double_height: bool,
    /// Cells to the left, below `SHIFT_PERIOD`.
    pub shift: u8,
}

impl Settings {
    const fn new(supply: Supply, drive: Drive) -> Self {
        let booster = matches!(supply, Supply::ThreeVolts);
        Self {
            booster,
            contrast: drive.contrast,
            bias: Bias::Fifth,
            frequency: 4,
            follower_on: true,
            follower_ratio: drive.follower_ratio,
            display_on: true,
            cursor_style: CursorStyle::Hidden,
            double_height: false,
            shift: 0,
            icons: [0; 16],
        }
    }

    pub fn any_icon(&self) -> bool {
        self.icons.iter().any(|&five| five != 0)
    }
}
