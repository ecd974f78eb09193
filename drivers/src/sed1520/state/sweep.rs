//! One pass over the picture, in the fewest page, column and data writes.
//!
//! Both chips go through a page in step. A page or column command goes to each chip that has work
//! ahead, and so does a byte that is right for both, since that keeps its counter in step for free.

use super::ram::Picture;
use crate::sed1520::{
    bus::{Access, Chip, Chips},
    command::Command,
    panel::{COLUMNS, PAGES, Window},
};

#[derive(Debug)]
pub(crate) struct Sweep {
    /// CS1's, then CS2's.
    pub windows: [Window; 2],
    /// The pages still to visit.
    pages: [bool; PAGES as usize],
    page: u8,
    /// Whether all of this page is to be sent.
    whole: bool,
    /// For each chip, the column after its last unsent one in this page.
    ends: [u8; 2],
    column: u8,
    /// The chips that still lack their byte of this column.
    lacking: Chips,
    /// The chips' column counters, where they are known.
    counters: [Option<u8>; 2],
}

impl Sweep {
    pub const fn new(windows: [Window; 2]) -> Self {
        Self {
            windows,
            pages: [false; PAGES as usize],
            page: 0,
            whole: false,
            ends: [0; 2],
            column: 0,
            lacking: Chips::NONE,
            counters: [None; 2],
        }
    }

    /// Starts a pass. False if there is nothing to send.
    pub fn begin(&mut self, picture: &impl Picture) -> bool {
        *self = Self::new(self.windows);
        self.pages = picture.unsent_pages();
        self.pages.contains(&true)
    }

    /// Makes `access` the next write. False at the end of the pass.
    pub fn next_write(&mut self, picture: &mut impl Picture, access: &mut Access) -> bool {
        while self.lacking.is_empty() {
            self.column += 1;
            if self.ahead().is_empty() {
                return self.next_page(picture, access);
            }
            self.lacking = self.unsent(picture, self.column) & self.ahead();
        }
        let astray = Chips::with(|chip| chip.of(self.counters) != Some(self.column));
        if (self.lacking & astray).is_empty() {
            self.data(picture, self.ahead() - astray, access);
            self.count(access.chips, Some(self.column + 1));
        } else {
            access.command(self.ahead() & astray, Command::Column(self.column));
            self.count(access.chips, Some(self.column));
        }
        true
    }

    /// The last byte may not have reached these chips.
    pub fn doubt(&mut self, chips: Chips) {
        self.lacking = self.lacking | chips;
        self.count(chips, None);
    }

    fn next_page(&mut self, picture: &mut impl Picture, access: &mut Access) -> bool {
        let mut pages = (0..).zip(&mut self.pages);
        let Some(page) = pages.find_map(|(page, due)| core::mem::take(due).then_some(page)) else {
            return false;
        };
        (self.page, self.whole, self.column) = (page, picture.take_stale(page), 0);
        self.ends = [Chip::Cs1, Chip::Cs2].map(|chip| {
            let last = (0..COLUMNS).rfind(|&column| self.lacks(picture, chip, column));
            last.map_or(0, |column| column + 1)
        });
        self.lacking = self.unsent(picture, 0);
        access.command(self.ahead(), Command::Page(page));
        true
    }

    /// Sends the byte that the first chip lacks, to all of `ready` that it is right for.
    fn data(&mut self, picture: &mut impl Picture, ready: Chips, access: &mut Access) {
        let xs = self.windows.each_ref().map(|window| window.x(self.column));
        // A column that is off the glass has 0.
        let bytes = xs.map(|x| x.map_or(0, |x| picture.byte(self.page, x)));
        let byte = self.lacking.first().of(bytes);
        let chips = ready & Chips::with(|chip| chip.of(bytes) == byte);
        chips.for_each(|chip| {
            if let Some(x) = chip.of(xs) {
                picture.settle(self.page, x);
            }
        });
        self.lacking = self.lacking - chips;
        access.data(chips, byte);
    }

    fn count(&mut self, chips: Chips, counter: Option<u8>) {
        chips.for_each(|chip| *chip.of(self.counters.each_mut()) = counter);
    }

    /// The chips that have work in this column or a later one.
    fn ahead(&self) -> Chips {
        Chips::with(|chip| chip.of(self.ends) > self.column)
    }

    fn unsent(&self, picture: &impl Picture, column: u8) -> Chips {
        Chips::with(|chip| self.lacks(picture, chip, column))
    }

    fn lacks(&self, picture: &impl Picture, chip: Chip, column: u8) -> bool {
        let x = chip.of(self.windows.each_ref()).x(column);
        x.is_some_and(|x| self.whole || picture.is_unsent(self.page, x))
    }
}
