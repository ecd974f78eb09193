//! A picture as words of GDRAM: a whole frame, or a band.

use crate::graphic::{Band, Frame, Memory, Rows};

/// The rows of GDRAM that show at one time, out of 64.
pub(crate) const ROWS: u8 = 32;

/// What the planner asks of a picture. Rows count from the top of the glass. On a 64-row panel,
/// the words past the glass's width are its lower half.
pub(crate) trait Picture {
    /// The GDRAM row that shows at the top.
    fn start_line(&self) -> u8;

    /// The words in a row.
    fn row_words(&self) -> u8;

    /// A bit for each word of a row that the chip lacks.
    fn unsent(&mut self, row: u8) -> u16;

    /// Hands `send` the dots of `count` words from `first` on, and books them as sent. Word 0
    /// follows word 15.
    fn take(&mut self, row: u8, first: u8, count: u8, send: impl FnMut(u16));

    /// GDRAM is random, and is about to be painted.
    fn repaint(&mut self);

    /// GDRAM holds an unknown picture, which stays for now.
    fn forget(&mut self);

    /// Whether a flush would have anything to send.
    fn has_changed(&self) -> bool;
}

impl<const N: usize, M: Memory<N>> Frame<Rows, N, M> {
    /// The half word of the frame that holds a GDRAM word.
    fn half(&self, row: u8, word: u8) -> usize {
        let stride = usize::from(self.canvas.geometry.stride() / 16);
        let (row, word) = (usize::from(row), usize::from(word));
        let (row, word) = match word.checked_sub(stride) {
            Some(word) => (row + usize::from(ROWS), word),
            None => (row, word),
        };
        2 * N - 1 - (row * stride + word)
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
        let words = self.row_words();
        if self.stale & 1 << row != 0 {
            self.stale &= !(1 << row);
            return u16::MAX >> (16 - words);
        }
        (0..words).rev().fold(0, |unsent, word| {
            let half = self.half(row, word);
            let now = *self.canvas.words.get(half / 2).unwrap_or(&0);
            let bits = self.memory.unsent(half / 2, now) >> (half % 2 * 16);
            unsent << 1 | u16::from(bits & 0xFFFF != 0)
        })
    }

    fn take(&mut self, row: u8, first: u8, count: u8, mut send: impl FnMut(u16)) {
        let flip = if self.inverted { u16::MAX } else { 0 };
        for word in first..first + count {
            let half = self.half(row, word % 16);
            let now = *self.canvas.words.get(half / 2).unwrap_or(&0);
            self.memory.settle(half / 2, 0xFFFF << (half % 2 * 16), now);
            send(self.canvas.half_word(half) ^ flip);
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

    fn take(&mut self, row: u8, first: u8, count: u8, mut send: impl FnMut(u16)) {
        for word in (first..first + count).map(|word| u16::from(word % 16)) {
            send(match word.checked_sub(self.stride() / 16) {
                Some(word) => self.dots(word, (row + ROWS).into()),
                None => self.dots(word, row.into()),
            });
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
