//! What a bus is handed, and what it must do.

use embedded_hal::delay::DelayNs;

use crate::Error;

/// What a controller's planner hands to its bus: an [`st7920::Burst`](crate::st7920::Burst) or an
/// [`sed1520::Access`](crate::sed1520::Access). The trait is sealed.
pub trait Packet: Divisible {}

/// A packet goes out whole, or over several calls. A bus sees only the writes on offer.
pub trait Divisible {
    /// The writes that are not out yet.
    fn left(&self) -> u8;

    /// Offers the bus that many of them.
    fn offer(&mut self, writes: u8);

    /// Counts the writes on offer as sent.
    fn complete(&mut self);

    /// Drops the writes that are left.
    fn discard(&mut self);

    /// The time that the chip needs for the writes on offer.
    fn least_ns(&self) -> u32;
}

/// What the blocking and the async form of a bus have in common.
pub trait Wiring<P: Packet> {
    /// The HAL's error.
    type Error;

    /// Whether bytes travel as two nibbles.
    const FOUR_BIT: bool = false;

    /// The level at which the reset pin rests. It is low only for an 80-family SED1520.
    const RESET_RESTS_HIGH: bool = true;

    /// Whether the bus knows at which edge its future was dropped, and goes on from there.
    #[doc(hidden)]
    const RESUMES: bool = false;

    /// Puts strobes and selects at their idle level, and forgets any level it has cached.
    ///
    /// The driver calls this before its first packet and after every fault, with a pause on
    /// either side.
    fn rest(&mut self) -> Result<(), Self::Error>;

    /// Forgets any level it has cached. The driver calls this as each of its calls begins, since
    /// others may have used the lines.
    fn forget(&mut self) {}

    /// Makes the chip deaf to lines that others may use. The driver calls this as each of its
    /// calls ends, unless it had nothing to do.
    fn deselect(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// The most time that sending `packet` takes, for a flush in slices. The default is the time
    /// that the chip needs.
    fn duration_ns(&self, packet: &P) -> u32 {
        packet.least_ns()
    }
}

/// A blocking bus.
pub trait Bus<P: Packet>: Wiring<P> {
    /// Carries out one packet, keeping the timing that the packet states.
    ///
    /// `delay` is the user's own. Many are up to a microsecond short, so ask for one more. See
    /// [`WholeMicros`](super::WholeMicros) before you call its `delay_ns`.
    fn send(&mut self, packet: &mut P, delay: &mut impl DelayNs) -> Result<(), Error<Self::Error>>;
}

/// An async bus.
#[cfg(feature = "async")]
#[allow(
    async_fn_in_trait,
    reason = "embedded-hal-async's futures are not Send either"
)]
pub trait AsyncBus<P: Packet>: Wiring<P> {
    /// Carries out one packet, keeping the timing that the packet states.
    async fn send_async(
        &mut self,
        packet: &mut P,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<Self::Error>>;
}
