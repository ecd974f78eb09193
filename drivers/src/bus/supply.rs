//! The module's supply, which sets the times on its bus.

/// The voltage on the module's VDD pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Supply {
    /// 3 V or 3.3 V. On the ST7032i this turns the booster on, which is allowed only up to 3.5 V.
    ThreeVolts,
    /// 5 V.
    FiveVolts,
}
