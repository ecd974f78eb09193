//! Turns what is unsent into I2C messages.

use super::{
    bus::{Message, STREAMING_HZ},
    command::{Bias, CLEAR_NS, Command, FOLLOWER_NS, POWER_ON_NS},
    panel::LINES,
    state::{CONTRAST_RULE, FOLLOWER_RULE, SHIFT_PERIOD, State},
};
use crate::{
    CursorStyle,
    character::{Reach, Target, refresh_slices},
    error::{Refusal, require},
    link::{Plan, Step},
};

/// The calls of [`refresh`](super::St7032i::refresh) that cover the whole display.
// The registers, and the picture.
pub const REFRESH_SLICES: u8 = 1 + refresh_slices(LINES);

/// Unchanged cells that a stream runs across, since a new message costs four bytes.
const BRIDGED_CELLS: u8 = 3;

/// A plan's tasks, a bit each, in the order they are done. Between calls the chip rests in the
/// normal instruction set.
mod task {
    pub const FUNCTION: u16 = 1 << 0;
    pub const EXTENDED_SET: u16 = 1 << 1;
    pub const ICONS: u16 = 1 << 2;
    pub const POWER: u16 = 1 << 3;
    pub const FOLLOWER: u16 = 1 << 4;
    pub const NORMAL_SET: u16 = 1 << 5;
    pub const DISPLAY: u16 = 1 << 6;
    pub const CLEAR: u16 = 1 << 7;
    pub const HOME: u16 = 1 << 8;
    pub const ENTRY_MODE: u16 = 1 << 9;
    pub const SHIFT: u16 = 1 << 10;
    pub const PICTURE: u16 = 1 << 11;
    pub const CURSOR: u16 = 1 << 12;
    /// Done before all others, by `prepare`.
    pub const CANVAS: u16 = 1 << 13;
    /// With `CANVAS`: one that has too many glyphs is left out, and is no error.
    pub const IF_IT_FITS: u16 = 1 << 14;

    /// Around any task that needs the extended set.
    pub const EXTENDED: u16 = EXTENDED_SET | NORMAL_SET;
    /// Every register that can be sent again unseen and at once.
    pub const REGISTERS: u16 = FUNCTION | EXTENDED | ICONS | POWER | DISPLAY | ENTRY_MODE;
}

type Planned<'a, const N: usize> = Result<Planner<'a, N>, Refusal>;

/// Each call changes the wanted state, and plans the writes for it.
impl<const N: usize> State<N> {
    fn plan(&mut self, tasks: u16) -> Planned<'_, N> {
        self.check()?;
        Ok(Planner {
            state: self,
            tasks,
            shift: 0,
            wait_ns: 0,
        })
    }

    pub fn init(&mut self) -> Planned<'_, N> {
        self.restore()
    }

    pub fn restore(&mut self) -> Planned<'_, N> {
        self.plan(task::CANVAS | task::IF_IT_FITS)
    }

    pub fn flush(&mut self) -> Planned<'_, N> {
        self.plan(task::CANVAS | task::PICTURE)
    }

    pub fn refresh(&mut self) -> Planned<'_, N> {
        let mut plan = self.plan(task::PICTURE)?;
        plan.take_canvas()?;
        // Noise may have left the extended set on, or the address counting down.
        plan.tasks |= task::FUNCTION | task::ENTRY_MODE;
        let slice = plan.state.slice;
        plan.state.slice = (slice + 1) % REFRESH_SLICES;
        match slice.checked_sub(1) {
            Some(slice) => plan.state.screen.distrust(slice),
            None => {
                plan.tasks |= task::REGISTERS;
                plan.state.unsent_icons = u16::MAX;
                if plan.state.settings.shift == 0 {
                    plan.tasks |= task::HOME;
                }
            }
        }
        Ok(plan)
    }

    pub fn set_contrast(&mut self, contrast: u8) -> Planned<'_, N> {
        require(contrast < 64, CONTRAST_RULE)?;
        self.settings.contrast = contrast;
        self.plan(task::EXTENDED | task::POWER)
    }

    pub fn set_bias(&mut self, bias: Bias) -> Planned<'_, N> {
        self.settings.bias = bias;
        self.plan(task::EXTENDED | task::POWER)
    }

    pub fn set_oscillator(&mut self, frequency: u8) -> Planned<'_, N> {
        require(frequency < 8, "the oscillator setting is 0 to 7")?;
        self.settings.frequency = frequency;
        self.plan(task::EXTENDED | task::POWER)
    }

    pub fn set_follower(&mut self, ratio: Option<u8>) -> Planned<'_, N> {
        require(ratio < Some(8), FOLLOWER_RULE)?;
        self.settings.follower_on = ratio.is_some();
        self.settings.follower_ratio = ratio.unwrap_or(self.settings.follower_ratio);
        self.follower_unsettled = true;
        self.plan(task::EXTENDED | task::FOLLOWER)
    }

    pub fn set_display_on(&mut self, on: bool) -> Planned<'_, N> {
        self.settings.display_on = on;
        self.plan(task::DISPLAY)
    }

    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Planned<'_, N> {
        self.settings.cursor_style = style;
        self.cursor = self.screen.canvas().cursor();
        self.plan(task::DISPLAY | task::CURSOR)
    }

    pub fn set_double_height(&mut self, on: bool) -> Planned<'_, N> {
        self.settings.double_height = on;
        self.plan(task::FUNCTION | task::PICTURE | task::CURSOR)
    }

    pub fn set_icon(&mut self, icon: u8, on: bool) -> Planned<'_, N> {
        require(icon < 80, "the ST7032i's icons are 0 to 79")?;
        let (address, mask) = (usize::from(icon / 5), 0x10 >> (icon % 5));
        let five = &mut self.settings.icons[address];
        *five = if on { *five | mask } else { *five & !mask };
        self.unsent_icons |= 1 << address;
        self.plan(task::EXTENDED | task::ICONS | task::POWER)
    }

    pub fn set_shift(&mut self, cells: i32) -> Planned<'_, N> {
        let wanted = cells.rem_euclid(SHIFT_PERIOD.into()) as u8;
        let before = core::mem::replace(&mut self.settings.shift, wanted);
        let mut plan = self.plan(task::SHIFT)?;
        plan.shift = (wanted + SHIFT_PERIOD - before) % SHIFT_PERIOD;
        Ok(plan)
    }
}

pub(super) struct Planner<'a, const N: usize> {
    state: &'a mut State<N>,
    tasks: u16,
    /// Cells still to shift the display left by.
    shift: u8,
    wait_ns: u32,
}

impl<const N: usize> Planner<'_, N> {
    /// Makes the canvas what the chip is to hold. On an error nothing has changed.
    fn take_canvas(&mut self) -> Result<(), Refusal> {
        match self.state.screen.take_canvas() {
            Err(_) if self.tasks & task::IF_IT_FITS != 0 => return Ok(()),
            taken => taken?,
        }
        let cursor = self.state.screen.canvas().cursor();
        if core::mem::replace(&mut self.state.cursor, cursor) != cursor {
            self.tasks |= task::CURSOR;
        }
        Ok(())
    }

    fn picture(&mut self, out: &mut Message) -> bool {
        let streaming = self.state.clock_hz <= STREAMING_HZ;
        let reach = Reach {
            // With one line, the second has no addresses.
            lines: if self.state.settings.double_height {
                1
            } else {
                LINES
            },
            bridged: if streaming { BRIDGED_CELLS } else { 0 },
        };
        let Some(write) = self.state.screen.next_write(reach) else {
            return false;
        };
        out.command(match write.target {
            Target::Cell { column, line } => Command::CellAddress { column, line },
            Target::Slot { slot, row } => Command::GlyphAddress { slot, row },
        });
        write.bytes.iter().for_each(|&byte| out.data(byte));
        true
    }

    /// Puts the next message of `task` together. True if the task has more.
    fn work_on(&mut self, task: u16, out: &mut Message) -> bool {
        let settings = &self.state.settings;
        match task {
            task::FUNCTION | task::EXTENDED_SET | task::NORMAL_SET => {
                out.command(Command::Function {
                    double_height: settings.double_height,
                    extended: task == task::EXTENDED_SET,
                });
            }
            task::ICONS => return self.icons(out),
            task::POWER => {
                let (icons, booster) = (settings.any_icon(), settings.booster);
                let (bias, frequency) = (settings.bias, settings.frequency);
                let contrast = settings.contrast;
                out.command(Command::Oscillator { bias, frequency });
                out.command(Command::Contrast(contrast));
                out.command(Command::Power {
                    icons,
                    booster,
                    contrast,
                });
            }
            task::FOLLOWER => {
                let (on, ratio) = (settings.follower_on, settings.follower_ratio);
                out.command(Command::Follower { on, ratio });
                self.state.follower_unsettled = true;
                self.wait_ns = FOLLOWER_NS;
            }
            task::DISPLAY => {
                let (on, cursor) = (settings.display_on, settings.cursor_style);
                out.command(Command::Display { on, cursor });
            }
            task::CLEAR | task::HOME => {
                out.command(if task == task::CLEAR {
                    Command::Clear
                } else {
                    Command::Home
                });
                self.wait_ns = CLEAR_NS;
            }
            task::ENTRY_MODE => out.command(Command::LeftToRight),
            task::SHIFT if self.shift != 0 => {
                let right = self.shift > SHIFT_PERIOD / 2;
                self.shift = match self.shift + 1 {
                    SHIFT_PERIOD => 0,
                    further if right => further,
                    _ => self.shift - 1,
                };
                out.command(Command::Shift { right });
                return true;
            }
            task::PICTURE => return self.picture(out),
            task::CURSOR if settings.cursor_style != CursorStyle::Hidden => {
                let columns = self.state.screen.canvas().format().columns;
                let (column, line) = match self.state.cursor {
                    (column, 0) => (column.min(columns), 0),
                    (column, 1) if !settings.double_height => (column.min(columns), 1),
                    _ => (columns, 0),
                };
                out.command(Command::CellAddress { column, line });
            }
            _ => {}
        }
        false
    }

    /// Icon RAM is random at power-on, but hidden until an icon is lit.
    fn icons(&mut self, out: &mut Message) -> bool {
        let address = (0..16).find(|address| self.state.unsent_icons >> address & 1 != 0);
        let (Some(address), true) = (address, self.state.settings.any_icon()) else {
            return false;
        };
        self.state.unsent_icons &= !(1 << address);
        out.command(Command::IconAddress(address as u8));
        out.data(self.state.settings.icons[address]);
        true
    }
}

impl<const N: usize> Plan for Planner<'_, N> {
    type Packet = Message;

    fn prepare(&mut self) -> Result<(), Refusal> {
        match self.tasks & task::CANVAS {
            0 => Ok(()),
            _ => self.take_canvas(),
        }
    }

    fn packet(&self, _four_bit: bool) -> Message {
        Message::new(self.state.address, self.state.clock_hz <= STREAMING_HZ)
    }

    fn set_up(&mut self, _: &mut Message, cold: bool) -> u32 {
        self.tasks |= task::REGISTERS | task::CLEAR | task::SHIFT | task::PICTURE | task::CURSOR;
        self.shift = self.state.settings.shift;
        self.state.screen.forget();
        self.state.unsent_icons = u16::MAX;
        if cold || self.state.follower_unsettled {
            self.tasks |= task::FOLLOWER;
        }
        match cold {
            _ if self.state.follower_unsettled => FOLLOWER_NS,
            true => POWER_ON_NS,
            false => CLEAR_NS,
        }
    }

    fn next(&mut self, out: &mut Message) -> Step {
        if self.wait_ns != 0 {
            return Step::Wait(core::mem::take(&mut self.wait_ns));
        }
        out.clear();
        while self.tasks != 0 {
            let task = self.tasks & self.tasks.wrapping_neg();
            if task > task::FOLLOWER {
                self.state.follower_unsettled = false;
            }
            if !self.work_on(task, out) {
                self.tasks &= !task;
            }
            if !out.is_empty() {
                // These move the address counter, which is where the chip shows its cursor.
                if task & (task::ICONS | task::HOME | task::PICTURE) != 0 {
                    self.tasks |= task::CURSOR;
                }
                return Step::Send;
            }
        }
        Step::Done
    }
}
