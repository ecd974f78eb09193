//! What a bench needs of a controller.

use fastrand::Rng;

use crate::{
    Glass, Look,
    board::{Board, Line},
    view::Characters,
};

/// A controller, as the bench sees it.
pub trait Chip {
    /// A line has changed its level.
    fn edge(&mut self, line: Line, board: &mut Board);

    /// What the chip puts on the data lines, if anything.
    fn driven(&self, _board: &mut Board) -> Option<u8> {
        None
    }

    /// The byte after an I2C start has arrived. True if it is acknowledged.
    fn i2c_address(&mut self, _byte: u8) -> bool {
        false
    }

    fn i2c_write(&mut self, _byte: u8, _board: &mut Board) {}

    fn i2c_read(&mut self, _board: &mut Board) -> u8 {
        u8::MAX
    }

    /// What the chip's sheet calls a line.
    fn line_name(&self, line: Line) -> &'static str {
        line.name()
    }

    /// A 4-bit bus has seen one strobe too many.
    fn slip_nibble(&mut self, _random: &mut Rng) {}

    /// Puts the settings as they are after power-on.
    fn power_on(&mut self, board: &mut Board);
    fn scramble_ram(&mut self, random: &mut Rng);
    fn scramble_registers(&mut self, random: &mut Rng);
    fn glass(&self) -> Glass;

    /// The usual look of its modules.
    fn look(&self) -> Look;

    /// Its cells, if it is a character display.
    fn characters(&self) -> Option<Characters> {
        None
    }

    /// The characters that it shows.
    fn text(&self) -> String {
        self.characters()
            .map_or(String::new(), |cells| cells.to_string())
    }
}
