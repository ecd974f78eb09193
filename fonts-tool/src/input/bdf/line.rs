//! One line of a BDF file: a keyword and its values.

use super::Bounds;
use crate::{Error, label};

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub keyword: &'a str,
    pub values: &'a str,
}

pub fn malformed(cause: &str) -> Error {
    Error::input(cause, "correct the BDF file, or export it again")
}

impl<'a> Line<'a> {
    /// `None` for a blank line or a comment.
    pub fn new((number, line): (usize, &'a str)) -> Option<Self> {
        let line = line.trim();
        let (keyword, values) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        (!matches!(keyword, "" | "COMMENT")).then_some(Self {
            number,
            keyword,
            values,
        })
    }

    pub fn error(self, cause: &str) -> Error {
        malformed(cause).on_line(self.number)
    }

    pub fn text(self) -> &'a str {
        self.values.trim().trim_matches('"')
    }

    pub fn numbers<const N: usize>(self) -> Result<[i32; N], Error> {
        let numbers: Vec<i32> = self
            .text()
            .split([' ', '\t', '"'])
            .filter(|word| !word.is_empty())
            .map_while(|word| word.parse().ok())
            .collect();
        let wrong = || {
            self.error(&format!(
                "{} needs {}",
                self.keyword,
                label::count(N, "whole number")
            ))
        };
        numbers.first_chunk().copied().ok_or_else(wrong)
    }

    /// The first value, if it is a whole number that X11 could hold.
    pub fn first(self) -> Option<i32> {
        let [number] = self.numbers().ok()?;
        i16::try_from(number).is_ok().then_some(number)
    }

    pub fn bounds(self) -> Result<Bounds, Error> {
        let numbers @ [width, height, left, bottom] = self.numbers()?;
        // X11 keeps these in 16 bits, and the bound keeps sums of them from overflowing here.
        if width < 0 || height < 0 || numbers.iter().any(|&one| i16::try_from(one).is_err()) {
            return Err(self.error(&format!("{} is out of range", self.keyword)));
        }
        Ok(Bounds {
            width,
            height,
            left,
            bottom,
        })
    }

    /// The first bytes of a row. Some editors pad it with more.
    pub fn row(self, bytes: usize) -> Result<Vec<u8>, Error> {
        let byte = |at: usize| u8::from_str_radix(self.keyword.get(2 * at..2 * at + 2)?, 16).ok();
        let is_hex =
            self.values.is_empty() && self.keyword.bytes().all(|one| one.is_ascii_hexdigit());
        let row: Option<Vec<u8>> = (0..bytes).map(byte).collect();
        row.filter(|_| is_hex).ok_or_else(|| {
            self.error(&format!(
                "{} is not a row of {} hex digits",
                label::quote(self.keyword),
                2 * bytes
            ))
        })
    }
}
