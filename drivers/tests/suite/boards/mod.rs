//! What real boards bring: their HALs' delays, shared lines, and loose plugs.

mod delays;
mod i2c;
mod lines;
mod plugs;
mod spi;
