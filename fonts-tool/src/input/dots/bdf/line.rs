//! One line of a BDF file: a keyword and its values.

use crate::{Error, input::dots::font::Bounds, label};

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub keyword: &'a str,
    pub values: &'a str,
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
        Error::input(cause, "correct the BDF file, or export it again").on_line(self.number)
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

    /// A row of any length. A last digit alone is the left half of a byte.
    pub fn row(self) -> Result<Vec<u8>, Error> {
        let digits = self.keyword.chars().chain(self.text().chars());
        let digits = digits.filter(|&one| one != ' ').map(|one| one.to_digit(16));
        let digits: Vec<u32> = digits.collect::<Option<_>>().ok_or_else(|| {
            let row = label::quote(self.keyword);
            self.error(&format!("{row} is not a row of hex digits"))
        })?;
        let byte = |pair: &[u32]| (pair[0] << 4 | pair.get(1).unwrap_or(&0)) as u8;
        Ok(digits.chunks(2).map(byte).collect())
    }
}
