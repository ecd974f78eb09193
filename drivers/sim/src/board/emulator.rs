//! The handle that a test holds.

use std::{cell::RefCell, fmt, rc::Rc};

use crate::{
    Counts, Delay, Fault, Glass, Pin, Summary, Timer, Trace, Violation, Waveform,
    board::{
        Chip, Common, Line, Shared,
        bench::{self, Bench},
    },
};

/// A display on a virtual clock, which starts at power-on with seeded random RAM.
///
/// It hands out embedded-hal pins, buses and delays, and decodes what arrives on them, so any
/// driver can be plugged in. Pins take no time, unless the `Setup` gives them some. Buses take
/// their time on the wire. Clones are handles to the same display.
///
/// ```
/// use dotglass_sim::{Emulator, Rule};
/// use embedded_hal::i2c::I2c;
///
/// let chip = Emulator::st7032i(Default::default());
/// chip.i2c(100_000).write(0x3E, &[0x00, 0x38])?; // without the 40 ms wait
/// assert_eq!(chip.violations()[0].rule, Rule::PowerOn);
/// # Ok::<(), dotglass_sim::HalError>(())
/// ```
pub struct Emulator<C> {
    pub(crate) bench: Shared<C>,
}

/// Any of the chips, for a function that takes every [`Emulator`].
pub trait AnyChip: Chip + 'static {}

impl<C: Chip + 'static> AnyChip for C {}

impl<C: AnyChip> Emulator<C> {
    pub(crate) fn new(chip: C, common: Common, high: &[Line]) -> Self {
        Self {
            bench: Rc::new(RefCell::new(Bench::new(chip, common, high))),
        }
    }

    pub(crate) fn pin(&self, line: Line) -> Pin {
        Pin::new(self.bench.clone(), line)
    }

    pub(crate) fn data_pins<const N: usize>(&self) -> [Pin; N] {
        std::array::from_fn(|index| self.pin(Line::Data((8 - N + index) as u8)))
    }

    /// Puts `other` on the lines of this display's bus, and on `also`.
    pub(crate) fn share(&self, other: Self, also: Option<Line>) -> Self {
        let (first, new): (Shared, Shared) = (self.bench.clone(), other.bench.clone());
        bench::join(&first, &new, Line::bus().chain(also).collect());
        other
    }

    /// A delay that moves the virtual clock, as the timer of [`set_timer`](Self::set_timer) does.
    pub fn delay(&self) -> Delay {
        Delay::new(self.bench.clone(), None)
    }

    /// A delay of this kind, whatever [`set_timer`](Self::set_timer) says.
    pub fn delay_of(&self, timer: Timer) -> Delay {
        Delay::new(self.bench.clone(), Some(timer))
    }

    /// Chooses the timer behind every [`delay`](Self::delay), and behind an `SpiDevice`'s
    /// `Operation::DelayNs`.
    pub fn set_timer(&self, timer: Timer) {
        self.bench.borrow_mut().set_timer(timer);
    }

    /// The reset pin. Left alone, it rests where the chip runs.
    pub fn reset(&self) -> Pin {
        self.pin(Line::Reset)
    }

    /// What the glass shows now.
    pub fn glass(&self) -> Glass {
        self.bench.borrow().chip.glass()
    }

    /// The rules that have been broken.
    pub fn violations(&self) -> Vec<Violation> {
        self.bench.borrow().board.violations.clone()
    }

    /// The same, and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.bench.borrow_mut().board.violations)
    }

    /// The violations that have not been taken, by rule.
    pub fn summary(&self) -> Summary {
        self.violations().into_iter().collect()
    }

    /// The totals since power-on.
    pub fn counts(&self) -> Counts {
        self.bench.borrow().board.counts
    }

    /// The writes since this was last called.
    pub fn take_trace(&self) -> Trace {
        std::mem::take(&mut self.bench.borrow_mut().board.trace)
    }

    /// Puts the next `frame N` line in the trace.
    pub fn mark_frame(&self) {
        self.bench.borrow_mut().board.mark_frame();
    }

    /// Runs `action`, and returns its result and the glass after each write it made.
    pub fn film<T>(&self, action: impl FnOnce() -> T) -> (T, Vec<Glass>) {
        self.bench.borrow_mut().film = Some(Vec::new());
        let result = action();
        (
            result,
            self.bench.borrow_mut().film.take().unwrap_or_default(),
        )
    }

    /// Runs `action`, and returns its result and what the pins and buses did meanwhile.
    ///
    /// ```
    /// use dotglass_sim::Emulator;
    /// use embedded_hal::i2c::I2c;
    ///
    /// let chip = Emulator::st7032i(Default::default());
    /// let (result, waveform) = chip.record(|| chip.i2c(100_000).write(0x3E, &[0x00, 0x38]));
    /// let vcd = waveform.to_string(); // save it as a .vcd file, for PulseView
    /// assert!(result.is_ok() && vcd.contains("SDA"));
    /// ```
    pub fn record<T>(&self, action: impl FnOnce() -> T) -> (T, Waveform) {
        let start = {
            let board = &mut self.bench.borrow_mut().board;
            board.changes = Some(Vec::new());
            board.now()
        };
        let result = action();
        let bench = &mut *self.bench.borrow_mut();
        (result, Waveform::take(start, &mut bench.board, &bench.chip))
    }

    /// Makes something go wrong, now or later.
    pub fn inject(&self, fault: Fault) {
        self.bench.borrow_mut().inject(fault);
    }
}

impl<C> Clone for Emulator<C> {
    fn clone(&self) -> Self {
        Self {
            bench: self.bench.clone(),
        }
    }
}

impl<C> fmt::Debug for Emulator<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counts = self.bench.borrow().board.counts;
        f.debug_tuple("Emulator").field(&counts).finish()
    }
}
