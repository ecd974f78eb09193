//! Turns the agenda into bursts.

use super::{
    bus::{Burst, Kind},
    command::{Command, Function},
    state::{Picture, State, Sweep, Task, text::Layer},
};
use crate::{
    CursorStyle,
    bus::{Divisible, Plan, Step},
};

/// The sheet says "over 40 ms".
const POWER_ON_US: u32 = 41_000;

impl<P: Picture, T: Layer> Plan for State<P, T> {
    type Packet = Burst;

    fn set_up(&mut self, out: &mut Burst, four_bit: bool) -> u32 {
        // Graphics stay off until the random RAM is painted over.
        out.function = Function {
            eight_bit: !four_bit,
            ..Function::BASIC
        };
        self.start_over();
        self.picture.repaint();
        self.text.forget(true);
        let agenda = &mut self.work.agenda;
        agenda.add(Task::REGISTERS);
        agenda.add(&[Task::Clear, Task::Text, Task::Icons, Task::Picture]);
        self.work.scrolled = false;
        POWER_ON_US
    }

    fn take_over(&mut self, out: &mut Burst, four_bit: bool) {
        out.function = Function {
            eight_bit: !four_bit,
            extended: true,
            graphics: true,
        };
        self.start_over();
        self.picture.forget();
        self.text.forget(false);
        self.work
            .agenda
            .add(&[Task::Display, Task::EntryMode, Task::Wake]);
        self.work.scrolled = true;
    }

    fn doubt(&mut self, out: &mut Burst) -> u32 {
        let work = &mut self.work;
        if out.left() > 0 {
            match work.last {
                Task::Picture => work.sweep.doubt(out.batch.data_sent() / 2),
                Task::Text | Task::Icons => self.text.doubt(),
                _ => {}
            }
            work.agenda.add(&[work.last]);
            // A function set ends half a word or half an address. G is sure only in the extended set.
            work.agenda.add(Task::RESYNC);
            (out.function.extended, out.scroll_selected) = (true, None);
            // The first nibble of the resync may complete any command.
            if !out.function.eight_bit {
                work.agenda.add(&[Task::EntryMode, Task::Scroll]);
            }
        }
        out.discard();
        0
    }

    fn next(&mut self, out: &mut Burst) -> Step {
        if core::mem::take(&mut self.work.clearing) {
            return Step::Wait(out.timing.after_clear_us());
        }
        while let Some(task) = self.work.agenda.first() {
            if !self.work_on(task, out) {
                self.work.agenda.remove(task);
            }
            if out.left() > 0 {
                // The chip shows its cursor at the address counter, which most tasks move.
                if T::SHOWN && task < Task::Cursor {
                    self.work.agenda.add(&[Task::Cursor]);
                }
                if task < Task::Rest {
                    self.work.agenda.add(&[Task::Rest]);
                }
                self.work.last = task;
                return Step::Send;
            }
        }
        Step::Done
    }
}

impl<P: Picture, T: Layer> State<P, T> {
    fn start_over(&mut self) {
        (self.work.sweep, self.work.clearing) = (Sweep::NEW, false);
        self.work.agenda.add(Task::RESYNC);
    }

    /// Puts the next burst of `task` together, if it needs one. True if the task has more.
    fn work_on(&mut self, task: Task, out: &mut Burst) -> bool {
        let (start_line, shown) = (self.picture.start_line(), self.settings.is_shown());
        let cursor = self.text.cursor_style();
        match task {
            Task::Nibbles if out.function.eight_bit => {}
            // One nibble may end a byte, six make three function sets for eight lines, and two
            // more settle the bits that the unwired lines set. The last one then changes only DL.
            Task::Nibbles => {
                out.kind = Kind::Nibbles;
                // Those bits include G, which only the extended set can clear. In a set-up,
                // `EntryMode` sees to that.
                out.function.extended |= !self.work.agenda.contains(Task::EntryMode);
                out.function.eight_bit = true;
                out.repeat_function(9);
                out.function.eight_bit = false;
                out.repeat_function(1);
            }
            // Any of the three bits may be wrong, and each function set changes one.
            Task::Function => {
                out.kind = Kind::SetUp;
                out.repeat_function(3);
            }
            Task::Display => {
                out.kind = Kind::SetUp;
                out.basic(Command::Display { on: shown, cursor });
            }
            Task::Clear => {
                out.kind = Kind::SetUp;
                out.basic(Command::Clear);
                self.work.clearing = true;
            }
            Task::EntryMode => {
                out.basic(Command::LeftToRight);
                out.command(Command::Home);
                // Twice, since graphics may still be on from before a set-up.
                out.function.extended = true;
                out.repeat_function(2);
                out.scroll_selected = None;
                out.select_scroll(true);
            }
            Task::Wake if !shown => {}
            Task::Wake => {
                out.extended(Command::Wake);
                if cursor != CursorStyle::Hidden {
                    out.basic(Command::Display { on: shown, cursor });
                }
            }
            Task::Reverse => {
                for (line, owed) in (start_line / 16..).zip(&mut self.work.toggles) {
                    if core::mem::take(owed) {
                        out.extended(Command::ToggleReverse(line % 4));
                    }
                }
            }
            Task::Text => return self.text.send_text(out, start_line),
            Task::Icons => return self.text.send_icons(out),
            Task::Picture => return self.work.sweep.next_run(&mut self.picture, out),
            Task::Scroll => {
                out.select_scroll(true);
                out.extended(Command::Scroll(start_line));
            }
            Task::Cursor => self.text.send_cursor(out, start_line),
            Task::Rest => {
                out.select_scroll(true);
                // On some chips, display control leaves the graphics alone.
                out.set_graphics(shown);
                if self.settings.stands_by() {
                    out.command(Command::Standby);
                }
            }
            Task::FlushAgain => self.plan_flush(),
        }
        false
    }
}
