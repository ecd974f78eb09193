//! What a controller's planner is to the link.

use core::marker::PhantomData;

use super::Packet;
use crate::error::Refusal;

/// What a plan wants done next.
pub enum Step {
    /// Microseconds.
    Wait(u32),
    /// Send the packet.
    Send,
    Done,
}

/// The writes and waits that a chip is owed. A plan does no I/O, and lasts from call to call.
///
/// A plan books a packet as sent when it yields it. The link then sends all of it, be that in
/// several calls, or else calls [`doubt`](Self::doubt) or [`set_up`](Self::set_up).
pub trait Plan {
    type Packet: Packet;

    /// Admits `init`, and plans what it does besides [`set_up`](Self::set_up).
    fn init(&mut self) -> Result<(), Refusal> {
        Ok(())
    }

    /// Plans a whole set-up and repaint, of a chip that may just have been powered. The result is
    /// how many microseconds it may need before it takes a write.
    fn set_up(&mut self, packet: &mut Self::Packet, four_bit: bool) -> u32;

    /// Plans a set-up that leaves the glass alone, of a chip that runs and holds an unknown picture.
    fn take_over(&mut self, packet: &mut Self::Packet, four_bit: bool);

    /// The future was dropped, and any of `packet`'s writes on offer may have arrived, the last
    /// perhaps in part. What is left in the packet afterwards is sent next. The result is as for
    /// `set_up`.
    fn doubt(&mut self, packet: &mut Self::Packet) -> u32;

    /// Makes `packet` one that fails unless the chip is there, and that it takes at any time.
    /// False if the bus cannot tell.
    fn probe(&self, _packet: &mut Self::Packet) -> bool {
        false
    }

    /// Fills the packet, which is empty, or says what else is due.
    fn next(&mut self, packet: &mut Self::Packet) -> Step;
}

/// An enum of at most 16 tasks. [`tasks!`] declares one.
pub(crate) trait Tasks: Copy + 'static {
    /// In the order they are done.
    const ALL: &[Self];

    fn bit(self) -> u16;
}

/// Declares an enum without fields, and implements [`Tasks`] for it.
macro_rules! tasks {
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $($(#[$doc:meta])* $task:ident,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $vis enum $name { $($(#[$doc])* $task,)* }

        impl $crate::bus::Tasks for $name {
            const ALL: &[Self] = &[$(Self::$task),*];

            fn bit(self) -> u16 {
                1 << self as u8
            }
        }
    };
}

pub(crate) use tasks;

/// The tasks that a plan has yet to do.
#[derive(Debug)]
pub(crate) struct Agenda<T>(u16, PhantomData<T>);

impl<T: Tasks> Agenda<T> {
    pub const fn new() -> Self {
        Self(0, PhantomData)
    }

    pub fn is_empty(&self) -> bool {
        self.0 == 0
    }

    pub fn first(&self) -> Option<T> {
        let mut bits = self.0;
        for &task in T::ALL {
            if bits & 1 != 0 {
                return Some(task);
            }
            bits >>= 1;
        }
        None
    }

    pub fn take_first(&mut self) -> Option<T> {
        let first = self.first()?;
        self.0 &= self.0 - 1;
        Some(first)
    }

    pub fn contains(&self, task: T) -> bool {
        self.0 & task.bit() != 0
    }

    pub fn clear(&mut self) {
        self.0 = 0;
    }

    pub fn add(&mut self, tasks: &[T]) {
        self.0 |= tasks.iter().fold(0, |bits, task| bits | task.bit());
    }

    pub fn remove(&mut self, task: T) {
        self.0 &= !task.bit();
    }
}
