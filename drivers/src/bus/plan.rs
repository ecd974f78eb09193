//! What a controller's planner is to the link.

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

/// An enum of tasks, numbered from 0 in the order they are done.
pub(crate) trait Numbered: Copy {
    const KINDS: usize;

    fn number(self) -> usize;
}

/// Implements [`Numbered`] for an enum without fields, given its last variant.
macro_rules! numbered {
    ($tasks:ident::$last:ident) => {
        impl $crate::bus::Numbered for $tasks {
            const KINDS: usize = Self::$last as usize + 1;

            fn number(self) -> usize {
                self as usize
            }
        }
    };
}

pub(crate) use numbered;

/// The tasks that a plan has yet to do. `N` is their [`KINDS`](Numbered::KINDS).
#[derive(Debug)]
pub(crate) struct Agenda<T, const N: usize>([Option<T>; N]);

impl<T: Numbered, const N: usize> Agenda<T, N> {
    pub const fn new() -> Self {
        Self([None; N])
    }

    pub fn is_empty(&self) -> bool {
        self.first().is_none()
    }

    pub fn first(&self) -> Option<T> {
        self.0.iter().find_map(|&task| task)
    }

    pub fn contains(&self, task: T) -> bool {
        self.0[task.number()].is_some()
    }

    pub fn clear(&mut self) {
        *self = Self::new();
    }

    pub fn add(&mut self, tasks: &[T]) {
        for &task in tasks {
            self.0[task.number()] = Some(task);
        }
    }

    pub fn remove(&mut self, task: T) {
        self.0[task.number()] = None;
    }
}
