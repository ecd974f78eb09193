//! The chip's registers, as the user wants them.

use crate::{
    Supply,
    st7032i::{command::Bias, panel::Drive},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    /// Five to a byte, as in icon RAM.
    pub icons: [u8; 16],
    /// Kept beside `icons`, so that only `set_icon` links the search.
    pub any_icon: bool,
    pub booster: bool,
    pub contrast: u8,
    pub bias: Bias,
    pub frequency: u8,
    pub follower_on: bool,
    pub follower_ratio: u8,
    pub double_height: bool,
}

impl Settings {
    pub const fn new(supply: Supply, drive: Drive) -> Self {
        let booster = matches!(supply, Supply::ThreeVolts);
        Self {
            booster,
            contrast: drive.contrast,
            bias: Bias::Fifth,
            frequency: 4,
            follower_on: true,
            follower_ratio: drive.follower_ratio,
            double_height: false,
            icons: [0; 16],
            any_icon: false,
        }
    }
}
