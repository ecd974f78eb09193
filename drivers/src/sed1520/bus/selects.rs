//! The ways that modules select and strobe their chips.

use embedded_hal::digital::OutputPin;

use super::{Chip, Chips};
use crate::bus::Level;

/// The pins that select and strobe.
pub trait Selects<E> {
    /// Whether reads have a strobe of their own, /RD.
    const FAMILY_80: bool = false;

    /// Whether the chips cannot be strobed together.
    const ONE_AT_A_TIME: bool = false;

    /// Sets the selects before a strobe.
    fn select(&mut self, _chips: Chips) -> Result<(), E> {
        Ok(())
    }

    /// Begins or ends a strobe.
    fn strobe(&mut self, chips: Chips, active: bool) -> Result<(), E>;

    /// Forgets the cached levels.
    fn forget(&mut self) {}
}

/// CS1 and CS2 are active high and are the strobes, as on the WG12232A. Some call them E1 and E2.
#[derive(Debug)]
pub struct Strobes<CS1, CS2>(pub(super) CS1, pub(super) CS2);

impl<CS1, CS2> Strobes<CS1, CS2> {
    /// Gives back CS1 and CS2.
    pub fn release(self) -> (CS1, CS2) {
        (self.0, self.1)
    }
}

impl<E, CS1: OutputPin<Error = E>, CS2: OutputPin<Error = E>> Selects<E> for Strobes<CS1, CS2> {
    fn strobe(&mut self, chips: Chips, active: bool) -> Result<(), E> {
        if chips.contains(Chip::Cs1) {
            self.0.set_state(active.into())?;
        }
        if chips.contains(Chip::Cs2) {
            self.1.set_state(active.into())?;
        }
        Ok(())
    }
}

/// Active-low CS1 and CS2, and one active-high E for both chips.
#[derive(Debug)]
pub struct SharedEnable<S, CS1, CS2> {
    strobe: S,
    cs1: CS1,
    cs2: CS2,
    levels: [Level; 2],
}

impl<S, CS1, CS2> SharedEnable<S, CS1, CS2> {
    pub(super) const fn new(strobe: S, cs1: CS1, cs2: CS2) -> Self {
        Self {
            strobe,
            cs1,
            cs2,
            levels: [Level::UNKNOWN; 2],
        }
    }

    /// Gives back E, CS1 and CS2.
    pub fn release(self) -> (S, CS1, CS2) {
        (self.strobe, self.cs1, self.cs2)
    }
}

impl<E, S, CS1, CS2> Selects<E> for SharedEnable<S, CS1, CS2>
where
    S: OutputPin<Error = E>,
    CS1: OutputPin<Error = E>,
    CS2: OutputPin<Error = E>,
{
    fn select(&mut self, chips: Chips) -> Result<(), E> {
        self.levels[0].set(&mut self.cs1, !chips.contains(Chip::Cs1))?;
        self.levels[1].set(&mut self.cs2, !chips.contains(Chip::Cs2))
    }

    fn strobe(&mut self, _chips: Chips, active: bool) -> Result<(), E> {
        self.strobe.set_state(active.into())
    }

    fn forget(&mut self) {
        self.levels = [Level::UNKNOWN; 2];
    }
}

/// Active-low CS1, CS2 and /WR. The chips take this family when RES rests low.
#[derive(Debug)]
pub struct Family80<WR, CS1, CS2>(pub(super) SharedEnable<WR, CS1, CS2>);

impl<WR, CS1, CS2> Family80<WR, CS1, CS2> {
    /// Gives back /WR, CS1 and CS2.
    pub fn release(self) -> (WR, CS1, CS2) {
        self.0.release()
    }
}

impl<E, WR, CS1, CS2> Selects<E> for Family80<WR, CS1, CS2>
where
    SharedEnable<WR, CS1, CS2>: Selects<E>,
{
    const FAMILY_80: bool = true;

    fn select(&mut self, chips: Chips) -> Result<(), E> {
        self.0.select(chips)
    }

    fn strobe(&mut self, chips: Chips, active: bool) -> Result<(), E> {
        self.0.strobe(chips, !active)
    }

    fn forget(&mut self) {
        self.0.forget();
    }
}

/// An active-low E, and one CS that is high for the first chip and low for the second.
#[derive(Debug)]
pub struct OneSelect<S, CS> {
    strobe: S,
    cs: CS,
    level: Level,
}

impl<S, CS> OneSelect<S, CS> {
    pub(super) const fn new(strobe: S, cs: CS) -> Self {
        let level = Level::UNKNOWN;
        Self { strobe, cs, level }
    }

    /// Gives back E and CS.
    pub fn release(self) -> (S, CS) {
        (self.strobe, self.cs)
    }
}

impl<E, S: OutputPin<Error = E>, CS: OutputPin<Error = E>> Selects<E> for OneSelect<S, CS> {
    const ONE_AT_A_TIME: bool = true;

    fn select(&mut self, chips: Chips) -> Result<(), E> {
        self.level.set(&mut self.cs, chips.contains(Chip::Cs1))
    }

    fn strobe(&mut self, _chips: Chips, active: bool) -> Result<(), E> {
        self.strobe.set_state((!active).into())
    }

    fn forget(&mut self) {
        self.level = Level::UNKNOWN;
    }
}
