//! Bytes from the strobes of a bus that may have four lines.

use fastrand::Rng;

/// The phase of the bus.
#[derive(Clone, Copy, Default)]
pub struct Nibbles {
    /// The byte whose high nibble has gone by.
    pub first_half: Option<u8>,
    /// The next nibble ends a byte whose first went unseen.
    lost: bool,
}

impl Nibbles {
    /// The phase for a capture that starts within a byte.
    #[cfg(feature = "replay")]
    pub fn joined_late() -> Self {
        Self {
            first_half: None,
            lost: true,
        }
    }

    /// Takes the lines at the end of a strobe, and gives the byte that this completes.
    pub fn take(&mut self, lines: u8, four_bit: bool) -> Option<u8> {
        match (four_bit, self.first_half.take()) {
            (false, _) => Some(lines),
            (true, _) if std::mem::take(&mut self.lost) => None,
            (true, Some(first)) => Some(first & 0xF0 | lines >> 4),
            (true, None) => {
                self.first_half = Some(lines);
                None
            }
        }
    }

    pub fn slip(&mut self, four_bit: bool, random: &mut Rng) {
        self.take(random.u8(..), four_bit);
    }

    pub fn scramble(&mut self, four_bit: bool, random: &mut Rng) {
        self.first_half = (four_bit && random.bool()).then(|| random.u8(..));
    }
}
