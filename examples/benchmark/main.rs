//! The drivers beside other crates: `cargo run --release --example benchmark`.
//!
//! The bus tables are counts and virtual time, so they repeat exactly. The CPU table is timed.

mod backpack;
mod buses;
mod cpu;
mod drawing;
mod peer;
mod traffic;
mod workloads;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result {
    traffic::report()?;
    buses::report()?;
    backpack::report()?;
    cpu::report()
}
