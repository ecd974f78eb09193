//! Keeps a compromise for as long as a word that it applies to stays on the screen.
//!
//! Otherwise a label would change with every bar, spinner or value beside it. The words are looked
//! for in each new picture, so it does not matter whether the program has cleared and redrawn them.

use core::ops::Range;

use super::{
    alphabet::script,
    draft::{Choices, Draft, runs},
    recognise::Look,
};
use crate::character::{canvas::cell::Letter, page::Format};

/// What each cell was written as.
type Letters = [Option<Letter>];

/// What the last picture gave up, and the first few words that this changed.
#[derive(Debug, Default)]
pub struct Memory {
    choices: Choices,
    words: heapless::Vec<Sample, 6, u8>,
}

/// Some cells of a line that tell a word.
#[derive(Clone, Copy, Debug)]
struct Sample {
    column: u8,
    len: u8,
    hash: u16,
}

impl Memory {
    pub const NONE: Self = Self {
        choices: Choices::NONE,
        words: heapless::Vec::new(),
    };

    pub(super) fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Empties the memory, and returns its choices if one of its words is still there.
    pub(super) fn recall(&mut self, written: &Letters, format: Format) -> Option<Choices> {
        let Self { choices, words } = core::mem::take(self);
        let mut lines = (0..format.lines).filter_map(|line| written.get(format.line(line)));
        let stays = lines.any(|line| words.iter().any(|word| word.is_in(line)));
        stays.then_some(choices)
    }

    /// Remembers a finished draft.
    pub(super) fn note<const N: usize>(&mut self, written: &Letters, draft: &Draft<'_, N>) {
        let (format, shown) = (draft.grid.format, draft.letters());
        let is_letter = |at| written.get(at).is_some_and(|&cell| letter(cell).is_some());
        let is_changed = |at: usize| {
            let is_decorated = draft.looks.get(at) != Some(&Look::Plain);
            written.get(at) != shown.get(at) || is_decorated && draft.choices.has_short_highlight
        };
        for word in runs(format, is_letter).filter(|word| word.clone().any(is_changed)) {
            let mut lines = (0..format.lines).map(|line| format.line(line));
            if let Some(line) = lines.find(|line| line.contains(&word.start)) {
                let columns = word.start - line.start..word.end - line.start;
                _ = self
                    .words
                    .push(Sample::of(written.get(line).unwrap_or_default(), columns));
            }
        }
        self.choices = draft.choices.clone();
    }
}

impl Sample {
    /// A long word is taken without its first letter, which the edge of a marquee cuts off next. A
    /// short one is taken with the cell on either side, or it would be found inside other words.
    fn of(line: &Letters, word: Range<usize>) -> Self {
        let cells = match word.len() {
            4.. => word.start + 1..word.end,
            _ => word.start.saturating_sub(1)..line.len().min(word.end + 1),
        };
        Self {
            column: cells.start as u8,
            len: cells.len() as u8,
            hash: hash(line.get(cells).unwrap_or_default()),
        }
    }

    /// It may have moved to any line, as in a menu, and by one cell, as in a marquee.
    fn is_in(self, line: &Letters) -> bool {
        let (column, len) = (usize::from(self.column), usize::from(self.len));
        let starts = column.saturating_sub(1)..column + 2;
        starts
            .filter_map(|start| line.get(start..start + len))
            .any(|cells| hash(cells) == self.hash)
    }
}

/// Digits and signs count as blanks.
fn letter(cell: Option<Letter>) -> Option<char> {
    cell.map(Letter::get).filter(|&it| script(it).is_some())
}

fn hash(cells: &Letters) -> u16 {
    let codes = cells
        .iter()
        .map(|&cell| letter(cell).map_or(0, |it| it as u16));
    codes.fold(0, |hash, code| hash.wrapping_mul(251).wrapping_add(code))
}
