//! The blocking and the async form of a bus that only moves pins and waits.

/// The steps of a bus cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edge {
    /// The data and address lines take their levels.
    Lines,
    /// The strobe begins.
    Begin,
    /// It ends, and the chip takes the lines.
    End,
}

/// Implements `Bus` and `AsyncBus` over two methods. `pace(packet)` works out the waits.
/// `step(packet, &pace)` moves pins and returns the wait before the next step, or `None` once the
/// writes on offer are out.
///
/// The bus keeps its place in itself and in the packet, so it goes on after a dropped future.
macro_rules! stepped_bus {
    ([$($generics:tt)*] $bus:ty, $packet:ty) => {
        impl<$($generics)*> $crate::bus::Bus<$packet> for $bus {
            fn send(
                &mut self,
                packet: &mut $packet,
                delay: &mut impl embedded_hal::delay::DelayNs,
            ) -> Result<(), $crate::Error<Self::Error>> {
                let pace = Self::pace(packet);
                while let Some(wait) = self.step(packet, &pace)? {
                    wait.on(delay);
                }
                Ok(())
            }
        }

        #[cfg(feature = "async")]
        impl<$($generics)*> $crate::bus::AsyncBus<$packet> for $bus {
            async fn send_async(
                &mut self,
                packet: &mut $packet,
                delay: &mut impl embedded_hal_async::delay::DelayNs,
            ) -> Result<(), $crate::Error<Self::Error>> {
                let pace = Self::pace(packet);
                while let Some(wait) = self.step(packet, &pace)? {
                    wait.on_async(delay).await;
                }
                Ok(())
            }
        }
    };
}

pub(crate) use stepped_bus;
