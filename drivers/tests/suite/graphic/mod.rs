//! What holds for both graphic drivers.

mod banded;
mod canvas;
mod limits;
mod picture;
mod traffic;
