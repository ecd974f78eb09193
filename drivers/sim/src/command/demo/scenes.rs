//! The three displays, and which scene each shows.

use dotglass::st7032i::Glyph;
use embedded_graphics::prelude::*;

use super::{characters, graphics};
use crate::{
    Counts, Module, Preview,
    command::{Result, output::describe},
};

/// Draws a display's picture for a tick of the animation.
type Painter = fn(&mut Preview, u32) -> Result;

/// For the ST7920, the SED1520 and the ST7032i.
const SCENES: [[Painter; 3]; 3] = [
    [graphics::title, graphics::dashboard, characters::greeting],
    [graphics::log, graphics::log, characters::languages],
    [
        graphics::test_pattern,
        graphics::test_pattern,
        characters::wave,
    ],
];

pub struct Panel {
    pub preview: Preview,
    /// Of the last flush.
    cost: Counts,
    /// The CGRAM, if it has one.
    pub slots: Vec<Glyph>,
}

impl Panel {
    pub fn new(module: Module) -> Self {
        Self {
            preview: Preview::new(module),
            cost: Counts::default(),
            slots: Vec::new(),
        }
    }

    pub fn caption(&self) -> String {
        let (module, Size { width, height }) = (self.preview.module(), self.preview.size());
        format!(
            "{} ({}), {width}x{height}: {}",
            module.controller(),
            module.name(),
            describe(self.cost)
        )
    }
}

pub struct Demo {
    pub panels: [Panel; 3],
    /// Any number; the scenes repeat.
    pub scene: usize,
    /// The next to draw.
    pub tick: u32,
}

impl Demo {
    pub fn new() -> Self {
        Self {
            panels: [Module::MC144032C, Module::WG12232A, Module::MCCOG21605D6W].map(Panel::new),
            scene: 0,
            tick: 0,
        }
    }

    /// Draws and flushes the next frame.
    pub fn advance(&mut self) -> Result {
        for (panel, paint) in self
            .panels
            .iter_mut()
            .zip(SCENES[self.scene % SCENES.len()])
        {
            paint(&mut panel.preview, self.tick)?;
            panel.cost = panel.preview.flush()?;
            panel.slots = panel
                .preview
                .st7032i()
                .map_or(Vec::new(), |(_, chip)| chip.slots());
            panel.preview.take_trace();
        }
        self.tick = self.tick.wrapping_add(1);
        Ok(())
    }
}
