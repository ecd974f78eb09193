//! Calls that leave the main loop its time: slices, dropped futures, and taking over.

mod dropped;
mod slices;
mod take_over;
