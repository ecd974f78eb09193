//! Turns the agenda into I2C messages.

use super::{
    bus::{Message, streams},
    command::{CLEAR_US, Command, FOLLOWER_US, POWER_ON_US},
    panel::LINES,
    state::{Own, State},
};
use crate::{
    bus::{Divisible, Plan, Step},
    character::{Reach, Screen, Shared, Target, Write},
    error::Refusal,
};

/// Unchanged cells that a stream runs across, since a new message costs four bytes.
const BRIDGED_CELLS: u8 = 3;

impl<S: Screen> Plan for State<S> {
    type Packet = Message;

    fn init(&mut self) -> Result<(), Refusal> {
        self.check()?;
        self.schedule.flush_again = true;
        Ok(())
    }

    fn set_up(&mut self, _: &mut Message, _four_bit: bool) -> u32 {
        self.schedule.set_up(&mut self.screen);
        self.schedule.add(&[Shared::Display]);
        self.start_over();
        self.work.agenda.add(&[Own::Follower]);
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
        if self.work.shifting {
            out.discard();
            self.schedule.add(&[Shared::Home]);
        }
        // The transfer may still be open, and would take the next message for more of its own.
        out.is_probe = true;
        self.work.owed_us
    }

    fn probe(&self, out: &mut Message) -> bool {
        (out.target, out.is_probe) = (self.target, true);
        true
    }

    fn next(&mut self, out: &mut Message) -> Step {
        if self.work.owed_us > 0 {
            return Step::Wait(core::mem::take(&mut self.work.owed_us));
        }
        (self.work.follower_unsettled, self.work.shifting) = (false, false);
        out.target = self.target;
        let mut write = Write::new();
        let Some(command) = self.next_command(out, &mut write) else {
            return Step::Done;
        };
        out.command(command);
        out.batch.data(&write.bytes);
        Step::Send
    }
}

impl<S: Screen> State<S> {
    fn start_over(&mut self) {
        let work = &mut self.work;
        (work.owed_us, work.extended, work.unsent_icons) = (0, false, u16::MAX);
        work.agenda.clear();
        work.agenda.add(Own::REGISTERS);
    }

    /// The last command of the next message. Any others go into `out`, and its data into `write`.
    fn next_command(&mut self, out: &mut Message, write: &mut Write) -> Option<Command> {
        loop {
            let own = self.work.agenda.first();
            let extended = own.is_some_and(|task| task != Own::Function);
            if extended != self.work.extended {
                return Some(self.function(extended));
            }
            let Some(task) = own else {
                return self.work_on_shared(write);
            };
            if let Some(command) = self.work_on_own(task, out, write) {
                return Some(command);
            }
        }
    }

    /// The same for `task`, if it has something to send.
    fn work_on_own(&mut self, task: Own, out: &mut Message, write: &mut Write) -> Option<Command> {
        let (settings, work) = (&self.settings, &mut self.work);
        work.agenda.remove(task);
        Some(match task {
            Own::Function => self.function(false),
            // Icon RAM is random at power-on, but hidden until an icon is lit.
            Own::Icons if !settings.any_icon => return None,
            Own::Icons => {
                let address = (0..16).find(|address| work.unsent_icons >> address & 1 != 0)?;
                work.unsent_icons &= !(1 << address);
                work.agenda.add(&[Own::Icons]);
                // It moves the address counter, which is where the chip shows its cursor.
                self.schedule.add(&[Shared::Cursor]);
                _ = write.bytes.push(settings.icons[usize::from(address)]);
                Command::icon_address(address)
            }
            Own::Power => {
                out.command(Command::oscillator(settings.bias, settings.frequency));
                out.command(Command::contrast(settings.contrast));
                Command::power(settings.any_icon, settings.booster, settings.contrast)
            }
            Own::Follower => {
                (work.owed_us, work.follower_unsettled) = (FOLLOWER_US, true);
                Command::follower(settings.follower_on, settings.follower_ratio)
            }
        })
    }

    fn function(&mut self, extended: bool) -> Command {
        self.work.extended = extended;
        Command::function(self.settings.double_height, extended)
    }

    /// The command of the schedule's next task. Its data is in `write`.
    fn work_on_shared(&mut self, write: &mut Write) -> Option<Command> {
        // With one line, the second has no addresses.
        let lines = LINES - u8::from(self.settings.double_height);
        let bridged = BRIDGED_CELLS * u8::from(streams(self.target));
        let (schedule, columns) = (&mut self.schedule, self.screen.page().format.columns);
        let task = schedule.next(&mut self.screen, Reach { lines, bridged }, write)?;
        if let Shared::Clear | Shared::Home = task {
            self.work.owed_us = CLEAR_US;
        }
        self.work.shifting = task == Shared::Shift;
        Some(match task {
            Shared::Display => Command::display(schedule.display_on, schedule.cursor_style),
            Shared::Clear => Command::CLEAR,
            Shared::Home => Command::HOME,
            Shared::EntryMode => Command::LEFT_TO_RIGHT,
            Shared::Shift => Command::shift(schedule.step_shift()),
            Shared::Picture => match write.target {
                Target::Cell { column, line } => Command::cell_address(column, line),
                Target::Slot { slot, row } => Command::glyph_address(slot, row),
            },
            // One outside the panel waits just past the end of a line.
            Shared::Cursor => match schedule.cursor {
                (column, line) if line < lines => Command::cell_address(column.min(columns), line),
                _ => Command::cell_address(columns, 0),
            },
        })
    }
}
