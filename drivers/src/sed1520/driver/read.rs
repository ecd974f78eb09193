//! The driver's calls that read the status and the RAM back.

use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::Sed1520;
use crate::{
    Error,
    bus::{Bus, Whole},
    error::Refusal,
    graphic::Memory,
    sed1520::{
        bus::{Access, Chip, Readable},
        planner::Reader,
    },
};

/// What a chip says of itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Status {
    /// It is executing a command or a reset.
    pub busy: bool,
    /// Its ADC bit is set.
    pub mirrored: bool,
    /// The display is on. After a loss of power it is off, which is the cue for `restore`.
    pub display_on: bool,
    /// It is being reset.
    pub resetting: bool,
}

impl Status {
    fn decode(byte: u8) -> Self {
        Self {
            busy: byte & 0x80 != 0,
            mirrored: byte & 0x40 == 0,
            display_on: byte & 0x20 == 0,
            resetting: byte & 0x10 != 0,
        }
    }
}

impl<B: Readable, const N: usize, R: OutputPin, M: Memory<N>> Sed1520<B, N, R, M> {
    /// Fills `bytes` from a chip's RAM, starting at `column` (0 to 79) of `page` (0 to 3).
    /// The top dot of a byte is bit 0. It shows what was last flushed, rolled by any scroll.
    pub fn read_ram(
        &mut self,
        chip: Chip,
        page: u8,
        column: u8,
        bytes: &mut [u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>>
    where
        B: Bus<Access>,
    {
        let reader = Reader::ram(&mut self.state, chip, page, column, bytes);
        let mut reader = reader.map_err(Refusal::refused)?;
        self.link.run(&mut reader, Whole, delay).map(drop)
    }

    /// [`read_ram`](Self::read_ram), async.
    #[cfg(feature = "async")]
    pub async fn read_ram_async(
        &mut self,
        chip: Chip,
        page: u8,
        column: u8,
        bytes: &mut [u8],
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>>
    where
        B: crate::bus::AsyncBus<Access>,
    {
        let reader = Reader::ram(&mut self.state, chip, page, column, bytes);
        let mut reader = reader.map_err(Refusal::refused)?;
        self.link
            .run_async(&mut reader, Whole, delay)
            .await
            .map(drop)
    }

    /// Reads a chip's status.
    pub fn read_status(
        &mut self,
        chip: Chip,
        delay: &mut impl DelayNs,
    ) -> Result<Status, Error<B::Error, R::Error>>
    where
        B: Bus<Access>,
    {
        let mut byte = 0;
        let mut reader = Reader::status(&mut self.state, chip, &mut byte);
        self.link.run(&mut reader, Whole, delay)?;
        Ok(Status::decode(byte))
    }

    /// [`read_status`](Self::read_status), async.
    #[cfg(feature = "async")]
    pub async fn read_status_async(
        &mut self,
        chip: Chip,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<Status, Error<B::Error, R::Error>>
    where
        B: crate::bus::AsyncBus<Access>,
    {
        let mut byte = 0;
        let mut reader = Reader::status(&mut self.state, chip, &mut byte);
        self.link.run_async(&mut reader, Whole, delay).await?;
        Ok(Status::decode(byte))
    }
}
