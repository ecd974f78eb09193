//! The one body of every driver, and the calls that do not depend on its chip or its picture.

mod calls;

use embedded_hal::{delay::DelayNs, digital::OutputPin};

pub(crate) use calls::calls;

#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::{
    Error, Progress,
    bus::{Bus, Link, NoPin, Packet, Plan, Slice, Wiring},
    error::Refusal,
};

/// A bus `B`, a reset pin `R`, a chip `K`, and the picture `P` that it is to show.
///
/// Every driver is an alias of this type, and is best read there: [`St7920`](crate::St7920),
/// [`Sed1520`](crate::Sed1520), [`St7032i`](crate::St7032i) and [`Hd44780`](crate::Hd44780).
#[derive(Debug)]
pub struct Driver<B, R, K: Chip, P> {
    pub(crate) link: Link<B, R, K::Packet>,
    pub(crate) state: K::State<P>,
}

/// A controller.
pub trait Chip {
    type Packet: Packet;
    /// What the user wants, which includes the picture, and what the chip is owed.
    type State<P>;

    fn picture<P>(state: &Self::State<P>) -> &P;

    fn picture_mut<P>(state: &mut Self::State<P>) -> &mut P;
}

/// A chip that has a reset pin.
pub trait Resettable: Chip {}

/// The state of a driver that keeps its picture. Each method plans the call of its name.
pub trait Flush: Plan {
    fn flush(&mut self) -> Result<(), Refusal>;

    fn refresh(&mut self) -> Result<(), Refusal>;

    fn restore(&mut self) -> Result<(), Refusal> {
        self.init()
    }
}

impl<B, R, K: Chip, P> Driver<B, R, K, P> {
    pub(crate) fn picture(&self) -> &P {
        K::picture(&self.state)
    }

    pub(crate) fn picture_mut(&mut self) -> &mut P {
        K::picture_mut(&mut self.state)
    }
}

impl<B, K: Resettable, P> Driver<B, NoPin, K, P> {
    /// Adds the reset pin, which `init` and `restore` pulse. Without it, tie the pin to its
    /// resting level. An SED1520 needs the pulse at power-on, from this pin or a reset circuit.
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Driver<B, R, K, P> {
        Driver {
            link: self.link.with_reset(reset),
            state: self.state,
        }
    }
}

impl<B, R, K: Resettable, P> Driver<B, R, K, P> {
    /// Gives back the bus and the reset pin.
    pub fn release(self) -> (B, R) {
        (self.link.bus, self.link.reset)
    }
}

impl<B: Wiring<K::Packet>, R: OutputPin, K: Chip, P> Driver<B, R, K, P>
where
    K::State<P>: Plan<Packet = K::Packet>,
{
    calls! {
        K::Packet;

        /// Sets the chip up from any state, by its datasheet's sequence, and shows what has been
        /// drawn so far.
        start fn init / init_async();
    }

    /// Stands in for `init` on a display that is running, as after the microcontroller's deep
    /// sleep. It sends nothing, and there is no reset, clear or power-on wait. The old picture
    /// stays until the first new one replaces it. Make a reset pin at its resting level.
    pub fn take_over(&mut self) {
        self.link.take_over(&mut self.state);
    }
}

impl<B: Wiring<K::Packet>, R: OutputPin, K: Chip, P> Driver<B, R, K, P>
where
    K::State<P>: Flush<Packet = K::Packet>,
{
    calls! {
        K::Packet;

        /// Makes the glass show what has been drawn and printed, sending only what differs.
        ///
        /// On a character display it fails with [`TooManyGlyphs`](Error::TooManyGlyphs), and sends
        /// nothing, if that needs more slots than the panel has and no
        /// [`Policy`](crate::character::Policy) says what gives.
        resume fn flush / flush_async();

        /// [`flush`](Self::flush), plus one slice of what the chip should already hold: a line of
        /// the picture, a slot or the settings. Called from a main loop, it heals noise with no
        /// flicker. Each chip's `REFRESH_SLICES` calls cover all of it.
        resume fn refresh / refresh_async();

        /// Brings back a display that lost power or took noise: its settings, glyphs, icons and
        /// picture. If that has too many glyphs, it brings back the picture of the last flush.
        restart fn restore / restore_async();
    }

    /// [`flush`](Self::flush), for at most `budget_us` of bus time. Call it until it is done,
    /// and draw between the calls as you like.
    ///
    /// The budget covers the driver's waits, the time on the wire at the declared clock or else at
    /// 100 kHz, and about the processor time of a Pico. A call sends one write at least. `init` and
    /// `restore` start over, and any other call that uses the bus first finishes the flush.
    pub fn flush_slice(
        &mut self,
        budget_us: u32,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Error<B::Error, R::Error>>
    where
        B: Bus<K::Packet>,
    {
        let admitted = self.link.resume().and_then(|()| self.state.flush());
        admitted.map_err(Refusal::refused)?;
        self.link.run(&mut self.state, Slice::new(budget_us), delay)
    }

    /// [`flush_slice`](Self::flush_slice), async.
    #[cfg(feature = "async")]
    pub async fn flush_slice_async(
        &mut self,
        budget_us: u32,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<Progress, Error<B::Error, R::Error>>
    where
        B: AsyncBus<K::Packet>,
    {
        let admitted = self.link.resume().and_then(|()| self.state.flush());
        admitted.map_err(Refusal::refused)?;
        let slice = Slice::new(budget_us);
        self.link.run_async(&mut self.state, slice, delay).await
    }

    /// Stands in for `init` or `restore`, and sends nothing. The next calls of
    /// [`flush_slice`](Self::flush_slice) do their work, and tell of their long waits.
    pub fn begin_init(&mut self) {
        self.link.begin_init();
    }

    /// Tells the driver that `us` microseconds have passed since a slice ended in
    /// [`Waiting`](Progress::Waiting).
    pub fn waited_us(&mut self, us: u32) {
        self.link.waited(us);
    }
}
