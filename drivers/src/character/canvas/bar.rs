//! A bar that grows dot by dot.

use super::{Canvas, field::Field};
use crate::character::{
    Glyph,
    cell::{Cell, Gauge},
};

impl<P, const N: usize> Canvas<P, N> {
    /// Fills a field from the left as far as `value` is toward `full`, in steps of one dot.
    ///
    /// It rounds down, so only `full` or more fills the field. A bar takes two slots at most, and
    /// each further bar one more, up to five in all.
    ///
    /// ```
    /// use dotglass::{character::Field, st7032i::{Canvas, Panel}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// canvas.bar(Field::left(6, 1, 10), 43, 100);
    /// assert_eq!(canvas.slots_needed(), 2);
    /// ```
    pub fn bar(&mut self, field: Field, value: u32, full: u32) {
        let field = field.within(self.format().columns);
        let scaled = u64::from(value.min(full)) * 5 * u64::from(field.width);
        let dots = scaled.checked_div(full.into()).unwrap_or(0) as u8;
        let tip = (dots / 5).min(field.width.saturating_sub(1));
        for at in 0..field.width {
            let kind = if at == tip { Gauge::BarTip } else { Gauge::Bar };
            let filled = Glyph::block(0..dots.saturating_sub(5 * at), 0..8);
            self.grid
                .put(field.column + at, field.line, Cell::Gauge(kind, filled));
        }
    }
}
