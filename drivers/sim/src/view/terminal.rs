//! The glass in a terminal.

use std::{fmt, io::IsTerminal};

use embedded_graphics::prelude::*;

use super::paint::opacities;
use crate::{Glass, Look};

/// Characters inside the frame. A wider glass goes on below.
const COLUMNS: u32 = 78;

/// The bit of each dot in a braille character, by row and column.
const BRAILLE: [[u8; 2]; 4] = [[0, 3], [1, 4], [2, 5], [6, 7]];

/// The glass as framed braille characters, at most 80 columns wide. Print it.
#[derive(Clone, Debug)]
pub struct Terminal {
    look: Look,
    glass: Glass,
    color: bool,
}

impl Look {
    /// The glass for standard output: in this look's colours if that is a terminal and
    /// `NO_COLOR` is not set, and else plain.
    pub fn terminal(&self, glass: &Glass) -> Terminal {
        let variable = |name: &str| std::env::var_os(name).unwrap_or_default();
        let wanted = variable("NO_COLOR").is_empty() && variable("TERM") != "dumb";
        Terminal {
            look: *self,
            glass: glass.clone(),
            color: wanted && std::io::stdout().is_terminal(),
        }
    }
}

impl Terminal {
    /// Turns the colours on or off.
    #[must_use]
    pub fn with_color(self, color: bool) -> Self {
        Self { color, ..self }
    }

    /// A character display gets a blank column after each cell.
    fn width(&self) -> u32 {
        let dots = self.glass.size().width;
        dots + if self.look.cell_pitch.is_some() {
            dots.div_ceil(5)
        } else {
            0
        }
    }

    fn is_on(&self, x: u32, y: u32) -> bool {
        match self.look.cell_pitch {
            Some(_) => x % 6 < 5 && self.glass.is_on(x / 6 * 5 + x % 6, y),
            None => self.glass.is_on(x, y),
        }
    }

    fn character(&self, column: u32, line: u32) -> char {
        let mut bits = 0;
        for (y, row) in (line * 4..).zip(BRAILLE) {
            for (x, bit) in (column * 2..).zip(row) {
                bits |= u32::from(self.is_on(x, y)) << bit;
            }
        }
        char::from_u32(0x2800 + bits).unwrap_or(' ')
    }

    fn colors(&self) -> (String, &'static str) {
        if !self.color {
            return (String::new(), "");
        }
        let [ground, ink] = opacities(self.glass.drive()).map(|ink| {
            let color = self.look.blend(ink);
            format!("2;{};{};{}", color.r(), color.g(), color.b())
        });
        (format!("\x1b[38;{ink};48;{ground}m"), "\x1b[0m")
    }
}

impl fmt::Display for Terminal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (width, (start, end)) = (self.width().div_ceil(2), self.colors());
        for first in (0..width).step_by(COLUMNS as usize) {
            let columns = first..width.min(first + COLUMNS);
            let rule = "─".repeat(columns.len());
            writeln!(f, "┌{rule}┐")?;
            for line in 0..self.glass.size().height.div_ceil(4) {
                let dots: String = columns
                    .clone()
                    .map(|column| self.character(column, line))
                    .collect();
                writeln!(f, "│{start}{dots}{end}│")?;
            }
            writeln!(f, "└{rule}┘")?;
        }
        Ok(())
    }
}
