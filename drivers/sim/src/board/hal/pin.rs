//! A single wire.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::Handle;
use crate::{
    HalError,
    board::{Line, Shared},
};

/// A wire to the chip. A data line is open-drain: set it high to read what the chip puts on it.
#[derive(Clone, Debug)]
pub struct Pin {
    bench: Handle,
    line: Line,
}

impl Pin {
    pub(crate) fn new(bench: Shared, line: Line) -> Self {
        bench.borrow_mut().board.wire(line);
        let bench = Handle(bench);
        Self { bench, line }
    }

    fn set(&self, high: bool) -> Result<(), HalError> {
        let mut bench = self.bench.0.borrow_mut();
        let outcome = bench.begin_operation()?;
        bench.set_pin(self.line, high);
        outcome
    }
}

impl ErrorType for Pin {
    type Error = HalError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), HalError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), HalError> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, HalError> {
        let bench = &mut *self.bench.0.borrow_mut();
        bench.begin_operation()??;
        bench.wait(bench.pin_ns);
        let pulled_low = match self.line {
            Line::Data(bit) => bench.driven().is_some_and(|byte| byte >> bit & 1 == 0),
            _ => false,
        };
        Ok(bench.board.is_high(self.line) && !pulled_low)
    }

    fn is_low(&mut self) -> Result<bool, HalError> {
        Ok(!self.is_high()?)
    }
}
