//! The ST7920's packet, and the wirings that carry it.

mod burst;
mod modes;
mod parallel;
mod pin_serial;
mod polled;
mod serial;
mod shared_serial;
mod timing;
mod wire;

pub use burst::Burst;
pub(super) use burst::Kind;
pub use parallel::Parallel;
pub use pin_serial::PinSerial;
pub use polled::Polled;
pub use serial::Serial;
pub use shared_serial::SharedSerial;
pub use timing::Timing;
pub use wire::SerialError;
