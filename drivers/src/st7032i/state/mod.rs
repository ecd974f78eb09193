//! What the user wants and what the chip is owed. Each call changes the first and adds to the second.

mod settings;
mod work;

pub(super) use settings::SHIFT_PERIOD;
use settings::Settings;
pub(super) use work::Task;
use work::Work;

use super::{
    bus::Wire,
    command::Bias,
    panel::{LINES, Panel},
};
use crate::{
    CursorStyle, Supply,
    character::{Screen, refresh_slices},
    error::{Refusal, require},
};

/// The calls of [`refresh`](super::St7032i::refresh) that cover the whole display.
// The registers, and the picture.
pub const REFRESH_SLICES: u8 = 1 + refresh_slices(LINES);

const CONTRAST_RULE: &str = "contrast is 0 to 63";
const FOLLOWER_RULE: &str = "the follower ratio is 0 to 7";

#[derive(Debug)]
pub(super) struct State<const N: usize> {
    pub wire: Wire,
    pub settings: Settings,
    pub work: Work,
    pub screen: Screen<Panel<N>, N>,
}

impl<const N: usize> State<N> {
    pub const fn new(panel: Panel<N>, supply: Supply) -> Self {
        Self {
            wire: Wire::DEFAULT,
            settings: Settings::new(supply, panel.drive(supply)),
            work: Work::NONE,
            screen: Screen::new(panel.format()),
        }
    }

    /// Checks the values of the `with_` methods, which cannot fail themselves.
    fn check(&self) -> Result<(), Refusal> {
        let is_allowed = |hz: u32| (1..=400_000).contains(&hz);
        let rule = "the ST7032i's I2C clock is 1 to 400 000 Hz";
        require(self.wire.clock.hz().is_none_or(is_allowed), rule)?;
        let rule = "an I2C address is 0x08 to 0x77, without the R/W bit";
        require((0x08..=0x77).contains(&self.wire.address), rule)?;
        require(self.settings.contrast < 64, CONTRAST_RULE)?;
        require(self.settings.follower_ratio < 8, FOLLOWER_RULE)
    }

    fn plan(&mut self, tasks: &[Task]) -> Result<(), Refusal> {
        self.check()?;
        self.work.agenda.add(tasks);
        Ok(())
    }

    /// The link has the planner set the chip up.
    pub fn init(&mut self) -> Result<(), Refusal> {
        self.plan(&[Task::FlushAgain])
    }

    pub fn restore(&mut self) -> Result<(), Refusal> {
        self.init()
    }

    pub fn flush(&mut self) -> Result<(), Refusal> {
        self.check()?;
        if self.work.agenda.is_empty() {
            return self.plan_flush();
        }
        self.screen.check_canvas()?;
        self.work.agenda.add(&[Task::FlushAgain]);
        Ok(())
    }

    /// Makes the canvas what the chip is to hold. On an error nothing has changed.
    pub fn plan_flush(&mut self) -> Result<(), Refusal> {
        self.screen.take_canvas()?;
        self.work.agenda.add(&[Task::Picture]);
        let cursor = self.screen.canvas().cursor();
        if core::mem::replace(&mut self.work.cursor, cursor) != cursor {
            self.work.agenda.add(&[Task::Cursor]);
        }
        Ok(())
    }

    pub fn refresh(&mut self) -> Result<(), Refusal> {
        self.flush()?;
        let slice = self.work.refresh_slice;
        self.work.refresh_slice = (slice + 1) % REFRESH_SLICES;
        match slice.checked_sub(1) {
            Some(slice) => self.screen.distrust(slice),
            None => {
                self.work.agenda.add(Task::REGISTERS);
                self.work.unsent_icons.fill(true);
                if self.settings.shift == 0 {
                    self.work.agenda.add(&[Task::Home]);
                }
            }
        }
        // Noise may have left the extended set on, or the address counting down.
        self.plan(&[Task::Function, Task::EntryMode, Task::Picture])
    }

    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), Refusal> {
        require(contrast < 64, CONTRAST_RULE)?;
        self.settings.contrast = contrast;
        self.plan(&[Task::Power])
    }

    pub fn set_bias(&mut self, bias: Bias) -> Result<(), Refusal> {
        self.settings.bias = bias;
        self.plan(&[Task::Power])
    }

    pub fn set_oscillator(&mut self, frequency: u8) -> Result<(), Refusal> {
        require(frequency < 8, "the oscillator setting is 0 to 7")?;
        self.settings.frequency = frequency;
        self.plan(&[Task::Power])
    }

    pub fn set_follower(&mut self, ratio: Option<u8>) -> Result<(), Refusal> {
        require(ratio < Some(8), FOLLOWER_RULE)?;
        self.settings.follower_on = ratio.is_some();
        self.settings.follower_ratio = ratio.unwrap_or(self.settings.follower_ratio);
        self.plan(&[Task::Follower])
    }

    pub fn set_display_on(&mut self, on: bool) -> Result<(), Refusal> {
        self.settings.display_on = on;
        self.plan(&[Task::Display])
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), Refusal> {
        self.settings.cursor_style = style;
        self.work.cursor = self.screen.canvas().cursor();
        self.plan(&[Task::Display, Task::Cursor])
    }

    pub fn set_double_height(&mut self, on: bool) -> Result<(), Refusal> {
        self.settings.double_height = on;
        self.plan(&[Task::Function, Task::Picture, Task::Cursor])
    }

    pub fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), Refusal> {
        require(icon < 80, "the ST7032i's icons are 0 to 79")?;
        let (address, mask) = (usize::from(icon / 5), 0x10 >> (icon % 5));
        let five = &mut self.settings.icons[address];
        *five = if on { *five | mask } else { *five & !mask };
        self.work.unsent_icons[address] = true;
        self.plan(&[Task::Icons, Task::Power])
    }

    pub fn set_shift(&mut self, cells: i32) -> Result<(), Refusal> {
        self.settings.shift = cells.rem_euclid(SHIFT_PERIOD.into()) as u8;
        self.plan(&[Task::Shift])
    }
}
