//! What the user wants and what the chip is owed. Each call changes the first and adds to the second.

mod settings;
mod work;

use settings::Settings;
pub(super) use work::Own;
use work::Work;

use super::{
    bus::USUAL_TARGET,
    command::Bias,
    panel::{LINES, Panel},
};
use crate::{
    CursorStyle, OutOfRange, Supply,
    bus::I2cTarget,
    character::{GlyphScreen, Schedule, Screen, Shared, TextScreen, refresh_slices},
    driver::Flush,
    error::{Refusal, require},
};

/// The calls of [`refresh`](super::St7032i::refresh) that cover the whole display.
// The registers, and the picture.
pub const REFRESH_SLICES: u8 = 1 + refresh_slices(LINES);

/// Cells in a line of DDRAM.
const LINE_LENGTH: u8 = 40;

const CONTRAST_RULE: &str = "contrast is 0 to 63";
const FOLLOWER_RULE: &str = "the follower ratio is 0 to 7";

#[derive(Debug)]
#[repr(C)] // The small fields stay first, within an AVR's short offsets: 8% less flash there.
pub struct State<S> {
    pub(super) work: Work,
    pub(super) schedule: Schedule,
    pub(super) settings: Settings,
    pub(super) target: I2cTarget,
    /// What [`validate`](Self::validate) last found.
    validity: Result<(), OutOfRange>,
    pub screen: S,
}

impl<S> State<S> {
    pub const fn new<const N: usize>(panel: &Panel<N>, supply: Supply, screen: S) -> Self {
        Self {
            target: USUAL_TARGET,
            settings: Settings::new(supply, panel.drive(supply)),
            validity: Ok(()),
            work: Work::NONE,
            schedule: Schedule::new(LINE_LENGTH),
            screen,
        }
    }

    /// Checks the values of the `with_` methods, which cannot fail themselves. They call it, so a
    /// program that keeps the defaults does not link the rules.
    pub(super) fn validate(&mut self) {
        let (settings, rule) = (&self.settings, "the ST7032i's I2C clock is 1 to 400 000 Hz");
        let contrast = OutOfRange::unless(settings.contrast < 64, CONTRAST_RULE);
        let follower = OutOfRange::unless(settings.follower_ratio < 8, FOLLOWER_RULE);
        self.validity = self.target.check(rule).and(contrast).and(follower);
    }
}

impl<const N: usize> State<TextScreen<N>> {
    pub fn with_glyphs(&self) -> State<GlyphScreen<N>> {
        State {
            target: self.target,
            settings: self.settings,
            validity: self.validity,
            work: Work::NONE,
            schedule: Schedule::new(LINE_LENGTH),
            screen: GlyphScreen::like(&self.screen),
        }
    }
}

impl<S: Screen> State<S> {
    pub(super) fn check(&self) -> Result<(), Refusal> {
        Ok(self.validity?)
    }

    fn plan(&mut self, tasks: &[Own]) -> Result<(), Refusal> {
        self.check()?;
        self.work.agenda.add(tasks);
        Ok(())
    }

    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), Refusal> {
        require(contrast < 64, CONTRAST_RULE)?;
        self.settings.contrast = contrast;
        self.validate();
        self.plan(&[Own::Power])
    }

    pub fn set_bias(&mut self, bias: Bias) -> Result<(), Refusal> {
        self.settings.bias = bias;
        self.plan(&[Own::Power])
    }

    pub fn set_oscillator(&mut self, frequency: u8) -> Result<(), Refusal> {
        require(frequency < 8, "the oscillator setting is 0 to 7")?;
        self.settings.frequency = frequency;
        self.plan(&[Own::Power])
    }

    pub fn set_follower(&mut self, ratio: Option<u8>) -> Result<(), Refusal> {
        require(ratio < Some(8), FOLLOWER_RULE)?;
        self.settings.follower_on = ratio.is_some();
        self.settings.follower_ratio = ratio.unwrap_or(self.settings.follower_ratio);
        self.validate();
        self.plan(&[Own::Follower])
    }

    pub fn set_display_on(&mut self, on: bool) -> Result<(), Refusal> {
        self.schedule.set_display_on(on);
        self.check()
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), Refusal> {
        let cursor = self.screen.page().cursor;
        self.schedule.set_cursor_style(style, cursor);
        self.check()
    }

    pub fn set_double_height(&mut self, on: bool) -> Result<(), Refusal> {
        self.settings.double_height = on;
        self.schedule.add(&[Shared::Picture, Shared::Cursor]);
        self.plan(&[Own::Function])
    }

    pub fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), Refusal> {
        require(icon < 80, "the ST7032i's icons are 0 to 79")?;
        let (address, mask) = (usize::from(icon / 5), 0x10 >> (icon % 5));
        let five = &mut self.settings.icons[address];
        *five = if on { *five | mask } else { *five & !mask };
        self.settings.any_icon = self.settings.icons.iter().any(|&five| five != 0);
        self.work.unsent_icons |= 1 << address;
        self.plan(&[Own::Icons, Own::Power])
    }

    pub fn set_shift(&mut self, cells: i32) -> Result<(), Refusal> {
        self.schedule.set_shift(cells);
        self.check()
    }
}

impl<S: Screen> Flush for State<S> {
    fn flush(&mut self) -> Result<(), Refusal> {
        self.check()?;
        self.schedule.flush(&mut self.screen)
    }

    fn refresh(&mut self) -> Result<(), Refusal> {
        self.flush()?;
        if self.schedule.refresh(&mut self.screen) {
            self.work.agenda.add(Own::REGISTERS);
            self.work.unsent_icons = u16::MAX;
        }
        // Noise may have left the extended set on.
        self.plan(&[Own::Function])
    }
}
