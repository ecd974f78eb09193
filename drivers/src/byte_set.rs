//! A set of bytes.

/// A set of the numbers below `8 * BYTES`: by default, of any bytes.
#[derive(Clone, Copy, Debug)]
pub struct ByteSet<const BYTES: usize = 32>([u8; BYTES]);

impl<const BYTES: usize> ByteSet<BYTES> {
    pub const EMPTY: Self = Self([0; BYTES]);

    pub const fn contains(&self, number: u8) -> bool {
        let byte = number as usize / 8;
        byte < BYTES && self.0[byte] >> (number % 8) & 1 != 0
    }

    /// A number that is too large is left out.
    pub const fn insert(&mut self, number: u8) {
        let byte = number as usize / 8;
        if byte < BYTES {
            self.0[byte] |= 1 << (number % 8);
        }
    }
}
