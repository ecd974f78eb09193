//! The blocking and the async entry point of a call, from one declaration.

/// Declares methods of a [`Driver`](super::Driver) that use the bus. Rust has no way to be generic
/// over `async`, so this is the one job that a type cannot do.
///
/// The first line names the packet. `gate` is the `Link` method that admits the call. The work is
/// in the method of the same name on `state`, which changes what is wanted and puts tasks on its
/// agenda. `B` is the driver's bus and `R` its reset pin, be that a parameter or an alias of `NoPin`.
macro_rules! calls {
    (
        $packet:ty;
        $(
            $(#[$doc:meta])*
            $gate:ident fn $name:ident / $twin:ident ($($argument:ident: $type:ty),*);
        )*
    ) => {$(
        $(#[$doc])*
        pub fn $name(
            &mut self,
            $($argument: $type,)*
            delay: &mut impl embedded_hal::delay::DelayNs,
        ) -> Result<(), $crate::Error<B::Error, $crate::bus::PinError<R>>>
        where
            B: $crate::bus::Bus<$packet>,
        {
            let admitted = self.link.$gate().and_then(|()| self.state.$name($($argument),*));
            admitted.map_err($crate::error::Refusal::refused)?;
            self.link.run(&mut self.state, $crate::bus::Whole, delay).map(drop)
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), "), async. ")]
        #[doc = "If the future is dropped part-way, the next call goes on from there. "]
        #[doc = "On embassy-nrf's I2C a drop sends stray bytes, so use slices in place of a timeout."]
        #[cfg(feature = "async")]
        pub async fn $twin(
            &mut self,
            $($argument: $type,)*
            delay: &mut impl embedded_hal_async::delay::DelayNs,
        ) -> Result<(), $crate::Error<B::Error, $crate::bus::PinError<R>>>
        where
            B: $crate::bus::AsyncBus<$packet>,
        {
            let admitted = self.link.$gate().and_then(|()| self.state.$name($($argument),*));
            admitted.map_err($crate::error::Refusal::refused)?;
            self.link.run_async(&mut self.state, $crate::bus::Whole, delay).await.map(drop)
        }
    )*};
}

pub(crate) use calls;
