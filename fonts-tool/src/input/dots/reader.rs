//! Numbers from a binary font file, in its byte order.

use crate::{Error, input::truncated_font};

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub rest: &'a [u8],
    pub is_big_endian: bool,
}

impl<'a> Reader<'a> {
    pub fn little_endian(rest: &'a [u8]) -> Self {
        Self {
            rest,
            is_big_endian: false,
        }
    }

    pub fn bytes(&mut self, count: usize) -> Result<&'a [u8], Error> {
        self.rest.split_off(..count).ok_or_else(truncated_font)
    }

    /// An unsigned number of up to four bytes.
    pub fn number(&mut self, bytes: usize) -> Result<usize, Error> {
        let append = |number: usize, &byte: &u8| number << 8 | usize::from(byte);
        let bytes = self.bytes(bytes)?.iter();
        Ok(match self.is_big_endian {
            true => bytes.fold(0, append),
            false => bytes.rfold(0, append),
        })
    }

    /// Several such numbers.
    pub fn numbers<const N: usize>(&mut self, bytes: usize) -> Result<[usize; N], Error> {
        let mut numbers = [0; N];
        for number in &mut numbers {
            *number = self.number(bytes)?;
        }
        Ok(numbers)
    }
}
