//! One pass down the picture, in the runs of words that take the fewest writes.

use super::gdram::{Picture, ROWS};
use crate::st7920::{bus::Burst, command::Command};

/// The rows of GDRAM.
const LINES: u8 = 64;

#[derive(Debug)]
pub(crate) struct Sweep {
    next_row: u8,
    /// The row of GDRAM under way. It is not one of the glass, which may scroll between slices.
    line: u8,
    /// A bit for each of its words that is still to be sent.
    words: u16,
    /// The first word and the length of the last run.
    run: (u8, u8),
}

impl Sweep {
    pub const NEW: Self = Self {
        next_row: 0,
        line: 0,
        words: 0,
        run: (0, 0),
    };

    /// Puts the next run together. False at the end of the pass.
    pub fn next_run(&mut self, picture: &mut impl Picture, out: &mut Burst) -> bool {
        let start_line = picture.start_line();
        let mut row = self.line.wrapping_sub(start_line) % LINES;
        while self.words == 0 || row >= ROWS {
            row = self.next_row;
            if row >= ROWS {
                *self = Self::NEW;
                return false;
            }
            self.next_row += 1;
            self.line = (row + start_line) % LINES;
            self.words = bridged(picture.unsent(row), run(0, picture.row_words()));
        }
        let starts = self.words & !self.words.rotate_left(1);
        let first = (starts.trailing_zeros() % 16) as u8;
        let count = self.words.rotate_right(first.into()).trailing_ones() as u8;
        self.words &= !run(first, count);
        self.run = (first, count);
        out.extended(Command::GraphicAddress(self.line));
        out.command(Command::GraphicAddress(first));
        picture.take(row, first, out.words(count));
        true
    }

    /// Only `sent` words of the last run are known to have arrived.
    pub fn doubt(&mut self, sent: u8) {
        let (first, count) = self.run;
        self.words |= run(first, count) & !run(first, sent);
    }
}

/// A bit for each word of a run, which may wrap from word 15 to word 0.
fn run(first: u8, count: u8) -> u16 {
    (!u16::MAX.unbounded_shl(count.into())).rotate_left(first.into())
}

/// Adds each lone clean word, which costs the same two writes as a new address, and fewer serial
/// bytes. `all` has the words that the row has.
fn bridged(words: u16, all: u16) -> u16 {
    let lone = all & !words & words.rotate_left(1) & words.rotate_right(1);
    match words | lone {
        // A run all the way around has to end somewhere, so the first clean word can stay out.
        u16::MAX => words | lone & lone.wrapping_sub(1),
        bridged => bridged,
    }
}
