//! The cells of a field, as they fill from the left.

use core::{mem::swap, ops::Range};

use super::{Content, Field, Page};

/// A field on its page, one or two lines tall. A column is its cell in each line.
#[derive(Debug)]
pub struct Strip<'a, C: Content> {
    pub page: &'a mut Page<C>,
    pub field: Field,
    lines: u8,
    padding: C,
    /// The columns that the text takes so far. They may be more than the field has.
    pub used: u8,
}

impl<'a, C: Content> Strip<'a, C> {
    /// It starts as all `padding`.
    pub fn new(page: &'a mut Page<C>, field: Field, lines: u8, padding: C) -> Self {
        let mut strip = Self {
            field: field.within(page.format.columns),
            page,
            lines,
            padding,
            used: 0,
        };
        strip.cut(0);
        strip
    }

    pub fn add(&mut self, upper: C, lower: C) {
        self.trade(self.used, &mut [upper, lower]);
        self.used += 1;
    }

    /// Ends the text after `used` columns.
    pub fn cut(&mut self, used: u8) {
        self.used = used;
        self.fill(used..self.field.width, self.padding);
    }

    pub fn fill(&mut self, columns: Range<u8>, cell: C) {
        columns.for_each(|at| self.trade(at, &mut [cell; 2]));
    }

    /// Moves the text from one indent to another.
    pub fn shift(&mut self, from: u8, to: u8) {
        for step in 0..self.used {
            // The front column goes first.
            let at = if to > from {
                self.used - 1 - step
            } else {
                step
            };
            let mut column = [self.padding; 2];
            self.trade(at + from, &mut column);
            self.trade(at + to, &mut column);
        }
    }

    /// Swaps `column` with the one `at` that place, if the field has it.
    fn trade(&mut self, at: u8, column: &mut [C; 2]) {
        let Field { line, width, .. } = self.field;
        for (down, cell) in (0..self.lines).zip(column) {
            if at < width
                && let Some(place) = self
                    .page
                    .get_mut(self.field.column + at, line.saturating_add(down))
            {
                swap(place, cell);
            }
        }
    }
}
