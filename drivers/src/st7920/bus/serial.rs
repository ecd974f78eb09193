//! The serial bus, on an SPI bus of its own.

use embedded_hal::{delay::DelayNs, digital::OutputPin, spi};

use super::{
    Burst, SerialError,
    burst::MAX_WRITES,
    wire::{BitTime, Selected, encode, nibbles, runs, select_time},
};
use crate::{
    Error,
    bus::{Bus, Wiring},
};

const STREAM_BYTES: usize = 2 * MAX_WRITES + 2;

/// The serial bus, on an `SpiBus` in mode 0 or 3 and the chip's active-high CS, which rests low.
///
/// Pass [`NoPin`](crate::bus::NoPin) if CS is tied high. For an `SpiDevice`, see
/// [`SharedSerial`](super::SharedSerial). The [module](crate::st7920) has an example.
#[derive(Debug)]
pub struct Serial<S, CS> {
    spi: S,
    cs: CS,
    bit_time: BitTime,
}

impl<S, CS> Serial<S, CS> {
    /// A bus that waits the full time before each write, which is safe at any clock.
    pub const fn new(spi: S, cs: CS) -> Self {
        Self {
            spi,
            cs,
            bit_time: BitTime::UNKNOWN,
        }
    }

    /// Declares the SPI clock, or an upper bound on it, so that time on the wire counts toward the
    /// waits. At 222 kHz or less, a row goes out as one transfer at the datasheet's timing.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.bit_time = BitTime::at(hz);
        self
    }

    /// Gives back the SPI bus and CS.
    pub fn release(self) -> (S, CS) {
        (self.spi, self.cs)
    }
}

impl<S: spi::ErrorType, CS: OutputPin> Wiring<Burst> for Serial<S, CS> {
    type Error = SerialError<S::Error, CS::Error>;

    fn rest(&mut self) -> Result<(), Self::Error> {
        self.cs.set_low().map_err(SerialError::Cs)
    }

    fn duration_ns(&self, burst: &Burst) -> u32 {
        self.bit_time.duration_ns(burst)
    }
}

impl<S: spi::SpiBus, CS: OutputPin> Bus<Burst> for Serial<S, CS> {
    fn send(
        &mut self,
        burst: &mut Burst,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        let selected = Selected::new(&mut self.cs)?;
        let sent = transfer(&mut self.spi, self.bit_time, burst, delay);
        select_time(burst).on(delay);
        selected.end(sent)
    }
}

fn transfer<S: spi::SpiBus>(
    spi: &mut S,
    bit_time: BitTime,
    burst: &Burst,
    delay: &mut impl DelayNs,
) -> Result<(), S::Error> {
    let mut write = |bytes: &[u8]| spi.write(bytes).and_then(|()| spi.flush());
    if bit_time.streams(burst) {
        select_time(burst).on(delay);
        return write(encode(burst, &mut [0; STREAM_BYTES]));
    }
    // By runs, since going by `Piece`s, as the async form must, adds a third to the instructions.
    let pace = bit_time.pace(burst);
    for (sync, bytes) in runs(burst) {
        if let Some((&first, rest)) = bytes.split_first() {
            let [high, low] = nibbles(first);
            pace.synced.on(delay);
            write(&[sync, high, low])?;
            for &byte in rest {
                pace.plain.on(delay);
                write(&nibbles(byte))?;
            }
        }
    }
    Ok(())
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiBus, CS: OutputPin> crate::bus::AsyncBus<Burst>
    for Serial<S, CS>
{
    async fn send_async(
        &mut self,
        burst: &mut Burst,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        let selected = Selected::new(&mut self.cs)?;
        let sent = transfer_async(&mut self.spi, self.bit_time, burst, delay).await;
        select_time(burst).on_async(delay).await;
        selected.end(sent)
    }
}

/// Confirms each write as it goes, for a future that is dropped.
#[cfg(feature = "async")]
async fn transfer_async<S: embedded_hal_async::spi::SpiBus>(
    spi: &mut S,
    bit_time: BitTime,
    burst: &mut Burst,
    delay: &mut impl embedded_hal_async::delay::DelayNs,
) -> Result<(), S::Error> {
    if bit_time.streams(burst) {
        select_time(burst).on_async(delay).await;
        spi.write(encode(burst, &mut [0; STREAM_BYTES])).await?;
        spi.flush().await?;
        burst.batch.complete();
        return Ok(());
    }
    let (pace, mut before) = (bit_time.pace(burst), None);
    while let Some(piece) = super::wire::Piece::next(burst, before.as_ref()) {
        pace.before(&piece).on_async(delay).await;
        spi.write(piece.bytes()).await?;
        spi.flush().await?;
        burst.batch.confirm(1);
        before = Some(piece);
    }
    Ok(())
}
