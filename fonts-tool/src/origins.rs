//! What a font was made from, which the glyph page shows beside it.

use std::{collections::BTreeMap, fmt, path::PathBuf};

use crate::{AnyPanel, input::font::Font};

#[cfg_attr(not(feature = "page"), expect(dead_code))]
pub struct Origins {
    pub fonts: Vec<Font>,
    pub icons: Vec<(char, PathBuf)>,
    pub overrides: Vec<OverrideFile>,
    pub panels: Vec<AnyPanel>,
}

#[cfg_attr(not(feature = "page"), expect(dead_code))]
pub struct OverrideFile {
    pub path: PathBuf,
    pub text: String,
    /// The line of each glyph's heading, counted from 1.
    pub headings: BTreeMap<char, usize>,
}

impl fmt::Debug for Origins {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Origins").finish_non_exhaustive()
    }
}
