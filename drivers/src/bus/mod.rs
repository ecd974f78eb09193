//! What carries bytes to a chip: the bus traits, data ports, and adapters for pins and delays.
//!
//! The ready-made buses are in each controller's module. The ST7032i takes any embedded-hal I2C
//! bus as it is. For another wiring, such as a shift register, implement [`Port`], or [`Wiring`]
//! and [`Bus`].

mod batch;
mod i2c;
mod link;
mod map_err;
mod pins;
mod plan;
mod port;
mod slice;
#[cfg(feature = "async")]
mod spin_or_yield;
mod stepped;
mod strobe;
mod supply;
mod wait;
mod whole_micros;
mod wiring;

pub(crate) use batch::Batch;
pub use batch::BusWrite;
pub(crate) use i2c::{I2cTarget, with_control_byte, with_control_bytes};
pub(crate) use link::Link;
pub use map_err::{LineError, MapErr};
pub use pins::{ActiveHigh, NoPin};
pub(crate) use pins::{Level, PinError};
pub(crate) use plan::{Agenda, Plan, Step, Tasks, tasks};
pub use port::{Pins, Port, ReadPort};
pub use slice::Progress;
pub(crate) use slice::{Budget, Slice, Whole};
#[cfg(feature = "async")]
pub use spin_or_yield::SpinOrYield;
pub(crate) use stepped::{Edge, stepped_bus};
pub(crate) use strobe::{Pace, StrobeTimes, Strobed};
pub use supply::Supply;
pub(crate) use wait::{Resolution, Wait};
pub use whole_micros::WholeMicros;
#[cfg(feature = "async")]
pub use wiring::AsyncBus;
pub(crate) use wiring::Divisible;
pub use wiring::{Bus, Packet, Wiring};
