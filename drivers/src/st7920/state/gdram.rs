//! A picture as words of GDRAM: a whole frame, or a band.

use crate::graphic::{Band, Frame, Memory, Rows};

/// The rows of GDRAM that show at one time, out of 64.
pub(crate) const ROWS: u8 = 32;

/// What the planner asks of a picture. Rows count from the top of the glass. On a 64-row panel,
/// the words past the glass's width are its lower half.
pub trait Picture {
    /// The GDRAM row that shows at the top.
    fn start_line(&self) -> u8;

    /// The words in a row.
    fn row_words(&self) -> u8;

    /// A bit for each word of a row that the chip lacks.
    fn unsent(&mut self, row: u8) -> u16;

    /// Fills `words` with the dots from word `first` on, and books them as sent. Word 0 follows
    /// word 15.
    fn take(&mut self, row: u8, first: u8, words: &mut [[u8; 2]]);

    /// GDRAM is random, and is about to be painted.
    fn repaint(&mut self);

    /// GDRAM holds an unknown picture, which stays for now.
    fn forget(&mut self);

    /// Whether a flush would have anything to send.
    fn has_changed(&self) -> bool;
}

impl<const N: usize, M: Memory<N>> Frame<Rows, N, M> {
    /// The words across the glass.
    fn across(&self) -> usize {
        usize::from(self.canvas.geometry.stride() / 16)
    }

    /// The half word of the frame that begins a row of the glass. The row runs down from there.
    fn first_half(&self, row: u8) -> usize {
        2 * N - 1 - usize::from(row) * self.across()
    }

    /// A bit for each word of a row of the glass that the chip lacks.
    fn unsent_across(&self, row: u8) -> u16 {
        let (first, mut halves) = (self.first_half(row), 0_u32);
        // Two at a time, which takes a tenth off the flush of a small change.
        for at in (first + 1 - self.across()) / 2..first / 2 + 1 {
            let bits = self
                .canvas
                .words
                .get(at)
                .map_or(0, |&now| self.memory.unsent(at, now));
            halves = halves << 2 | u32::from(bits & 0xFFFF != 0) << 1 | u32::from(bits >> 16 != 0);
        }
        (halves >> (1 - first % 2) & !(u32::MAX << self.across())) as u16
    }
}

impl<const N: usize, M: Memory<N>> Picture for Frame<Rows, N, M> {
    fn start_line(&self) -> u8 {
        self.canvas.start_line
    }

    fn row_words(&self) -> u8 {
        (N / 16) as u8
    }

    fn unsent(&mut self, row: u8) -> u16 {
        if self.stale & 1 << row != 0 {
            self.stale &= !(1 << row);
            return u16::MAX >> (16 - self.row_words());
        }
        let upper = self.unsent_across(row);
        match self.across() < N / 16 {
            true => upper | self.unsent_across(row + ROWS) << self.across(),
            false => upper,
        }
    }

    fn take(&mut self, row: u8, first: u8, words: &mut [[u8; 2]]) {
        let (across, upper) = (self.across(), self.first_half(row));
        let lower = upper.wrapping_sub(usize::from(ROWS - 1) * across);
        let flip = if self.inverted { u16::MAX } else { 0 };
        for (bytes, word) in words.iter_mut().zip(usize::from(first)..) {
            let word = word % 16;
            let half = if word < across { upper } else { lower } - word;
            if let Some(&now) = self.canvas.words.get(half / 2) {
                let shift = half % 2 * 16;
                self.memory.settle(half / 2, 0xFFFF << shift, now);
                *bytes = ((now >> shift) as u16 ^ flip).to_be_bytes();
            }
        }
    }

    fn repaint(&mut self) {
        self.forget();
    }

    fn forget(&mut self) {
        self.stale = u32::MAX;
    }

    fn has_changed(&self) -> bool {
        self.stale | self.memory.any_unsent(self.canvas.words.iter().copied()) != 0
    }
}

impl<const WORDS: usize> Picture for Band<WORDS> {
    fn start_line(&self) -> u8 {
        0
    }

    fn row_words(&self) -> u8 {
        (self.stride() / 16) as u8
    }

    fn unsent(&mut self, row: u8) -> u16 {
        let columns = &self.due.columns;
        let words = (columns.start / 16..columns.end.div_ceil(16)).map(|word| 1 << word);
        let words = words.fold(0, |all, word| all | word);
        let on = |row: u8| {
            if self.due.rows.contains(&row.into()) {
                words
            } else {
                0_u16
            }
        };
        on(row) | on(row + ROWS).unbounded_shl((self.stride() / 16).into())
    }

    fn take(&mut self, row: u8, first: u8, words: &mut [[u8; 2]]) {
        for (bytes, word) in words.iter_mut().zip(u16::from(first)..) {
            let dots = match (word % 16).checked_sub(self.stride() / 16) {
                Some(word) => self.dots(word, (row + ROWS).into()),
                None => self.dots(word % 16, row.into()),
            };
            *bytes = dots.to_be_bytes();
        }
    }

    fn repaint(&mut self) {
        self.blank_the_glass();
    }

    fn forget(&mut self) {
        self.lose();
    }

    fn has_changed(&self) -> bool {
        false
    }
}
