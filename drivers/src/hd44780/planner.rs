//! Turns the agenda into bursts.

use super::{
    bus::{Burst, Kind},
    command::{CLEAR_US, Command, POWER_ON_US, WAKING_US},
    layout::Layout,
    state::{Own, Run, Schedule, State, Task},
};
use crate::{
    CursorStyle,
    bus::{Divisible, Plan, Step},
    character::{Order, Reach, Screen, Shared, Target, Write},
    error::Refusal,
};

/// An unchanged cell costs what a new address does, and keeps the run in one burst.
const BRIDGED_CELLS: u8 = 1;

/// Its high nibble is 3, and as a 4-bit bus's unwired lines rest high, that alone means the same.
const EIGHT_BIT: Command = Command::Function {
    eight_bit: true,
    two_lines: true,
};

impl<S: Screen> Plan for State<S> {
    type Packet = Burst;

    fn init(&mut self) -> Result<(), Refusal> {
        self.schedule.add(&[Shared::FlushAgain]);
        Ok(())
    }

    fn set_up(&mut self, _: &mut Burst, four_bit: bool) -> u32 {
        self.schedule.set_up(&mut self.screen);
        let tasks = [Own::Rest, Own::Wake, Own::WakeAgain, Own::Width];
        self.schedule.add_own(&tasks);
        // Resting may end a strobe that an earlier program began, of any command.
        (self.four_bit, self.owed_us) = (four_bit, WAKING_US[0]);
        POWER_ON_US
    }

    fn take_over(&mut self, _: &mut Burst, four_bit: bool) {
        self.schedule.take_over(&mut self.screen);
        self.schedule.add_own(&[Own::Rest, Own::Realign]);
        self.four_bit = four_bit;
    }

    /// A burst can be sent twice, except for a shift. The wait that is owed comes after the rest.
    fn doubt(&mut self, out: &mut Burst) -> u32 {
        out.discard();
        self.schedule.agenda.add(&[self.last]);
        match (self.last, &mut self.run) {
            (Task::Own(Own::Run), run) => {
                self.longest = (run.sent - run.sure).div_ceil(2);
                run.sent = run.sure;
            }
            (Task::Shared(Shared::Shift), _) => self.schedule.add(&[Shared::Home]),
            _ => {}
        }
        self.schedule.add_own(&[Own::Rest]);
        if self.four_bit {
            self.schedule.add_own(&[Own::Realign]);
        }
        0
    }

    fn probe(&self, out: &mut Burst) -> bool {
        out.kind = Kind::Probe;
        true
    }

    fn next(&mut self, out: &mut Burst) -> Step {
        out.backlight = self.backlight;
        while out.left() == 0 {
            let task = self.schedule.agenda.first();
            if self.owed_us > 0 && task != Some(Task::Own(Own::Rest)) {
                return Step::Wait(core::mem::take(&mut self.owed_us));
            }
            let Some(task) = task else {
                self.longest = u8::MAX;
                return Step::Done;
            };
            self.last = task;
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

impl<S: Screen> State<S> {
    /// Puts the next burst of `task` together, if it needs one. True if the task has more.
    fn work_on_own(&mut self, task: Own, out: &mut Burst) -> bool {
        let function = Command::Function {
            eight_bit: !self.four_bit,
            two_lines: self.layout.has_two_lines(),
        };
        match task {
            Own::Rest => out.kind = Kind::Rest,
            Own::Wake | Own::WakeAgain => {
                self.high_nibbles(&[EIGHT_BIT], out);
                self.owed_us = WAKING_US[usize::from(task == Own::WakeAgain)];
            }
            Own::Width | Own::Realign => {
                match task {
                    Own::Width => self.high_nibbles(&[EIGHT_BIT], out),
                    _ => self.realign(function, out),
                }
                out.command(function);
                self.schedule.add_own(&[Own::Function]);
                self.schedule.add(&[Shared::Cursor]);
            }
            Own::Function => out.command(function),
            Own::Run => return self.run(out),
        }
        false
    }

    /// With `function` after them, the high nibbles of these end on a byte's border from any state,
    /// and a chip that is in step keeps its number of lines. On a 4-bit bus:
    ///
    /// | The chip has | 6 | 3 | 8 | 2 |
    /// |---|---|---|---|---|
    /// | four lines | | 63, an address | | 82, an address |
    /// | four lines and half a byte | x6 | | 38, eight lines | four lines |
    /// | eight lines | an address | eight lines | an address | four lines |
    ///
    /// An 8-bit bus has a second 3, to make 38 for a chip on four lines. The sheet's set-up begins
    /// with a 3, which may make Home. No x6 is slow or moves the picture.
    fn realign(&self, function: Command, out: &mut Burst) {
        let (six, eight) = (Command::GlyphAddress(0x20), Command::CellAddress(0));
        match self.four_bit {
            true => self.high_nibbles(&[six, EIGHT_BIT, eight], out),
            false => self.high_nibbles(&[six, function, function, eight], out),
        }
    }

    /// Commands that a 4-bit bus cuts to their high nibble.
    fn high_nibbles(&self, commands: &[Command], out: &mut Burst) {
        commands.iter().for_each(|&command| out.command(command));
        if self.four_bit {
            out.kind = Kind::Nibbles;
        }
    }

    /// As [`work_on_own`](Self::work_on_own).
    fn work_on_shared(&mut self, task: Shared, out: &mut Burst) -> bool {
        let reach = Reach {
            lines: self.layout.lines,
            bridged: BRIDGED_CELLS,
        };
        let (schedule, run) = (&mut self.schedule, &mut self.run);
        let Some(order) = schedule.work_on(task, &mut self.screen, reach, &mut run.write) else {
            return false;
        };
        let (cursor, address) = cursor(schedule, &self.layout);
        match order {
            Order::Display => {
                let on = schedule.display_on;
                self.cursor_shown = cursor;
                out.command(Command::Display { on, cursor });
            }
            // The display is off until its random RAM is cleared.
            Order::Clear => {
                out.command(Command::Display { on: false, cursor });
                out.command(Command::Clear);
                self.owed_us = CLEAR_US;
                schedule.add(&[Shared::Display]);
            }
            Order::Home => {
                out.command(Command::Home);
                self.owed_us = CLEAR_US;
            }
            Order::LeftToRight => out.command(Command::LeftToRight),
            Order::Shift { right } => out.command(Command::Shift { right }),
            Order::Write => {
                (run.sure, run.sent) = (0, 0);
                schedule.add_own(&[Own::Run]);
            }
            Order::Cursor => {
                if let Some(address) = address {
                    out.command(Command::CellAddress(address));
                }
                if cursor != self.cursor_shown {
                    schedule.add(&[Shared::Display]);
                }
            }
        }
        order.has_more()
    }

    /// The next bytes of the run that lie at consecutive addresses.
    fn run(&mut self, out: &mut Burst) -> bool {
        let Run {
            write: Write { target, bytes },
            sure,
            sent,
        } = &mut self.run;
        let (address, room) = match *target {
            Target::Slot { slot, row } => (Command::GlyphAddress(slot * 8 + row + *sent), u8::MAX),
            Target::Cell { column, line } => match self.layout.address(column + *sent, line) {
                Some((address, room)) => (Command::CellAddress(address), room),
                None => return false,
            },
        };
        out.command(address);
        *sure = *sent;
        let unsent = bytes.iter().skip(usize::from(*sent));
        for &byte in unsent.take(room.min(self.longest).into()) {
            out.batch.data(&[byte]);
            *sent += 1;
        }
        usize::from(*sent) < bytes.len()
    }
}

/// The cursor to show, and its address. One outside the panel is hidden, since a panel of 80 cells
/// has no spare address for it.
fn cursor(schedule: &Schedule, layout: &Layout) -> (CursorStyle, Option<u8>) {
    let (column, line) = schedule.cursor;
    match layout.address(column, line) {
        Some((address, _)) => (schedule.cursor_style, Some(address)),
        None => (CursorStyle::Hidden, None),
    }
}
