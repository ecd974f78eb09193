//! Numbers of any width from a run of bytes, the lowest bit first.

/// A reader that gives zeros once its bytes have run out.
#[derive(Clone)]
pub(super) struct Bits<'a> {
    bytes: core::slice::Iter<'a, u8>,
    /// The bits that have been fetched but not taken, and how many they are.
    held: u32,
    count: u32,
}

impl<'a> Bits<'a> {
    /// The widest number that can be taken at once.
    pub const MOST: u32 = 24;

    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes: bytes.iter(),
            held: 0,
            count: 0,
        }
    }

    /// The next `width` bits, which are no more than [`MOST`](Self::MOST).
    #[inline]
    pub fn take(&mut self, width: u32) -> u32 {
        while self.count < width {
            self.held |= u32::from(*self.bytes.next().unwrap_or(&0)) << self.count;
            self.count += 8;
        }
        let number = self.held & ((1 << width) - 1);
        self.held >>= width;
        self.count -= width;
        number
    }
}
