//! Commands that bring the instruction set that they need.
//!
//! Between flushes the chip rests in the extended set with scroll selected, so that a flush needs
//! no function set.

use super::Burst;
use crate::st7920::command::{Command, Function};

impl Burst {
    /// Sends the function set as it stands here, this many `times`.
    pub(crate) fn repeat_function(&mut self, times: u8) {
        (0..times).for_each(|_| self.command(Command::Function(self.function)));
    }

    /// Adds a command of the basic set.
    pub(crate) fn basic(&mut self, command: Command) {
        self.set_extended(false);
        self.command(command);
    }

    /// Adds a command of the extended set.
    pub(crate) fn extended(&mut self, command: Command) {
        self.set_extended(true);
        self.command(command);
    }

    /// Chooses between the scroll address and the CGRAM and icon addresses.
    pub(crate) fn select_scroll(&mut self, scroll: bool) {
        if self.scroll_selected.replace(scroll) != Some(scroll) {
            self.extended(Command::SelectScroll(scroll));
        }
    }

    /// Shows or hides the graphics, and leaves the extended set on.
    pub(crate) fn set_graphics(&mut self, graphics: bool) {
        self.set_extended(true);
        self.switch_to(Function {
            graphics,
            ..self.function
        });
    }

    fn set_extended(&mut self, extended: bool) {
        self.switch_to(Function {
            extended,
            ..self.function
        });
    }

    fn switch_to(&mut self, wanted: Function) {
        if core::mem::replace(&mut self.function, wanted) != wanted {
            self.repeat_function(1);
        }
    }
}
