//! The drivers against the emulators. One binary, so that the rigs compile once.

mod boards;
mod character;
mod faults;
mod graphic;
mod hd44780;
mod pacing;
mod sed1520;
mod st7032i;
mod st7920;
mod support;
mod traces;
