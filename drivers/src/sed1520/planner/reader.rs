//! A plan that reads, once the chips are owed nothing.

use core::slice::{self, IterMut};

use crate::{
    bus::{Plan, Step},
    error::{Refusal, require},
    sed1520::{
        bus::{Access, Chip, Chips},
        command::Command,
        panel::{COLUMNS, PAGES},
    },
};

pub(crate) struct Reader<'a, W> {
    writes: &'a mut W,
    chip: Chip,
    next: Stage,
    bytes: IterMut<'a, u8>,
    /// Where the answer to the last access goes.
    awaited: Option<&'a mut u8>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Page {
        page: u8,
        column: u8,
    },
    Column(u8),
    /// RAM is read through a latch, so the first read after an address is a dummy.
    Dummy,
    Ram,
    Status,
}

impl<'a, W> Reader<'a, W> {
    pub fn ram(
        writes: &'a mut W,
        chip: Chip,
        page: u8,
        column: u8,
        bytes: &'a mut [u8],
    ) -> Result<Self, Refusal> {
        require(page < PAGES, "the SED1520's pages are 0 to 3")?;
        let inside = column < COLUMNS && bytes.len() <= usize::from(COLUMNS - column);
        require(inside, "the SED1520's columns are 0 to 79")?;
        Ok(Self::new(writes, chip, Stage::Page { page, column }, bytes))
    }

    pub fn status(writes: &'a mut W, chip: Chip, byte: &'a mut u8) -> Self {
        Self::new(writes, chip, Stage::Status, slice::from_mut(byte))
    }

    fn new(writes: &'a mut W, chip: Chip, next: Stage, bytes: &'a mut [u8]) -> Self {
        Self {
            writes,
            chip,
            next,
            bytes: bytes.iter_mut(),
            awaited: None,
        }
    }
}

impl<W: Plan<Packet = Access>> Plan for Reader<'_, W> {
    type Packet = Access;

    fn set_up(&mut self, access: &mut Access, four_bit: bool) -> u32 {
        self.writes.set_up(access, four_bit)
    }

    fn take_over(&mut self, access: &mut Access, four_bit: bool) {
        self.writes.take_over(access, four_bit);
    }

    fn doubt(&mut self, access: &mut Access) -> u32 {
        self.writes.doubt(access)
    }

    fn next(&mut self, access: &mut Access) -> Step {
        if let step @ (Step::Send | Step::Wait(_)) = self.writes.next(access) {
            return step;
        }
        if let Some(byte) = self.awaited.take() {
            *byte = access.byte;
        }
        let chips = Chips::only(self.chip);
        match self.next {
            Stage::Page { page, column } => {
                access.command(chips, Command::Page(page));
                self.next = Stage::Column(column);
            }
            Stage::Column(column) => {
                access.command(chips, Command::Column(column));
                self.next = Stage::Dummy;
            }
            Stage::Dummy => {
                access.read(self.chip, true);
                self.next = Stage::Ram;
            }
            Stage::Ram | Stage::Status => {
                self.awaited = self.bytes.next();
                if self.awaited.is_none() {
                    return Step::Done;
                }
                access.read(self.chip, self.next == Stage::Ram);
            }
        }
        Step::Send
    }
}
