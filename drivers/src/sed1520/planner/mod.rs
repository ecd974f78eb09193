//! Turns the agenda into bus cycles.

mod reader;

pub(super) use reader::Reader;

use super::{
    bus::{Access, Chips},
    command::Command,
    state::{Picture, State, Task},
};
use crate::bus::{Divisible, Plan, Step};

/// The sheet gives no time for a reset. Drivers in use wait 5 to 6 ms.
const RESET_US: u32 = 6000;

impl<P: Picture> Plan for State<P> {
    type Packet = Access;

    fn set_up(&mut self, _: &mut Access, _four_bit: bool) -> u32 {
        self.picture.repaint();
        self.start_over();
        self.plan_flush();
        RESET_US
    }

    fn take_over(&mut self, _: &mut Access, _four_bit: bool) {
        self.picture.forget();
        self.start_over();
    }

    /// A command can be sent twice, but data moves the column counter.
    fn doubt(&mut self, access: &mut Access) -> u32 {
        match access.written() {
            Some(_) if !access.is_data() => return 0,
            Some(_) => self.work.sweep.doubt(access.chips),
            None => {}
        }
        access.discard();
        0
    }

    fn next(&mut self, access: &mut Access) -> Step {
        while let Some(task) = self.work.agenda.first() {
            if !self.work_on(task, access) {
                self.work.agenda.remove(task);
            }
            if access.left() > 0 {
                return Step::Send;
            }
        }
        Step::Done
    }
}

impl<P: Picture> State<P> {
    fn start_over(&mut self) {
        self.work.start_line = None;
        self.work.agenda.clear();
        self.work.agenda.add(Task::REGISTERS);
    }

    /// Makes the next access of `task`, if it needs one. True if the task has more.
    fn work_on(&mut self, task: Task, access: &mut Access) -> bool {
        let (settings, work) = (&self.settings, &mut self.work);
        let mirrored = || Chips::with(|chip| chip.of(work.sweep.windows).is_mirrored());
        let (chips, command) = match task {
            Task::End => (Chips::BOTH, Command::End),
            Task::Duty => (Chips::BOTH, Command::Duty),
            Task::Forward => (Chips::BOTH - mirrored(), Command::Mirror(false)),
            Task::Mirror => (mirrored(), Command::Mirror(true)),
            Task::Picture => return work.sweep.next_write(&mut self.picture, access),
            Task::StartLine => {
                let line = *work.start_line.insert(self.picture.start_line());
                (Chips::BOTH, Command::StartLine(line))
            }
            // The chip saves power with the display off and static drive on.
            Task::Display => (
                Chips::BOTH,
                Command::Display(settings.display_on && !settings.asleep),
            ),
            Task::StaticDrive => (
                Chips::BOTH,
                Command::StaticDrive(settings.static_drive || settings.asleep),
            ),
            Task::FlushAgain => {
                self.plan_flush();
                return false;
            }
        };
        access.command(chips, command);
        false
    }
}
