//! From a capture's channels to a display's bus.

pub mod channels;
pub mod device;
pub mod i2c;
pub mod signals;
