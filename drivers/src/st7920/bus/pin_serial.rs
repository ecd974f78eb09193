//! The serial bus, on plain pins.

use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{
    Burst, SerialError,
    wire::{BitTime, Piece, Selected, select_time},
};
use crate::{
    Error, Supply,
    bus::{Bus, Level, Wait, Wiring},
};

/// The serial bus on any pins: SCK on the module's E, SID on its R/W, and the active-high CS on
/// its RS. Pass [`NoPin`](crate::bus::NoPin) if CS is tied high.
///
/// ```
/// use dotglass::{St7920, Supply, bus::NoPin, st7920::{Panel, PinSerial}};
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let (sck, sid, mut delay) = (chip.sck(), chip.sid(), chip.delay());
///
/// let bus = PinSerial::new(sck, sid, NoPin);
/// St7920::new(bus, Panel::DOTS_128X64, Supply::FiveVolts).init(&mut delay)?;
/// # assert_eq!(chip.violations(), []);
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct PinSerial<SCK, SID, CS> {
    lines: Lines<SCK, SID>,
    cs: CS,
}

#[derive(Debug)]
struct Lines<SCK, SID> {
    sck: SCK,
    sid: SID,
    sid_level: Level,
}

impl<SCK, SID, CS> PinSerial<SCK, SID, CS> {
    /// A bus whose clock is as fast as the sheet and the delay allow.
    pub const fn new(sck: SCK, sid: SID, cs: CS) -> Self {
        let sid_level = Level::UNKNOWN;
        let lines = Lines {
            sck,
            sid,
            sid_level,
        };
        Self { lines, cs }
    }

    /// Gives back SCK, SID and CS.
    pub fn release(self) -> (SCK, SID, CS) {
        (self.lines.sck, self.lines.sid, self.cs)
    }
}

/// The time that the clock stays high or low.
fn half_period(burst: &Burst) -> Wait {
    burst.resolution.short(match burst.supply {
        Supply::FiveVolts => 200,
        Supply::ThreeVolts => 300,
    })
}

fn bit_time(burst: &Burst) -> BitTime {
    BitTime::on_pins(half_period(burst))
}

/// The levels of SCK and SID in each half period. The chip takes a bit as the clock rises.
fn levels(piece: &Piece) -> impl Iterator<Item = (bool, bool)> {
    let bits = |&byte: &u8| (0..8).rev().map(move |bit| byte >> bit & 1 != 0);
    let halves = |bit: bool| [(false, bit), (true, bit)];
    piece.bytes().iter().flat_map(bits).flat_map(halves)
}

impl<SCK: OutputPin, SID: OutputPin<Error = SCK::Error>> Lines<SCK, SID> {
    fn set(&mut self, (clock, data): (bool, bool)) -> Result<(), SCK::Error> {
        self.sck.set_state(clock.into())?;
        self.sid_level.set(&mut self.sid, data)
    }

    fn transfer(&mut self, burst: &mut Burst, delay: &mut impl DelayNs) -> Result<(), SCK::Error> {
        let (half, pace, mut before) = (half_period(burst), bit_time(burst).pace(burst), None);
        while let Some(piece) = Piece::next(burst, before.as_ref()) {
            pace.before(&piece).on(delay);
            for levels in levels(&piece) {
                self.set(levels)?;
                half.on(delay);
            }
            burst.batch.confirm(1);
            before = Some(piece);
        }
        Ok(())
    }

    #[cfg(feature = "async")]
    async fn transfer_async(
        &mut self,
        burst: &mut Burst,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), SCK::Error> {
        let (half, pace, mut before) = (half_period(burst), bit_time(burst).pace(burst), None);
        while let Some(piece) = Piece::next(burst, before.as_ref()) {
            pace.before(&piece).on_async(delay).await;
            for levels in levels(&piece) {
                self.set(levels)?;
                half.on_async(delay).await;
            }
            burst.batch.confirm(1);
            before = Some(piece);
        }
        Ok(())
    }
}

impl<SCK: OutputPin, SID: OutputPin<Error = SCK::Error>, CS: OutputPin> Wiring<Burst>
    for PinSerial<SCK, SID, CS>
{
    type Error = SerialError<SCK::Error, CS::Error>;

    fn rest(&mut self) -> Result<(), Self::Error> {
        self.forget();
        self.cs.set_low().map_err(SerialError::Cs)
    }

    fn forget(&mut self) {
        self.lines.sid_level = Level::UNKNOWN;
    }

    fn duration_ns(&self, burst: &Burst) -> u32 {
        bit_time(burst)
            .pace(burst)
            .duration_ns(burst, 2 * half_period(burst).ns())
    }
}

impl<SCK: OutputPin, SID: OutputPin<Error = SCK::Error>, CS: OutputPin> Bus<Burst>
    for PinSerial<SCK, SID, CS>
{
    fn send(
        &mut self,
        burst: &mut Burst,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        let selected = Selected::new(&mut self.cs)?;
        let sent = self.lines.transfer(burst, delay);
        select_time(burst).on(delay);
        selected.end(sent)
    }
}

#[cfg(feature = "async")]
impl<SCK: OutputPin, SID: OutputPin<Error = SCK::Error>, CS: OutputPin> crate::bus::AsyncBus<Burst>
    for PinSerial<SCK, SID, CS>
{
    async fn send_async(
        &mut self,
        burst: &mut Burst,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        let selected = Selected::new(&mut self.cs)?;
        let sent = self.lines.transfer_async(burst, delay).await;
        select_time(burst).on_async(delay).await;
        selected.end(sent)
    }
}
