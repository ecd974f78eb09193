//! Every driver and bus, against every fault.

mod healing;
mod interrupted;
