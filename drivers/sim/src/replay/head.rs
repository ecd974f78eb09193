//! The first changes of a capture, which tell its sample period and the display's address.

use std::ops::ControlFlow;

use super::{
    ReplayError,
    bus::{channels::Connection, device::Device},
    capture::{Capture, Header, Sample},
    targets::Target,
};

const HEAD_SAMPLES: usize = 500_000;

/// The first changes of a capture.
pub struct Head<'a> {
    pub connection: &'a Connection,
    pub device: Device,
    /// A time between two edges is right to within less than this.
    pub period_ns: u64,
    pub samples: Vec<Sample>,
}

impl<'a> Head<'a> {
    pub fn read<S: Target>(
        capture: &Capture,
        connection: &'a Connection,
        address: Option<u8>,
    ) -> Result<Self, ReplayError> {
        let mut samples = Vec::new();
        capture.read(&connection.taps, &mut |sample| {
            samples.push(sample);
            match samples.len() {
                HEAD_SAMPLES => ControlFlow::Break(()),
                _ => ControlFlow::Continue(()),
            }
        })?;
        Ok(Self {
            connection,
            device: Device::find(&samples, address, S::ADDRESSES, S::TRAFFIC),
            period_ns: period_ns(&capture.header, &samples),
            samples,
        })
    }
}

/// The sample period with the rounding of times, or else the longest that fits the changes.
fn period_ns(header: &Header, samples: &[Sample]) -> u64 {
    const SECOND: u64 = 1_000_000_000;
    let tick = header.tick_ns;
    if let Some(hz) = header.hz {
        let period = SECOND.div_ceil(hz);
        let is_exact = SECOND.is_multiple_of(hz) && period.is_multiple_of(tick);
        return if is_exact { period } else { period + tick };
    }
    let gaps = samples
        .windows(2)
        .map(|pair| pair[1].ns - pair[0].ns)
        .filter(|&gap| gap > 0);
    match gaps.clone().fold(0, common_divisor) {
        grid if grid > tick => grid,
        // The times may have been rounded off a coarser grid.
        _ => gaps
            .min()
            .map_or(tick, |gap| if gap > tick { gap + tick } else { tick }),
    }
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
