//! The controllers, each written from its datasheet.

pub mod character;
pub mod hd44780;
pub mod parts;
pub mod sed1520;
pub mod st7032i;
pub mod st7920;
