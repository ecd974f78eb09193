//! What the tests share.

pub mod drawing;
mod extras;
pub mod lcd;
pub mod probe;
pub mod rigs;
pub mod wirings;

use dotglass_sim::Trace;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

/// The writes of a trace without their times, such as `1 C 80, 1 D FF`.
pub fn listing(trace: Trace) -> String {
    let writes: Vec<_> = trace.writes().map(|write| format!("{write:#}")).collect();
    writes.join(", ")
}

/// The same for one chip, such as `C80 DFF`.
pub fn bytes(trace: Trace) -> String {
    listing(trace)
        .replace("1 C ", "C")
        .replace("1 D ", "D")
        .replace(',', "")
}

pub fn dot<D: DrawTarget<Color = BinaryColor>>(target: &mut D, x: i32, y: i32) {
    assert!(
        Pixel(Point::new(x, y), BinaryColor::On)
            .draw(target)
            .is_ok()
    );
}
