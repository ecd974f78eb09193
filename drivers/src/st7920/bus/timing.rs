//! How long the chip is given for a write.

/// The pace of writes. Time on the wire counts toward it.
///
/// ```
/// use dotglass::st7920::Timing;
///
/// // For a module that is slower than its datasheet allows.
/// const SLOW: Timing = Timing::new(100).with_clear_us(15_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    pub(super) write_us: u16,
    pub(super) sync_us: u16,
    clear_us: u16,
}

impl Timing {
    /// The datasheet's 72 µs a write, which is for its typical oscillator of 540 kHz. This is the
    /// default.
    pub const SHEET: Self = Self::new(72);

    /// 83 µs a write, for the slowest oscillator that the datasheet allows: 470 kHz. Take it for a
    /// product that must work with every module, or if the picture has stray dots.
    pub const SLOWEST: Self = Self::new(83);

    /// Klipper's pace: 20 µs a write, and 45 µs for the first after a serial sync byte. It is
    /// outside the datasheet, and some modules fail at it.
    pub const FAST: Self = Self::new(20).with_sync_us(45);

    /// Writes that are `write_us` apart, and the 10 ms for Clear that the sheet's set-up has.
    pub const fn new(write_us: u16) -> Self {
        Self {
            write_us,
            sync_us: write_us,
            clear_us: 10_000,
        }
    }

    /// Sets a longer time for the first write after a serial sync byte.
    #[must_use]
    pub const fn with_sync_us(mut self, us: u16) -> Self {
        self.sync_us = if us > self.write_us {
            us
        } else {
            self.write_us
        };
        self
    }

    /// Sets the wait after Clear.
    #[must_use]
    pub const fn with_clear_us(mut self, us: u16) -> Self {
        self.clear_us = us;
        self
    }

    /// Clear is a write too.
    pub(crate) fn after_clear_us(self) -> u32 {
        self.clear_us.max(self.write_us).into()
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::SHEET
    }
}
