//! The I2C bus.

use embedded_hal::i2c::{self, Operation};

use super::{Clock, Handle};
use crate::{
    HalError, Rule,
    board::{Board, Line, Shared},
};

pub(crate) const FASTEST_HZ: u64 = 400_000;

/// SDA and SCL, at even steps through a start and a stop.
const START: [(bool, bool); 4] = [(true, false), (true, true), (false, true), (false, false)];
const STOP: [(bool, bool); 3] = [(false, false), (false, true), (true, true)];

/// A byte on the wire.
enum Byte<'a> {
    /// It follows a start.
    Address(u8),
    Written(u8),
    /// With whether it is the last.
    Read(&'a mut u8, bool),
}

/// An I2C bus with the display on it. A byte takes nine clocks.
#[derive(Clone, Debug)]
pub struct I2c {
    bench: Handle,
    clock: Clock,
    is_held_by_a_drop: bool,
    /// Of a transfer that has had no stop: whether it reads.
    open: Option<bool>,
}

impl I2c {
    pub(crate) fn new(bench: Shared, hz: u32) -> Self {
        for line in [Line::I2cClock, Line::I2cData] {
            bench.borrow_mut().board.wire(line);
        }
        let (bench, clock) = (Handle(bench), Clock::new(hz));
        Self {
            bench,
            clock,
            is_held_by_a_drop: false,
            open: None,
        }
    }

    /// Makes the bus as embassy-rp's. A future that is dropped sends no stop, and the next
    /// transaction in the same direction sends no address, so its bytes join the old transfer.
    #[must_use]
    pub fn held_by_a_drop(mut self) -> Self {
        self.is_held_by_a_drop = true;
        self
    }

    /// The direction of the transfer that the next bytes would join.
    fn joined(&self) -> Option<bool> {
        self.open.filter(|_| self.is_held_by_a_drop)
    }

    fn stop(&mut self) {
        self.condition(&STOP);
        self.open = None;
    }

    /// Counts the transaction, whose outcome is the inner result.
    fn begin(&mut self) -> Result<Result<(), HalError>, HalError> {
        let mut bench = self.bench.0.borrow_mut();
        let outcome = bench.begin_operation()?;
        if self.clock.hz > FASTEST_HZ {
            let detail = format!(
                "the I2C clock is {} Hz, over {FASTEST_HZ} Hz",
                self.clock.hz
            );
            bench.board.object(Rule::Cycle, detail);
        }
        Ok(outcome)
    }

    /// A start or a stop, which takes half a clock.
    fn condition(&mut self, levels: &[(bool, bool)]) {
        let (mut bench, ns) = (self.bench.0.borrow_mut(), self.clock.ns(1));
        bench.wait(ns);
        draw(&mut bench.board, ns, levels);
    }

    fn transfer(&mut self, byte: Byte<'_>) -> Result<(), HalError> {
        // An error ends the transfer.
        let mut open = self.open.take();
        if let Byte::Address(value) = byte {
            open = Some(value & 1 != 0);
            let idle = self.bench.0.borrow().board.is_high(Line::I2cClock);
            self.condition(if idle { &START[1..] } else { &START });
        }
        let (mut bench, ns) = (self.bench.0.borrow_mut(), self.clock.ns(18));
        bench.begin_byte()?;
        bench.wait(ns);
        let (plugged, is_read) = (bench.plugged, matches!(byte, Byte::Read(..)));
        let (value, acknowledged) = bench.filmed(|chip, board| match byte {
            Byte::Address(value) => (value, plugged && chip.i2c_address(value)),
            Byte::Written(value) if !plugged => (value, false),
            Byte::Written(value) => {
                chip.i2c_write(value, board);
                (value, true)
            }
            Byte::Read(value, is_last) => {
                *value = chip.i2c_read(board);
                (*value, !is_last)
            }
        });
        if bench.board.changes.is_some() {
            let bits = (0..8)
                .rev()
                .map(|bit| value >> bit & 1 != 0)
                .chain([!acknowledged]);
            let levels = bits.flat_map(|sda| [false, true, true, false].map(|scl| (sda, scl)));
            draw(&mut bench.board, ns, &Vec::from_iter(levels));
        }
        if !(acknowledged || is_read) {
            return Err(HalError::Nack);
        }
        self.open = open;
        Ok(())
    }
}

/// Records SDA and SCL at even steps through the last `ns`.
fn draw(board: &mut Board, ns: u64, levels: &[(bool, bool)]) {
    let (start, steps) = (board.now() - ns, levels.len() as u64);
    for (&(sda, scl), step) in levels.iter().zip(1..) {
        board.set_at(start + ns * step / steps, Line::I2cClock, scl);
        board.set_at(start + ns * step / steps, Line::I2cData, sda);
    }
}

/// The bytes of a transaction. A change of direction sends the address again.
fn wire<'a>(
    address: u8,
    operations: &'a mut [Operation<'_>],
    mut direction: Option<bool>,
) -> Vec<Byte<'a>> {
    let mut bytes = Vec::new();
    for operation in operations {
        let is_read = matches!(operation, Operation::Read(_));
        if direction.replace(is_read) != Some(is_read) {
            bytes.push(Byte::Address(address << 1 | u8::from(is_read)));
        }
        match operation {
            Operation::Write(written) => bytes.extend(written.iter().copied().map(Byte::Written)),
            Operation::Read(read) => {
                let left = (0..read.len()).rev();
                bytes.extend(
                    read.iter_mut()
                        .zip(left)
                        .map(|(to, left)| Byte::Read(to, left == 0)),
                );
            }
        }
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
        let outcome = self.begin()?;
        let mut bytes = wire(address, operations, self.joined()).into_iter();
        bytes.try_for_each(|byte| self.transfer(byte))?;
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
        let outcome = self.begin()?;
        for byte in wire(address, operations, self.joined()) {
            super::futures::pause().await;
            self.transfer(byte)?;
        }
        self.stop();
        outcome
    }
}
