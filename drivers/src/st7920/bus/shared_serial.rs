//! The serial bus, on an `SpiDevice`.

use embedded_hal::{
    delay::DelayNs,
    spi::{self, Operation},
};

use super::{
    Burst,
    wire::{BitTime, Piece, encode, runs},
};
use crate::{
    Error,
    bus::{Bus, Wait, Wiring},
};

/// The writes in a transaction. Linux's spidev takes 32 at most on a 64-bit Raspberry Pi, and each
/// needs two operations of 20 bytes on the stack.
const WRITES: u8 = 6;

/// Two bytes for each write, and two sync bytes.
type Encoded = [u8; 2 * WRITES as usize + 2];
/// A transfer for each write, and the waits between them.
type Operations<'a> = heapless::Vec<Operation<'a, u8>, { 2 * WRITES as usize - 1 }, u8>;

/// The serial bus, on an `SpiDevice` in mode 0 or 3.
///
/// An `SpiDevice` selects with a low level, and the ST7920 with a high one, so give the device its
/// CS pin inside [`ActiveHigh`](crate::bus::ActiveHigh).
///
/// Six writes are one transaction with the waits between them inside. For that the device must support
/// `Operation::DelayNs`, on a delay whose `delay_ns` is right or is inside
/// [`WholeMicros`](crate::bus::WholeMicros).
/// [`with_short_transactions`](Self::with_short_transactions) needs neither, and less stack.
///
/// Users report that traffic for other devices upsets the chip even with CS low. Gate its clock
/// with CS, or call `refresh` in place of `flush`.
///
/// ```
/// use dotglass::{bus::ActiveHigh, st7920::SharedSerial};
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let (spi, cs, delay) = (chip.spi_bus(1_000_000), chip.cs(), chip.delay());
///
/// let device = ExclusiveDevice::new(spi, ActiveHigh(cs), delay)?;
/// let bus = SharedSerial::new(device).with_clock_hz(1_000_000);
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct SharedSerial<S, const SHORT: bool = false> {
    device: S,
    bit_time: BitTime,
}

impl<S> SharedSerial<S> {
    /// A bus that waits the full time before each write, which is safe at any clock.
    pub const fn new(device: S) -> Self {
        Self {
            device,
            bit_time: BitTime::UNKNOWN,
        }
    }

    /// Makes each write a transaction of its own, and waits between them, with the bus free.
    ///
    /// Each then has a sync byte, so it is three bytes and not two. At the datasheet's timing and
    /// 333 kHz or more, that takes hardly longer. With [`Timing::FAST`](crate::st7920::Timing::FAST), it takes
    /// twice as long.
    pub fn with_short_transactions(self) -> SharedSerial<S, true> {
        SharedSerial {
            device: self.device,
            bit_time: self.bit_time,
        }
    }
}

impl<S, const SHORT: bool> SharedSerial<S, SHORT> {
    /// See [`Serial::with_clock_hz`](super::Serial::with_clock_hz).
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.bit_time = BitTime::at(hz);
        self
    }

    /// Gives back the device.
    pub fn release(self) -> S {
        self.device
    }

    /// Lists the writes on offer, which are at most `WRITES`, and returns the wait before them.
    /// That is not in the list, since esp-idf-hal refuses one that begins or ends with a wait.
    fn list<'a>(
        &self,
        burst: &Burst,
        encoded: &'a mut Encoded,
        operations: &mut Operations<'a>,
    ) -> Option<Wait> {
        let (mut rest, pace) = (encode(burst, encoded), self.bit_time.pace(burst));
        if self.bit_time.streams(burst) {
            _ = operations.push(Operation::Write(rest));
            return None;
        }
        for nth in runs(burst).iter().flat_map(|(_, bytes)| 0..bytes.len()) {
            let (wait, len) = match nth {
                0 => (pace.synced, 3),
                _ => (pace.plain, 2),
            };
            if !operations.is_empty() {
                _ = operations.push(Operation::DelayNs(wait.ns()));
            }
            _ = operations.push(Operation::Write(rest.split_off(..len).unwrap_or_default()));
        }
        Some(pace.synced)
    }
}

/// How many writes each transaction takes, of `writes` in all.
fn transactions(writes: u8) -> impl Iterator<Item = u8> {
    (0..writes)
        .step_by(WRITES.into())
        .map(move |sent| WRITES.min(writes - sent))
}

impl<S: spi::ErrorType, const SHORT: bool> Wiring<Burst> for SharedSerial<S, SHORT> {
    type Error = S::Error;

    fn rest(&mut self) -> Result<(), S::Error> {
        Ok(())
    }

    fn duration_ns(&self, burst: &Burst) -> u32 {
        self.bit_time.duration_ns(burst)
    }
}

impl<S: spi::SpiDevice, const SHORT: bool> Bus<Burst> for SharedSerial<S, SHORT> {
    fn send(&mut self, burst: &mut Burst, delay: &mut impl DelayNs) -> Result<(), Error<S::Error>> {
        if SHORT {
            let wait = self.bit_time.pace(burst).synced;
            while let Some(piece) = Piece::next(burst, None) {
                wait.on(delay);
                self.device.write(piece.bytes()).map_err(Error::Bus)?;
                burst.batch.confirm(1);
            }
            return Ok(());
        }
        for writes in transactions(burst.batch.offered()) {
            let mut encoded = Encoded::default();
            let mut operations = Operations::new();
            burst.batch.offer(writes);
            if let Some(wait) = self.list(burst, &mut encoded, &mut operations) {
                wait.on(delay);
            }
            self.device
                .transaction(&mut operations)
                .map_err(Error::Bus)?;
            burst.batch.complete();
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice> crate::bus::AsyncBus<Burst> for SharedSerial<S> {
    async fn send_async(
        &mut self,
        burst: &mut Burst,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<S::Error>> {
        for writes in transactions(burst.batch.offered()) {
            let mut encoded = Encoded::default();
            let mut operations = Operations::new();
            burst.batch.offer(writes);
            if let Some(wait) = self.list(burst, &mut encoded, &mut operations) {
                wait.on_async(delay).await;
            }
            self.device
                .transaction(&mut operations)
                .await
                .map_err(Error::Bus)?;
            burst.batch.complete();
        }
        Ok(())
    }
}

/// Apart from the other, so that its future has no room for the list.
#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice> crate::bus::AsyncBus<Burst> for SharedSerial<S, true> {
    async fn send_async(
        &mut self,
        burst: &mut Burst,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<S::Error>> {
        let wait = self.bit_time.pace(burst).synced;
        while let Some(piece) = Piece::next(burst, None) {
            wait.on_async(delay).await;
            self.device.write(piece.bytes()).await.map_err(Error::Bus)?;
            burst.batch.confirm(1);
        }
        Ok(())
    }
}
