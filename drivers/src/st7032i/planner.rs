//! Turns the agenda into I2C messages.

use super::{
    bus::Message,
    command::{CLEAR_US, Command, FOLLOWER_US, POWER_ON_US},
    panel::LINES,
    state::{SHIFT_PERIOD, State, Task},
};
use crate::{
    CursorStyle,
    bus::{Divisible, Plan, Step},
    character::{Reach, Target},
};

/// Unchanged cells that a stream runs across, since a new message costs four bytes.
const BRIDGED_CELLS: u8 = 3;

impl<const N: usize> Plan for State<N> {
    type Packet = Message;

    fn set_up(&mut self, _: &mut Message, _four_bit: bool) -> u32 {
        // A canvas that has too many glyphs leaves the picture of the last flush.
        if self.work.agenda.contains(Task::FlushAgain) {
            _ = self.plan_flush();
        }
        self.screen.forget();
        self.start_over(&[Task::Follower, Task::Clear, Task::Picture]);
        if self.work.follower_unsettled {
            FOLLOWER_US
        } else {
            POWER_ON_US
        }
    }

    fn take_over(&mut self, _: &mut Message, _four_bit: bool) {
        self.screen.take_over();
        self.start_over(&[Task::Home]);
    }

    /// A message can be sent twice, except for a shift.
    fn doubt(&mut self, out: &mut Message) -> u32 {
        out.batch.rewind();
        if self.work.last == Task::Shift {
            out.discard();
            self.work.agenda.add(&[Task::Home]);
        }
        if self.work.executing {
            execution_us(self.work.last)
        } else {
            0
        }
    }

    fn probe(&self, out: &mut Message) -> bool {
        (out.wire, out.is_probe) = (self.wire, true);
        true
    }

    fn next(&mut self, out: &mut Message) -> Step {
        if core::mem::take(&mut self.work.executing) {
            return Step::Wait(execution_us(self.work.last));
        }
        self.work.follower_unsettled = false;
        out.wire = self.wire;
        while out.left() == 0 {
            let task = self.work.agenda.first();
            let extended = task.is_some_and(Task::needs_extended_set);
            if extended != self.work.extended {
                self.function(extended, out);
                break;
            }
            let Some(task) = task else {
                return Step::Done;
            };
            self.work.last = task;
            if !self.work_on(task, out) {
                self.work.agenda.remove(task);
            }
        }
        // These move the address counter, which is where the chip shows its cursor.
        if matches!(
            self.work.last,
            Task::Icons | Task::Clear | Task::Home | Task::Picture
        ) {
            self.work.agenda.add(&[Task::Cursor]);
        }
        Step::Send
    }
}

/// Of a task that takes longer than its time on the wire.
fn execution_us(task: Task) -> u32 {
    if task == Task::Follower {
        FOLLOWER_US
    } else {
        CLEAR_US
    }
}

impl<const N: usize> State<N> {
    /// Plans the registers, and these `tasks` too.
    fn start_over(&mut self, tasks: &[Task]) {
        let work = &mut self.work;
        (work.executing, work.extended) = (false, false);
        work.unsent_icons.fill(true);
        work.agenda.clear();
        work.agenda.add(Task::REGISTERS);
        work.agenda.add(tasks);
    }

    /// Puts the next message of `task` together, if it needs one. True if the task has more.
    fn work_on(&mut self, task: Task, out: &mut Message) -> bool {
        let (settings, work) = (&self.settings, &mut self.work);
        match task {
            Task::Function => self.function(false, out),
            Task::Icons => return self.icons(out),
            Task::Power => {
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
            Task::Follower => {
                let (on, ratio) = (settings.follower_on, settings.follower_ratio);
                out.command(Command::Follower { on, ratio });
                (work.executing, work.follower_unsettled) = (true, true);
            }
            Task::Display => {
                let (on, cursor) = (settings.display_on, settings.cursor_style);
                out.command(Command::Display { on, cursor });
            }
            Task::Clear | Task::Home => {
                out.command(if task == Task::Clear {
                    Command::Clear
                } else {
                    Command::Home
                });
                (work.executing, work.shift) = (true, 0);
                work.agenda.add(&[Task::Shift]);
            }
            Task::EntryMode => out.command(Command::LeftToRight),
            Task::Shift => return self.shift(out),
            Task::Picture => return self.picture(out),
            Task::Cursor => self.cursor(out),
            // A canvas that has too many glyphs is left for the next flush to refuse.
            Task::FlushAgain => _ = self.plan_flush(),
        }
        false
    }

    fn function(&mut self, extended: bool, out: &mut Message) {
        (self.work.extended, self.work.last) = (extended, Task::Function);
        out.command(Command::Function {
            double_height: self.settings.double_height,
            extended,
        });
    }

    /// Icon RAM is random at power-on, but hidden until an icon is lit.
    fn icons(&mut self, out: &mut Message) -> bool {
        let icons = self.settings.icons.iter().zip(&mut self.work.unsent_icons);
        let first = (0..).zip(icons).find(|(_, (_, unsent))| **unsent);
        let (Some((address, (&five, unsent))), true) = (first, self.settings.any_icon()) else {
            return false;
        };
        *unsent = false;
        out.command(Command::IconAddress(address));
        out.batch.data(five);
        true
    }

    /// One cell, the shorter way around.
    fn shift(&mut self, out: &mut Message) -> bool {
        let to_the_left = (self.settings.shift + SHIFT_PERIOD - self.work.shift) % SHIFT_PERIOD;
        if to_the_left == 0 {
            return false;
        }
        let right = to_the_left > SHIFT_PERIOD / 2;
        let step = if right { SHIFT_PERIOD - 1 } else { 1 };
        self.work.shift = (self.work.shift + step) % SHIFT_PERIOD;
        out.command(Command::Shift { right });
        true
    }

    fn picture(&mut self, out: &mut Message) -> bool {
        let reach = Reach {
            // With one line, the second has no addresses.
            lines: if self.settings.double_height {
                1
            } else {
                LINES
            },
            bridged: if self.wire.streams() {
                BRIDGED_CELLS
            } else {
                0
            },
        };
        let Some(write) = self.screen.next_write(reach) else {
            return false;
        };
        out.command(match write.target {
            Target::Cell { column, line } => Command::CellAddress { column, line },
            Target::Slot { slot, row } => Command::GlyphAddress { slot, row },
        });
        write.bytes.iter().for_each(|&byte| out.batch.data(byte));
        true
    }

    fn cursor(&self, out: &mut Message) {
        if self.settings.cursor_style == CursorStyle::Hidden {
            return;
        }
        let columns = self.screen.canvas().format().columns;
        let (column, line) = match self.work.cursor {
            (column, 0) => (column.min(columns), 0),
            (column, 1) if !self.settings.double_height => (column.min(columns), 1),
            _ => (columns, 0),
        };
        out.command(Command::CellAddress { column, line });
    }
}
