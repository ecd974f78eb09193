//! A character display's cells, as text.

use std::fmt;

use dotglass::character::Glyph;

/// Stands for dots that are no known character.
const UNNAMED: char = '□';

/// What a cell shows.
#[derive(Clone, Copy)]
pub struct Character {
    pub dots: Glyph,
    pub name: Option<char>,
}

/// The cells, row by row. They print without trailing blanks.
pub struct Characters(pub Vec<Vec<Character>>);

impl fmt::Display for Characters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = |row: &Vec<Character>| {
            let line = String::from_iter(row.iter().map(|cell| cell.name.unwrap_or(UNNAMED)));
            line.trim_end_matches(' ').to_owned()
        };
        let lines = Vec::from_iter(self.0.iter().map(line));
        f.write_str(lines.join("\n").trim_end_matches('\n'))
    }
}
