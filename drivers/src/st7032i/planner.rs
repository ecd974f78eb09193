//! Turns the agenda into I2C messages.

use super::{
    bus::{Message, streams},
    command::{CLEAR_US, Command, FOLLOWER_US, POWER_ON_US},
    panel::LINES,
    state::{Own, State, Task},
};
use crate::{
    bus::{Divisible, Plan, Step},
    character::{Order, Reach, Screen, Shared, Target, Write},
    error::Refusal,
};

/// Unchanged cells that a stream runs across, since a new message costs four bytes.
const BRIDGED_CELLS: u8 = 3;

impl<S: Screen> Plan for State<S> {
    type Packet = Message;

    fn init(&mut self) -> Result<(), Refusal> {
        self.check()?;
        self.schedule.add(&[Shared::FlushAgain]);
        Ok(())
    }

    fn set_up(&mut self, _: &mut Message, _four_bit: bool) -> u32 {
        self.schedule.set_up(&mut self.screen);
        self.schedule.add(&[Shared::Display]);
        self.schedule.add_own(&[Own::Follower]);
        self.start_over();
        if self.work.follower_unsettled {
            FOLLOWER_US
        } else {
            POWER_ON_US
        }
    }

    fn take_over(&mut self, _: &mut Message, _four_bit: bool) {
        self.schedule.take_over(&mut self.screen);
        self.start_over();
    }

    /// A message can be sent twice, except for a shift.
    fn doubt(&mut self, out: &mut Message) -> u32 {
        out.batch.rewind();
        if self.work.last == Task::Shared(Shared::Shift) {
            out.discard();
            self.schedule.add(&[Shared::Home]);
        }
        // The transfer may still be open, and would take the next message for more of its own.
        out.is_probe = true;
        if self.work.executing {
            execution_us(self.work.last)
        } else {
            0
        }
    }

    fn probe(&self, out: &mut Message) -> bool {
        (out.target, out.is_probe) = (self.target, true);
        true
    }

    fn next(&mut self, out: &mut Message) -> Step {
        if core::mem::take(&mut self.work.executing) {
            return Step::Wait(execution_us(self.work.last));
        }
        self.work.follower_unsettled = false;
        out.target = self.target;
        while out.left() == 0 {
            let task = self.schedule.agenda.first();
            let extended = matches!(task, Some(Task::Own(own)) if own != Own::Function);
            if extended != self.work.extended {
                self.function(extended, out);
                break;
            }
            let Some(task) = task else {
                return Step::Done;
            };
            self.work.last = task;
            let has_more = match task {
                Task::Own(task) => self.work_on_own(task, out),
                Task::Shared(task) => self.work_on_shared(task, out),
            };
            if !has_more {
                self.schedule.agenda.remove(task);
            }
        }
        Step::Send
    }
}

/// Of a task that takes longer than its time on the wire.
fn execution_us(task: Task) -> u32 {
    if task == Task::Own(Own::Follower) {
        FOLLOWER_US
    } else {
        CLEAR_US
    }
}

impl<S: Screen> State<S> {
    fn start_over(&mut self) {
        let work = &mut self.work;
        (work.executing, work.extended) = (false, false);
        work.unsent_icons.fill(true);
        self.schedule.add_own(Own::REGISTERS);
    }

    /// Puts the next message of `task` together, if it needs one. True if the task has more.
    fn work_on_own(&mut self, task: Own, out: &mut Message) -> bool {
        let (settings, work) = (&self.settings, &mut self.work);
        match task {
            Own::Function => self.function(false, out),
            Own::Icons => return self.icons(out),
            Own::Power => {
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
            Own::Follower => {
                let (on, ratio) = (settings.follower_on, settings.follower_ratio);
                out.command(Command::Follower { on, ratio });
                (work.executing, work.follower_unsettled) = (true, true);
            }
        }
        false
    }

    fn function(&mut self, extended: bool, out: &mut Message) {
        (self.work.extended, self.work.last) = (extended, Task::Own(Own::Function));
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
        out.batch.data(&[five]);
        // That moves the address counter, which is where the chip shows its cursor.
        self.schedule.add(&[Shared::Cursor]);
        true
    }

    /// As [`work_on_own`](Self::work_on_own).
    fn work_on_shared(&mut self, task: Shared, out: &mut Message) -> bool {
        // With one line, the second has no addresses.
        let lines = if self.settings.double_height {
            1
        } else {
            LINES
        };
        let bridged = if streams(self.target) {
            BRIDGED_CELLS
        } else {
            0
        };
        let (reach, mut write) = (Reach { lines, bridged }, Write::new());
        let (schedule, columns) = (&mut self.schedule, self.screen.page().format.columns);
        let Some(order) = schedule.work_on(task, &mut self.screen, reach, &mut write) else {
            return false;
        };
        self.work.executing = matches!(order, Order::Clear | Order::Home);
        out.command(match order {
            Order::Display => Command::Display {
                on: schedule.display_on,
                cursor: schedule.cursor_style,
            },
            Order::Clear => Command::Clear,
            Order::Home => Command::Home,
            Order::LeftToRight => Command::LeftToRight,
            Order::Shift { right } => Command::Shift { right },
            Order::Write => match write.target {
                Target::Cell { column, line } => Command::CellAddress { column, line },
                Target::Slot { slot, row } => Command::GlyphAddress { slot, row },
            },
            // One outside the panel waits just past the end of a line.
            Order::Cursor => {
                let (column, line) = match schedule.cursor {
                    (column, line) if line < lines => (column.min(columns), line),
                    _ => (columns, 0),
                };
                Command::CellAddress { column, line }
            }
        });
        out.batch.data(&write.bytes);
        order.has_more()
    }
}
