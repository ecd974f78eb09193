//! What real boards bring: their HALs' delays, shared lines, and loose plugs.

mod delays;
mod lines;
mod plugs;
mod spi;
