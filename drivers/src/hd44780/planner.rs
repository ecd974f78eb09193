//! Turns the agenda into bursts.

use super::{
    bus::{Burst, Kind},
    command::{CLEAR_US, Command, POWER_ON_US, WAKING_US},
    layout::Layout,
    state::{Own, Run, State, Task},
};
use crate::{
    CursorStyle,
    bus::{Divisible, Plan, Step},
    character::{Reach, Schedule, Screen, Shared, Target, Write},
    error::Refusal,
};

/// An unchanged cell costs what a new address does, and keeps the run in one burst.
const BRIDGED_CELLS: u8 = 1;

/// Its high nibble is 3, and as a 4-bit bus's unwired lines rest high, that alone means the same.
const EIGHT_BIT: Command = Command::function(true, true);

impl<S: Screen> Plan for State<S> {
    type Packet = Burst;

    fn init(&mut self) -> Result<(), Refusal> {
        self.schedule.flush_again = true;
        Ok(())
    }

    fn set_up(&mut self, _: &mut Burst, four_bit: bool) -> u32 {
        self.schedule.set_up(&mut self.screen);
        self.agenda.clear();
        let tasks = [Own::Rest, Own::Wake, Own::WakeAgain, Own::Width];
        self.agenda.add(&tasks);
        // Resting may end a strobe that an earlier program began, of any command.
        (self.four_bit, self.owed_us) = (four_bit, WAKING_US[0]);
        POWER_ON_US
    }

    fn take_over(&mut self, _: &mut Burst, four_bit: bool) {
        self.schedule.take_over(&mut self.screen);
        self.agenda.clear();
        self.agenda.add(&[Own::Rest, Own::Realign]);
        self.four_bit = four_bit;
    }

    /// A burst can be sent twice, except for a shift. The wait that is owed comes after the rest.
    fn doubt(&mut self, out: &mut Burst) -> u32 {
        out.discard();
        match (self.last, &mut self.run) {
            (Task::Own(Own::Run), run) => {
                self.longest = (run.sent - run.sure).div_ceil(2);
                run.sent = run.sure;
                self.agenda.add(&[Own::Run]);
            }
            (Task::Shared(Shared::Shift), _) => self.schedule.add(&[Shared::Home]),
            (Task::Own(task), _) => self.agenda.add(&[task]),
            (Task::Shared(task), _) => self.schedule.add(&[task]),
        }
        self.agenda.add(&[Own::Rest]);
        if self.four_bit {
            self.agenda.add(&[Own::Realign]);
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
            let own = self.agenda.first();
            if self.owed_us > 0 && own != Some(Own::Rest) {
                return Step::Wait(core::mem::take(&mut self.owed_us));
            }
            let reach = Reach {
                lines: self.layout.lines,
                bridged: BRIDGED_CELLS,
            };
            let (screen, write) = (&mut self.screen, &mut self.run.write);
            if let Some(task) = own {
                self.work_on_own(task, out);
            } else if let Some(task) = self.schedule.next(screen, reach, write) {
                self.work_on_shared(task, out);
            } else {
                self.longest = u8::MAX;
                return Step::Done;
            }
        }
        Step::Send
    }
}

impl<S: Screen> State<S> {
    /// Puts the next burst of `task` together, if it needs one.
    fn work_on_own(&mut self, task: Own, out: &mut Burst) {
        self.last = Task::Own(task);
        self.agenda.remove(task);
        let function = Command::function(!self.four_bit, self.layout.has_two_lines());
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
                self.agenda.add(&[Own::Function]);
                self.schedule.add(&[Shared::Cursor]);
            }
            Own::Function => out.command(function),
            Own::Run => self.run(out),
        }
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
        let (six, eight) = (Command::glyph_address(0x20), Command::cell_address(0));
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
    fn work_on_shared(&mut self, task: Shared, out: &mut Burst) {
        self.last = Task::Shared(task);
        let (schedule, run) = (&mut self.schedule, &mut self.run);
        let (cursor, address) = cursor(schedule, &self.layout);
        match task {
            Shared::Display => {
                let on = schedule.display_on;
                self.cursor_shown = cursor;
                out.command(Command::display(on, cursor));
            }
            // The display is off until its random RAM is cleared.
            Shared::Clear => {
                out.command(Command::display(false, cursor));
                out.command(Command::CLEAR);
                self.owed_us = CLEAR_US;
                schedule.add(&[Shared::Display]);
            }
            Shared::Home => {
                out.command(Command::HOME);
                self.owed_us = CLEAR_US;
            }
            Shared::EntryMode => out.command(Command::LEFT_TO_RIGHT),
            Shared::Shift => out.command(Command::shift(schedule.step_shift())),
            Shared::Picture => {
                (run.sure, run.sent) = (0, 0);
                self.agenda.add(&[Own::Run]);
            }
            Shared::Cursor => {
                if let Some(address) = address {
                    out.command(Command::cell_address(address));
                }
                if cursor != self.cursor_shown {
                    schedule.add(&[Shared::Display]);
                }
            }
        }
    }

    /// The next bytes of the run that lie at consecutive addresses.
    fn run(&mut self, out: &mut Burst) {
        let Run {
            write: Write { target, bytes },
            sure,
            sent,
        } = &mut self.run;
        let (address, room) = match *target {
            Target::Slot { slot, row } => (Command::glyph_address(slot * 8 + row + *sent), u8::MAX),
            Target::Cell { column, line } => match self.layout.address(column + *sent, line) {
                Some((address, room)) => (Command::cell_address(address), room),
                None => return,
            },
        };
        out.command(address);
        *sure = *sent;
        let unsent = bytes.iter().skip(usize::from(*sent));
        for &byte in unsent.take(room.min(self.longest).into()) {
            out.batch.push(byte);
            *sent += 1;
        }
        if usize::from(*sent) < bytes.len() {
            self.agenda.add(&[Own::Run]);
        }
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
