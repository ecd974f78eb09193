//! The SPI bus, which moves the serial lines bit by bit.

use embedded_hal::spi::{self, Operation};

use super::{Clock, Handle};
use crate::{
    HalError,
    board::{Line, Shared, timer::Wait},
};

/// One thing for the bus to do.
enum Action {
    Byte(u8),
    Wait(u32),
    Select(bool),
}

/// An SPI bus with the ST7920 on it. Nothing drives MISO, so reads give 0xFF.
#[derive(Clone, Debug)]
pub struct SpiBus {
    bench: Handle,
    clock: Clock,
}

/// An [`SpiBus`] that also raises the ST7920's CS for each transaction.
#[derive(Clone, Debug)]
pub struct SpiDevice(pub(crate) SpiBus);

impl SpiBus {
    pub(crate) fn new(bench: Shared, hz: u32) -> Self {
        for line in [Line::SerialClock, Line::SerialData] {
            bench.borrow_mut().board.wire(line);
        }
        let (bench, clock) = (Handle(bench), Clock::new(hz));
        Self { bench, clock }
    }

    fn act(&mut self, action: Action) -> Result<(), HalError> {
        let mut bench = self.bench.0.borrow_mut();
        match action {
            Action::Wait(ns) => {
                let ns = bench.timer.duration(Wait::Ns(ns), bench.board.now());
                bench.wait(ns);
            }
            Action::Select(high) => bench.set_pin(Line::Select(0), high),
            Action::Byte(byte) => {
                bench.begin_byte()?;
                for bit in (0..8).rev() {
                    bench.set(Line::SerialData, byte >> bit & 1 != 0);
                    for high in [true, false] {
                        bench.wait(self.clock.ns(1));
                        bench.set(Line::SerialClock, high);
                    }
                }
            }
        }
        Ok(())
    }

    fn run(&mut self, actions: Vec<Action>) -> Result<(), HalError> {
        let outcome = self.bench.0.borrow_mut().begin_operation()?;
        actions
            .into_iter()
            .try_for_each(|action| self.act(action))?;
        outcome
    }

    #[cfg(feature = "async")]
    async fn run_async(&mut self, actions: Vec<Action>) -> Result<(), HalError> {
        let outcome = self.bench.0.borrow_mut().begin_operation()?;
        for action in actions {
            super::futures::pause().await;
            self.act(action)?;
        }
        outcome
    }
}

fn actions(operation: &mut Operation<'_, u8>) -> Vec<Action> {
    let (mut bytes, read) = match operation {
        Operation::DelayNs(ns) => return vec![Action::Wait(*ns)],
        Operation::Write(written) => (written.to_vec(), &mut [][..]),
        Operation::Read(read) => (Vec::new(), &mut **read),
        Operation::Transfer(read, written) => (written.to_vec(), &mut **read),
        Operation::TransferInPlace(both) => (both.to_vec(), &mut **both),
    };
    bytes.resize(bytes.len().max(read.len()), 0);
    read.fill(u8::MAX);
    bytes.into_iter().map(Action::Byte).collect()
}

/// CS stays high after a transaction that fails or is dropped, which is the worst case.
fn transaction(operations: &mut [Operation<'_, u8>]) -> Vec<Action> {
    let mut all = vec![Action::Select(true)];
    all.extend(operations.iter_mut().flat_map(actions));
    all.push(Action::Select(false));
    all
}

impl spi::ErrorType for SpiBus {
    type Error = HalError;
}

impl spi::ErrorType for SpiDevice {
    type Error = HalError;
}

impl spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), HalError> {
        self.run(actions(&mut Operation::Read(words)))
    }

    fn write(&mut self, words: &[u8]) -> Result<(), HalError> {
        self.run(actions(&mut Operation::Write(words)))
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), HalError> {
        self.run(actions(&mut Operation::Transfer(read, write)))
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), HalError> {
        self.run(actions(&mut Operation::TransferInPlace(words)))
    }

    fn flush(&mut self) -> Result<(), HalError> {
        self.run(Vec::new())
    }
}

impl spi::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), HalError> {
        self.0.run(transaction(operations))
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), HalError> {
        self.run_async(actions(&mut Operation::Read(words))).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), HalError> {
        self.run_async(actions(&mut Operation::Write(words))).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), HalError> {
        self.run_async(actions(&mut Operation::Transfer(read, write)))
            .await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), HalError> {
        self.run_async(actions(&mut Operation::TransferInPlace(words)))
            .await
    }

    async fn flush(&mut self) -> Result<(), HalError> {
        super::futures::pause().await;
        self.run(Vec::new())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), HalError> {
        self.0.run_async(transaction(operations)).await
    }
}
