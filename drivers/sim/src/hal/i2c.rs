//! The I2C bus.

use embedded_hal::i2c::{self, Operation};

use super::{Clock, Handle};
use crate::{HalError, Rule, bench::Shared};

const FASTEST_HZ: u64 = 400_000;

/// An I2C bus with the ST7032i on it. A byte takes nine clocks.
#[derive(Clone, Debug)]
pub struct I2c {
    bench: Handle,
    clock: Clock,
}

impl I2c {
    pub(crate) fn new(bench: Shared, hz: u32) -> Self {
        let (bench, clock) = (Handle(bench), Clock::new(hz));
        Self { bench, clock }
    }

    fn start(&mut self) -> Result<Result<(), HalError>, HalError> {
        let mut bench = self.bench.0.borrow_mut();
        let outcome = bench.begin_operation()?;
        if self.clock.hz > FASTEST_HZ {
            let detail = format!(
                "the I2C clock is {} Hz, over {FASTEST_HZ} Hz",
                self.clock.hz
            );
            bench.board.object(Rule::Cycle, detail);
        }
        bench.wait(self.clock.ns(1));
        Ok(outcome)
    }

    fn send(&mut self, (index, byte): (usize, u8)) -> Result<(), HalError> {
        let mut bench = self.bench.0.borrow_mut();
        bench.begin_byte()?;
        bench.wait(self.clock.ns(18));
        let acknowledged =
            bench.plugged && bench.filmed(|chip, board| chip.i2c_byte(index, byte, board));
        acknowledged.then_some(()).ok_or(HalError::Nack)
    }

    fn stop(&mut self) {
        self.bench.0.borrow_mut().wait(self.clock.ns(1));
    }
}

/// The bytes on the wire, each with its place since the last start. They end at the address of a
/// read, which the chip does not acknowledge.
fn wire(address: u8, operations: &[Operation<'_>]) -> Vec<(usize, u8)> {
    let mut bytes = Vec::new();
    for operation in operations {
        let Operation::Write(written) = operation else {
            bytes.push((0, address << 1 | 1));
            break;
        };
        if bytes.is_empty() {
            bytes.push((0, address << 1));
        }
        bytes.extend((bytes.len()..).zip(written.iter().copied()));
    }
    bytes
}

impl i2c::ErrorType for I2c {
    type Error = HalError;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), HalError> {
        let outcome = self.start()?;
        for byte in wire(address, operations) {
            self.send(byte)?;
        }
        self.stop();
        outcome
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), HalError> {
        let outcome = self.start()?;
        for byte in wire(address, operations) {
            super::futures::pause().await;
            self.send(byte)?;
        }
        self.stop();
        outcome
    }
}
