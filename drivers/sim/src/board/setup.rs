//! What every chip's `Setup` has.

#[derive(Clone, Copy, Debug, Default)]
pub struct Common {
    pub seed: u64,
    pub pin_ns: u32,
    pub lenient: bool,
    /// The RAM starts blank, not random.
    pub blank: bool,
}

/// The builder methods of a `Setup` that has the fields `supply` and `common`.
macro_rules! common_setup {
    () => {
        /// Sets the supply, and with it the limits that the chip's sheet gives for it.
        #[must_use]
        pub fn with_supply(mut self, supply: dotglass::Supply) -> Self {
            self.supply = supply;
            self
        }

        /// Sets the seed of the random RAM.
        #[must_use]
        pub fn with_seed(mut self, seed: u64) -> Self {
            self.common.seed = seed;
            self
        }

        /// Sets the time that a pin takes to be set or read. By default it takes none.
        #[must_use]
        pub fn with_pin_ns(mut self, ns: u32) -> Self {
            self.common.pin_ns = ns;
            self
        }

        /// Makes the chip take a write that comes too early, as a chip faster than its sheet
        /// would. The broken rule is still reported.
        #[must_use]
        pub fn lenient(mut self) -> Self {
            self.common.lenient = true;
            self
        }
    };
}

pub(crate) use common_setup;
