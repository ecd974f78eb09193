//! The bus cycle, which is the same for every wiring.

use embedded_hal::digital::OutputPin;

use super::{
    Access, Chips, Family80, OneSelect, ReadPin, Readable, SharedEnable, Strobes, WriteOnly,
    reading::Reading, selects::Selects,
};
use crate::{
    Error,
    bus::{Edge, Level, Port, ReadPort, Wait, Wiring, stepped_bus},
};

/// The SED1520's bus: eight data lines, A0, the selects `S`, and perhaps a read pin.
///
/// If the error types of the pins differ, wrap them in [`MapErr`](crate::bus::MapErr). The
/// [module](crate::sed1520) has an example.
#[derive(Debug)]
pub struct Parallel<D, A0, S, RD = WriteOnly> {
    port: D,
    a0: A0,
    a0_level: Level,
    selects: S,
    reading: RD,
    next: Edge,
}

impl<D, A0, CS1, CS2> Parallel<D, A0, Strobes<CS1, CS2>> {
    /// For a module with no E pin, whose CS1 and CS2 (or E1 and E2) are the strobes.
    pub const fn strobes(port: D, a0: A0, cs1: CS1, cs2: CS2) -> Self {
        Self::new(port, a0, Strobes(cs1, cs2))
    }
}

impl<D, A0, E, CS1, CS2> Parallel<D, A0, SharedEnable<E, CS1, CS2>> {
    /// For a module with one E, and active-low CS1 and CS2.
    pub const fn shared_enable(port: D, a0: A0, e: E, cs1: CS1, cs2: CS2) -> Self {
        Self::new(port, a0, SharedEnable::new(e, cs1, cs2))
    }
}

impl<D, A0, WR, CS1, CS2> Parallel<D, A0, Family80<WR, CS1, CS2>> {
    /// For an 80-family module, with active-low /WR, CS1 and CS2.
    pub const fn family_80(port: D, a0: A0, wr: WR, cs1: CS1, cs2: CS2) -> Self {
        Self::new(port, a0, Family80(SharedEnable::new(wr, cs1, cs2)))
    }
}

impl<D, A0, E, CS> Parallel<D, A0, OneSelect<E, CS>> {
    /// For the MT-12232D, which has an active-low E, and one CS that is high for the left chip.
    pub const fn one_select(port: D, a0: A0, e: E, cs: CS) -> Self {
        Self::new(port, a0, OneSelect::new(e, cs))
    }
}

impl<D, A0, S> Parallel<D, A0, S> {
    const fn new(port: D, a0: A0, selects: S) -> Self {
        Self {
            port,
            a0,
            a0_level: Level::UNKNOWN,
            selects,
            reading: WriteOnly,
            next: Edge::Lines,
        }
    }

    /// Adds R/W, or /RD on an 80-family bus, so that the status and the RAM can be read.
    ///
    /// The chips then drive the data lines at their own supply, so at 5 V the pins must be
    /// 5 V tolerant.
    pub fn with_read<P: OutputPin>(self, pin: P) -> Parallel<D, A0, S, ReadPin<P>>
    where
        D: ReadPort,
    {
        Parallel {
            port: self.port,
            a0: self.a0,
            a0_level: self.a0_level,
            selects: self.selects,
            reading: ReadPin(pin, Level::UNKNOWN),
            next: self.next,
        }
    }
}

impl<D, A0, S, RD> Parallel<D, A0, S, RD> {
    /// Gives back the port, A0, the selects and the read pin.
    pub fn release(self) -> (D, A0, S, RD) {
        (self.port, self.a0, self.selects, self.reading)
    }
}

/// Setup takes half the cycle, and the strobe and the hold a quarter each. All three are well
/// over the sheet's times at either supply.
struct Pace {
    half: Wait,
    quarter: Wait,
}

impl<D, A0, S, RD> Parallel<D, A0, S, RD>
where
    D: Port,
    A0: OutputPin<Error = D::Error>,
    S: Selects<D::Error>,
    RD: Reading<D>,
{
    fn pace(access: &Access) -> Pace {
        Pace {
            half: access.resolution.short(access.cycle_ns() / 2),
            quarter: access.resolution.short(access.cycle_ns() / 4),
        }
    }

    fn step(&mut self, access: &mut Access, pace: &Pace) -> Result<Option<Wait>, Error<D::Error>> {
        if access.chips.is_empty() {
            return Ok(None);
        }
        self.edge(access, pace).map(Some).map_err(Error::Bus)
    }

    fn edge(&mut self, access: &mut Access, pace: &Pace) -> Result<Wait, D::Error> {
        let is_read = RD::WIRED && access.written().is_none();
        let chips = if S::ONE_AT_A_TIME {
            Chips::only(access.chips.first())
        } else {
            access.chips
        };
        match self.next {
            Edge::Lines => {
                self.selects.select(chips)?;
                self.a0_level.set(&mut self.a0, access.is_data())?;
                self.reading.set_pin(is_read || S::FAMILY_80)?;
                match is_read {
                    true => RD::listen(&mut self.port)?,
                    false => self.port.write(access.byte)?,
                }
                self.next = Edge::Begin;
                Ok(pace.half)
            }
            Edge::Begin => {
                self.strobe(chips, is_read, true)?;
                self.next = Edge::End;
                Ok(pace.quarter)
            }
            Edge::End => {
                if is_read {
                    access.answer(RD::read(&mut self.port)?);
                }
                self.strobe(chips, is_read, false)?;
                (self.next, access.chips) = (Edge::Lines, access.chips - chips);
                Ok(pace.quarter)
            }
        }
    }

    fn strobe(&mut self, chips: Chips, is_read: bool, active: bool) -> Result<(), D::Error> {
        match is_read && S::FAMILY_80 {
            true => self.reading.set_pin(!active),
            false => self.selects.strobe(chips, active),
        }
    }
}

impl<D, A0, S, RD> Wiring<Access> for Parallel<D, A0, S, RD>
where
    D: Port,
    A0: OutputPin<Error = D::Error>,
    S: Selects<D::Error>,
    RD: Reading<D>,
{
    type Error = D::Error;

    const RESET_RESTS_HIGH: bool = !S::FAMILY_80;
    const RESUMES: bool = true;

    fn rest(&mut self) -> Result<(), D::Error> {
        const { assert!(D::LINES == 8, "the SED1520 takes 8 data lines") };
        self.forget();
        if S::FAMILY_80 {
            self.reading.set_pin(true)?;
        }
        self.selects.strobe(Chips::BOTH, false)
    }

    /// A cycle that was cut short is made again from the lines on. If its strobe is still active,
    /// the chip sees one long pulse.
    fn forget(&mut self) {
        self.port.forget();
        self.selects.forget();
        self.reading.forget();
        (self.a0_level, self.next) = (Level::UNKNOWN, Edge::Lines);
    }

    fn deselect(&mut self) -> Result<(), D::Error> {
        self.selects.select(Chips::NONE)
    }

    fn duration_ns(&self, access: &Access) -> u32 {
        let pace = Self::pace(access);
        let cycles = if S::ONE_AT_A_TIME && access.chips == Chips::BOTH {
            2
        } else {
            1
        };
        cycles * (pace.half.ns() + 2 * pace.quarter.ns())
    }
}

impl<D, A0, S, P> Readable for Parallel<D, A0, S, ReadPin<P>> where Self: Wiring<Access> {}

stepped_bus!(
    [D: Port, A0: OutputPin<Error = D::Error>, S: Selects<D::Error>, RD: Reading<D>]
    Parallel<D, A0, S, RD>, Access
);
