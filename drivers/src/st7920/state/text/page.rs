//! The text as the user wrote it.

use crate::text::{Class, Outcome, base_letter};

/// Four on a 64-row panel, and one more that is partly in view while scrolling.
const LINES: usize = 5;
const BLANK: [u8; 32] = [b' '; 32];

#[derive(Debug)]
pub(crate) struct Page {
    /// A byte for each half-width column. Line 0 covers the top row of the glass.
    lines: [[u8; 32]; LINES],
    pub columns: u8,
    /// The lines that fit the glass: 2 or 4.
    pub rows: u8,
    /// Column and line.
    pub cursor: (u8, u8),
}

impl Page {
    pub const fn new(columns: u8, rows: u8) -> Self {
        Self {
            lines: [BLANK; LINES],
            columns,
            rows,
            cursor: (0, 0),
        }
    }

    pub fn clear(&mut self) {
        *self = Self::new(self.columns, self.rows);
    }

    pub fn word(&self, line: u8, word: u8) -> u16 {
        let line = self.lines.get(usize::from(line)).unwrap_or(&BLANK);
        let pair = line.as_chunks().0.get(usize::from(word));
        u16::from_be_bytes(*pair.unwrap_or(b"  "))
    }

    /// The words of all lines.
    pub fn words(&self) -> impl Iterator<Item = u16> {
        let pairs = self.lines.as_flattened().as_chunks().0.iter();
        pairs.map(|&pair| u16::from_be_bytes(pair))
    }

    /// Moves the text and the cursor `up` lines, and keeps the first `in_view`.
    pub fn scroll(&mut self, up: i32, in_view: u8) {
        self.cursor.1 = (i32::from(self.cursor.1) - up).clamp(0, 255) as u8;
        let before = self.lines;
        for (index, line) in self.lines.iter_mut().enumerate() {
            let source = before.get(index.wrapping_add_signed(up as isize));
            *line = *source.filter(|_| index < in_view.into()).unwrap_or(&BLANK);
        }
    }

    /// `in_font` is the word for the character's glyph, if a font has one.
    pub fn put_char(&mut self, character: char, in_font: Option<u16>) -> Outcome {
        if let '\n' | '\r' = character {
            self.cursor = (0, self.cursor.1.saturating_add((character == '\n').into()));
            return Outcome::Shown;
        }
        match Class::of(character) {
            Class::Invisible => return Outcome::Shown,
            Class::Combining => return Outcome::FellBack(character),
            _ => {}
        }
        let is_plain = |letter: &char| matches!(letter, ' '..='~');
        if is_plain(&character) {
            return self.put_narrow(character as u8);
        }
        #[cfg(feature = "gb2312")]
        if let Some(code) = super::gb2312::code(character) {
            return self.put_wide(code);
        }
        if character.is_whitespace() {
            return self.put_narrow(b' ');
        }
        if let Some(word) = in_font {
            return self.put_wide(word);
        }
        let mut letters = core::iter::successors(Some(character), |&letter| base_letter(letter));
        match self.put_narrow(letters.find(is_plain).unwrap_or('?') as u8) {
            Outcome::Shown => Outcome::FellBack(character),
            clipped => clipped,
        }
    }

    pub fn put_narrow(&mut self, code: u8) -> Outcome {
        let half = usize::from(self.cursor.0 % 2);
        self.put(1, |word| {
            // Half of a wide character would turn the pair into another one.
            if !matches!(word[0], 0x02..=0x7F) {
                *word = *b"  ";
            }
            word[half] = code;
        })
    }

    /// A wide character starts on a word, so a space may come before it.
    pub fn put_wide(&mut self, code: u16) -> Outcome {
        if self.cursor.0 % 2 == 1 {
            self.put_narrow(b' ');
        }
        self.put(2, |word| *word = code.to_be_bytes())
    }

    fn put(&mut self, width: u8, write: impl FnOnce(&mut [u8; 2])) -> Outcome {
        let (column, line) = self.cursor;
        self.cursor.0 = column.saturating_add(width);
        let bytes = self.lines.get_mut(usize::from(line));
        match bytes.and_then(|bytes| bytes.as_chunks_mut().0.get_mut(usize::from(column / 2))) {
            Some(word) if column < self.columns && line < self.rows => {
                write(word);
                Outcome::Shown
            }
            _ => Outcome::Clipped,
        }
    }
}
