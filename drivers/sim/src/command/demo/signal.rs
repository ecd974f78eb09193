//! What the scenes measure.

/// A made-up sensor reading between -1 and 1.
pub fn signal(tick: u32) -> f32 {
    let time = (tick % 100_000) as f32;
    0.7 * (time / 9.0).sin() + 0.3 * (time / 2.7).cos()
}
