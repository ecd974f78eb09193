//! Carries a plan to the chip, blocking or async, and remembers how far it got.

use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{Budget, Bus, Packet, Plan, Progress, Step, Wait, Wiring};
use crate::{Error, error::Refusal};

/// Longer than any chip's strobe or reset pulse has to be.
const PAUSE_US: u32 = 200;

/// What the link does next, once its wait is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Nothing, until `init`.
    New,
    /// Ask whether the chip is there, since setting it up has failed and takes long.
    Probe,
    /// Bring the lines to rest, and begin the reset pulse of a cold chip.
    Rest(Chip),
    /// End the pulse, and have the plan deal with the chip.
    Wake(Chip),
    /// Carry out the plan.
    Run,
}

/// What is known of the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Chip {
    /// Nothing. It may just have been powered.
    Cold,
    /// It runs, and the plan knows what to do.
    Running,
    /// It runs, and got some of the packet.
    Interrupted,
}

/// What only the blocking or the async executor can do.
enum Action {
    Wait(u32),
    Send,
    Stop(Progress),
}

/// The peripherals, and the packet on its way through them.
#[derive(Debug)]
pub(crate) struct Link<B, R, P> {
    pub bus: B,
    pub reset: R,
    pub packet: P,
    /// The time that must pass before the next phase or packet.
    wait_us: u32,
    phase: Phase,
    /// Still set at the start of a call only if a future was dropped.
    sending: bool,
    /// Whether a packet has gone out since the last failure or `init`.
    answered: bool,
}

impl<B, R, P: Packet> Link<B, R, P> {
    pub const fn new(bus: B, reset: R, packet: P) -> Self {
        Self {
            bus,
            reset,
            packet,
            wait_us: 0,
            phase: Phase::New,
            sending: false,
            answered: false,
        }
    }

    /// A new link on the same bus.
    pub fn with_reset<R2>(self, reset: R2) -> Link<B, R2, P> {
        Link::new(self.bus, reset, self.packet)
    }

    /// A new link on the same bus and reset pin.
    pub fn renewed(self) -> Self {
        Self::new(self.bus, self.reset, self.packet)
    }

    /// Admits `init`.
    pub fn start(&mut self) -> Result<(), Refusal> {
        self.begin_init();
        Ok(())
    }

    /// Admits any call that needs `init` to have been called.
    pub fn resume(&mut self) -> Result<(), Refusal> {
        match self.phase {
            Phase::New => Err(Error::NotInitialized),
            _ => Ok(()),
        }
    }

    /// Admits `restore`.
    pub fn restart(&mut self) -> Result<(), Refusal> {
        self.resume()?;
        self.start()
    }

    pub fn begin_init(&mut self) {
        self.start_over(Phase::Rest(Chip::Cold));
    }

    pub fn take_over(&mut self, plan: &mut impl Plan<Packet = P>)
    where
        B: Wiring<P>,
    {
        self.start_over(Phase::Rest(Chip::Running));
        plan.take_over(&mut self.packet, B::FOUR_BIT);
    }

    pub fn waited(&mut self, us: u32) {
        self.wait_us = self.wait_us.saturating_sub(us);
    }

    fn start_over(&mut self, phase: Phase) {
        self.packet.discard();
        (self.phase, self.sending, self.answered) = (phase, false, false);
        self.wait_us = PAUSE_US;
    }
}

impl<B: Wiring<P>, R: OutputPin, P: Packet> Link<B, R, P> {
    /// Whether a dropped future can leave the chip in doubt. If not, its recovery is not linked.
    const MAY_DOUBT: bool = cfg!(feature = "async") && !B::RESUMES;

    /// Carries out the plan, as far as `budget` allows.
    pub fn run(
        &mut self,
        plan: &mut impl Plan<Packet = P>,
        mut budget: impl Budget,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Error<B::Error, R::Error>>
    where
        B: Bus<P>,
    {
        self.begin();
        let mut has_worked = false;
        loop {
            match self.next(plan, &mut budget)? {
                Action::Wait(us) => {
                    Wait::Micros(us).on(delay);
                    self.waited(us);
                }
                Action::Send => {
                    let sent = self.bus.send(&mut self.packet, delay);
                    self.finish_sending(sent)?;
                }
                Action::Stop(progress) => return self.end(has_worked).map(|()| progress),
            }
            has_worked = true;
        }
    }

    #[cfg(feature = "async")]
    pub async fn run_async(
        &mut self,
        plan: &mut impl Plan<Packet = P>,
        mut budget: impl Budget,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<Progress, Error<B::Error, R::Error>>
    where
        B: super::AsyncBus<P>,
    {
        self.begin();
        let mut has_worked = false;
        loop {
            match self.next(plan, &mut budget)? {
                Action::Wait(us) => {
                    Wait::Micros(us).on_async(delay).await;
                    self.waited(us);
                }
                Action::Send => {
                    let sent = self.bus.send_async(&mut self.packet, delay).await;
                    self.finish_sending(sent)?;
                }
                Action::Stop(progress) => return self.end(has_worked).map(|()| progress),
            }
            has_worked = true;
        }
    }

    fn begin(&mut self) {
        self.bus.forget();
        if cfg!(feature = "async") && core::mem::take(&mut self.sending) {
            // The wait that the bus was in did not happen.
            self.wait_us = PAUSE_US;
            if Self::MAY_DOUBT && self.phase == Phase::Run {
                self.phase = Phase::Rest(Chip::Interrupted);
            }
        }
    }

    /// Goes through the phases up to the next thing that takes time.
    fn next(
        &mut self,
        plan: &mut impl Plan<Packet = P>,
        budget: &mut impl Budget,
    ) -> Result<Action, Error<B::Error, R::Error>> {
        loop {
            if let us @ 1.. = self.wait_us {
                let stop = Action::Stop(Progress::Waiting { us });
                return Ok(budget.buy_wait(us).map_or(stop, Action::Wait));
            }
            match self.phase {
                Phase::New => return Err(Error::NotInitialized),
                Phase::Run | Phase::Probe if self.packet.left() > 0 => break,
                Phase::Run => {
                    self.packet.discard();
                    match plan.next(&mut self.packet) {
                        Step::Wait(us) => self.wait_us = us,
                        Step::Send => break,
                        Step::Done => return Ok(Action::Stop(Progress::Done)),
                    }
                }
                Phase::Probe => {
                    if !plan.probe(&mut self.packet) {
                        self.phase = Phase::Rest(Chip::Cold);
                    }
                }
                Phase::Rest(chip) => {
                    let rested = self.bus.rest();
                    rested.map_err(|cause| self.fail(Error::Bus(cause)))?;
                    self.set_reset(chip == Chip::Cold)?;
                    (self.phase, self.wait_us) = (Phase::Wake(chip), PAUSE_US);
                }
                Phase::Wake(chip) => {
                    self.set_reset(false)?;
                    self.phase = Phase::Run;
                    self.wait_us = match chip {
                        Chip::Cold => plan.set_up(&mut self.packet, B::FOUR_BIT),
                        Chip::Interrupted if Self::MAY_DOUBT => plan.doubt(&mut self.packet),
                        Chip::Interrupted | Chip::Running => 0,
                    };
                }
            }
        }
        self.sending = budget.buy_writes(&self.bus, &mut self.packet);
        Ok(if self.sending {
            Action::Send
        } else {
            Action::Stop(Progress::Sending)
        })
    }

    fn finish_sending(
        &mut self,
        sent: Result<(), Error<B::Error>>,
    ) -> Result<(), Error<B::Error, R::Error>> {
        sent.map_err(|error| self.fail(error))?;
        self.packet.complete();
        (self.sending, self.answered) = (false, true);
        if self.phase == Phase::Probe {
            self.begin_init();
        }
        Ok(())
    }

    fn end(&mut self, has_worked: bool) -> Result<(), Error<B::Error, R::Error>> {
        if has_worked && self.phase == Phase::Run {
            let deselected = self.bus.deselect();
            deselected.map_err(|cause| self.fail(Error::Bus(cause)))?;
        }
        Ok(())
    }

    fn set_reset(&mut self, asserted: bool) -> Result<(), Error<B::Error, R::Error>> {
        let high = asserted != B::RESET_RESTS_HIGH;
        self.reset.set_state(high.into()).map_err(|cause| {
            self.begin_init();
            Error::Reset(cause)
        })
    }

    /// A failing bus often means a loose plug or a dip in the supply, so the chip counts as cold.
    /// It gets one full set-up, reset pulse included, before it counts as absent.
    fn fail(&mut self, error: Error<B::Error>) -> Error<B::Error, R::Error> {
        self.start_over(match self.answered {
            true => Phase::Rest(Chip::Cold),
            false => Phase::Probe,
        });
        error.widen(|cause| cause)
    }
}
