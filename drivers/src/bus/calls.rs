//! The blocking and the async entry point of a call, from one declaration.

/// Declares methods that use the bus, on a driver with the fields `link` and `state`.
///
/// `gate` is the `Link` method that admits the call. The work is in the method of the same name
/// on `state`, which changes what is wanted and puts tasks on its agenda. The state is the plan.
///
/// `B` is the driver's bus and `R` its reset pin, be that a parameter or an alias of `NoPin`.
macro_rules! calls {
    (
        $bus:path, $async_bus:path;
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
            B: $bus,
        {
            let admitted = self.link.$gate().and_then(|()| self.state.$name($($argument),*));
            admitted.map_err($crate::error::Refusal::refused)?;
            self.link.run(&mut self.state, $crate::bus::Whole, delay).map(drop)
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), "), async. ")]
        #[doc = "If the future is dropped part-way, the next call goes on from there."]
        #[cfg(feature = "async")]
        pub async fn $twin(
            &mut self,
            $($argument: $type,)*
            delay: &mut impl embedded_hal_async::delay::DelayNs,
        ) -> Result<(), $crate::Error<B::Error, $crate::bus::PinError<R>>>
        where
            B: $async_bus,
        {
            let admitted = self.link.$gate().and_then(|()| self.state.$name($($argument),*));
            admitted.map_err($crate::error::Refusal::refused)?;
            self.link.run_async(&mut self.state, $crate::bus::Whole, delay).await.map(drop)
        }
    )*};
}

/// Declares the calls that every driver with a canvas has, beside its own `init`, `flush`,
/// `refresh` and `restore`.
macro_rules! display_calls {
    ($bus:path, $async_bus:path) => {
        /// [`flush`](Self::flush), for at most `budget_us` of bus time. Call it until it is done,
        /// and draw between the calls as you like.
        ///
        /// The budget covers the driver's waits and the time on the wire, at the declared clock
        /// or else at 100 kHz. A call sends one write at least. `init` and `restore` start over,
        /// and any other call that uses the bus first finishes the flush.
        pub fn flush_slice(
            &mut self,
            budget_us: u32,
            delay: &mut impl embedded_hal::delay::DelayNs,
        ) -> Result<$crate::Progress, $crate::Error<B::Error, $crate::bus::PinError<R>>>
        where
            B: $bus,
        {
            let admitted = self.link.resume().and_then(|()| self.state.flush());
            admitted.map_err($crate::error::Refusal::refused)?;
            self.link
                .run(&mut self.state, $crate::bus::Slice::new(budget_us), delay)
        }

        /// [`flush_slice`](Self::flush_slice), async.
        #[cfg(feature = "async")]
        pub async fn flush_slice_async(
            &mut self,
            budget_us: u32,
            delay: &mut impl embedded_hal_async::delay::DelayNs,
        ) -> Result<$crate::Progress, $crate::Error<B::Error, $crate::bus::PinError<R>>>
        where
            B: $async_bus,
        {
            let admitted = self.link.resume().and_then(|()| self.state.flush());
            admitted.map_err($crate::error::Refusal::refused)?;
            self.link
                .run_async(&mut self.state, $crate::bus::Slice::new(budget_us), delay)
                .await
        }

        /// Stands in for `init` or `restore`, and sends nothing. The next calls of
        /// [`flush_slice`](Self::flush_slice) do their work, and tell of their long waits.
        pub fn begin_init(&mut self) {
            self.link.begin_init();
        }

        /// Tells the driver that `us` microseconds have passed since a slice ended in
        /// [`Waiting`](crate::Progress::Waiting).
        pub fn waited_us(&mut self, us: u32) {
            self.link.waited(us);
        }

        /// Stands in for `init` on a display that is running, as after the microcontroller's deep
        /// sleep. It sends nothing, and there is no reset, clear or power-on wait. The old picture
        /// stays until the first flush replaces it. Make a reset pin at its resting level.
        pub fn take_over(&mut self) {
            self.link.take_over(&mut self.state);
        }
    };
}

pub(crate) use {calls, display_calls};
