//! Times, for a person.

use std::fmt;

/// Nanoseconds. They print as they are, and with `{:#}` in the unit that suits them.
#[derive(Clone, Copy)]
pub struct Time(pub u64);

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Sheets give up to 1000 ns as such. The rest is cut to three decimals.
        let (thousandths, unit) = match self.0 {
            ns if ns <= 1000 || !f.alternate() => return write!(f, "{ns} ns"),
            ns @ ..1_000_000 => (ns, "µs"),
            ns => (ns / 1000, "ms"),
        };
        let decimals = format!(".{:03}", thousandths % 1000);
        let decimals = decimals.trim_end_matches('0').trim_end_matches('.');
        write!(f, "{}{decimals} {unit}", thousandths / 1000)
    }
}
