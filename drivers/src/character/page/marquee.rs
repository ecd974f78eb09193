//! Text that moves through a field.

use super::{Content, Field, Page};

/// Blank cells between the end of the text and its next start.
const GAP: u32 = 3;

impl<C: Content> Page<C> {
    pub(crate) fn marquee(&mut self, field: Field, text: &str, step: u32) {
        let field = field.within(self.format.columns);
        let (typeset, width) = (self.typeset(text), u32::from(field.width));
        let len = typeset.clone().width();
        let mut blanked = self.field::<0>(field);
        if len <= width {
            blanked.print(text);
            return;
        }
        let period = len.saturating_add(GAP);
        let skipped = step % period;
        for mut start in [0, period] {
            for typed in typeset.clone() {
                let end = start.saturating_add(typed.width.into());
                // A kana and its mark show together or not at all.
                if start >= skipped && end - skipped <= width {
                    let column = field.column + (start - skipped) as u8;
                    for (at, &cell) in (0..2).zip(typed.cells()) {
                        self.put(column + at, field.line, cell);
                    }
                }
                start = end;
            }
        }
    }
}
