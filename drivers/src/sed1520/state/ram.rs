//! A picture as bytes of the chips' RAM: a whole frame, or a band.

use crate::{
    graphic::{Band, Frame, Memory, Pages},
    sed1520::panel::PAGES,
};

/// What the planner asks of a picture. A page is one of the RAM, and `x` a column of the glass.
pub trait Picture {
    /// The RAM row that shows at the top.
    fn start_line(&self) -> u8;

    /// For each page, whether the chips lack any of it.
    fn unsent_pages(&self) -> [bool; PAGES as usize];

    /// Whether all of a page is to be sent. It then counts as known again.
    fn take_stale(&mut self, _page: u8) -> bool {
        false
    }

    /// Whether the chips lack a byte.
    fn is_unsent(&self, page: u8, x: usize) -> bool;

    fn byte(&self, page: u8, x: usize) -> u8;

    /// Books a byte as sent.
    fn settle(&mut self, _page: u8, _x: usize) {}

    /// The RAM is random, and is about to be painted.
    fn repaint(&mut self);

    /// The RAM holds an unknown picture, which stays for now.
    fn forget(&mut self);
}

impl<const N: usize, M> Frame<Pages, N, M> {
    /// The four pages of a column, as they lie in RAM.
    fn column(&self, x: usize) -> u32 {
        let dots = self.canvas.words.get(x).unwrap_or(&0);
        dots.rotate_left(self.canvas.start_line.into())
    }
}

/// A page's bits in a column.
fn bits(page: u8) -> u32 {
    0xFF << (8 * page)
}

impl<const N: usize, M: Memory<N>> Picture for Frame<Pages, N, M> {
    fn start_line(&self) -> u8 {
        self.canvas.start_line
    }

    fn unsent_pages(&self) -> [bool; PAGES as usize] {
        let roll = self.canvas.start_line.into();
        let columns = self.canvas.words.iter().map(|dots| dots.rotate_left(roll));
        let unsent = self.memory.any_unsent(columns);
        [0, 1, 2, 3].map(|page| unsent & bits(page) != 0 || self.stale & 1 << page != 0)
    }

    fn take_stale(&mut self, page: u8) -> bool {
        let was_stale = self.stale & 1 << page != 0;
        self.stale &= !(1 << page);
        was_stale
    }

    fn is_unsent(&self, page: u8, x: usize) -> bool {
        self.memory.unsent(x, self.column(x)) & bits(page) != 0
    }

    fn byte(&self, page: u8, x: usize) -> u8 {
        let dots = (self.column(x) >> (8 * page)) as u8;
        if self.inverted { !dots } else { dots }
    }

    fn settle(&mut self, page: u8, x: usize) {
        self.memory.settle(x, bits(page), self.column(x));
    }

    fn repaint(&mut self) {
        self.forget();
    }

    fn forget(&mut self) {
        self.stale = u32::MAX;
    }
}

impl<const WORDS: usize> Picture for Band<WORDS> {
    fn start_line(&self) -> u8 {
        0
    }

    fn unsent_pages(&self) -> [bool; PAGES as usize] {
        [0, 8, 16, 24].map(|top| self.due.rows.start < top + 8 && top < self.due.rows.end)
    }

    fn is_unsent(&self, _page: u8, x: usize) -> bool {
        self.due.columns.contains(&(x as u16))
    }

    fn byte(&self, page: u8, x: usize) -> u8 {
        self.column(x, u16::from(page) * 8)
    }

    fn repaint(&mut self) {
        self.blank_the_glass();
    }

    fn forget(&mut self) {
        self.lose();
    }
}
