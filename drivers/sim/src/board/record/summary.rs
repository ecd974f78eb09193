//! Violations by rule.

use std::fmt;

use super::time::Time;
use crate::Violation;

/// All the violations of one rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BrokenRule {
    /// How many there were.
    pub count: u64,
    /// The first, which names the rule and its time.
    pub first: Violation,
    /// The one that missed its time by most, or else the first.
    pub worst: Violation,
}

/// Violations by rule, in the order that the rules were first broken. It prints a line for each,
/// with times in nanoseconds, or with `{:#}` in the unit that suits each.
///
/// ```
/// use dotglass_sim::Emulator;
/// use embedded_hal::i2c::I2c;
///
/// let chip = Emulator::st7032i(Default::default());
/// chip.i2c(100_000).write(0x3E, &[0x00, 0x38, 0x0C])?;
/// assert_eq!(
///     chip.summary().to_string(),
///     "PowerOn: 2 times, first at 275000 ns, at worst 39725000 ns short: \
///      the wait after power-on was 275000 ns and must be 40000000 ns\n"
/// );
/// assert!(format!("{:#}", chip.summary()).ends_with("was 275 µs and must be 40 ms\n"));
/// # Ok::<(), dotglass_sim::HalError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary(Vec<BrokenRule>);

impl Summary {
    /// The rules that were broken.
    pub fn rules(&self) -> &[BrokenRule] {
        &self.0
    }
}

#[cfg(feature = "replay")]
impl Summary {
    pub(crate) fn count(&self) -> u64 {
        self.0.iter().map(|broken| broken.count).sum()
    }

    /// `other` has none of the rules that this has.
    pub(crate) fn merge(&mut self, other: &Self) {
        self.0.extend_from_slice(&other.0);
    }

    pub(crate) fn retain(&mut self, keeps: impl Fn(crate::Rule) -> bool) {
        self.0.retain(|broken| keeps(broken.first.rule));
    }
}

impl Extend<Violation> for Summary {
    fn extend<I: IntoIterator<Item = Violation>>(&mut self, violations: I) {
        for violation in violations {
            let mut known = self.0.iter_mut();
            match known.find(|broken| broken.first.rule == violation.rule) {
                Some(broken) => {
                    broken.count += 1;
                    if violation.short_by_ns > broken.worst.short_by_ns {
                        broken.worst = violation;
                    }
                }
                None => self.0.push(BrokenRule {
                    count: 1,
                    first: violation.clone(),
                    worst: violation,
                }),
            }
        }
    }
}

impl FromIterator<Violation> for Summary {
    fn from_iter<I: IntoIterator<Item = Violation>>(violations: I) -> Self {
        let mut summary = Self::default();
        summary.extend(violations);
        summary
    }
}

impl fmt::Display for BrokenRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Violation { rule, ns, .. } = self.first;
        match self.count {
            1 => write!(f, "{rule:?}: once, at ")?,
            count => write!(f, "{rule:?}: {count} times, first at ")?,
        }
        Time(ns).fmt(f)?;
        let Some(shortfall) = self.worst.shortfall else {
            return write!(f, ": {}", self.worst.detail);
        };
        f.write_str(", at worst ")?;
        Time(shortfall.least - shortfall.passed).fmt(f)?;
        f.write_str(" short: ")?;
        shortfall.fmt(f)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .iter()
            .try_for_each(|broken| broken.fmt(f).and_then(|()| writeln!(f)))
    }
}
