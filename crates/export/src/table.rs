//! The `exports!` macro, which defines a library's C functions from a table with one row for each operation.

/// Defines a C function for each name in each row:
///
/// ```text
/// /// The line of documentation that the header shows.
/// fn fdimd32 fdimd64 fdimd128 (x: T, y: T) -> T = x.positive_difference(y, &mut Errno);
/// ```
///
/// In another kind of table, rows share their signatures:
///
/// ```text
/// fn (x: Operand<F>) -> u32 {
///     decDoubleIsZero decQuadIsZero = is_zero(x.read());
/// }
/// ```
///
/// - Three names are for decimal32, decimal64 and decimal128, and two for the last two. `F` is the format of each, and
///   `T` its number. `D32`, `D64` and `D128` are those widths whatever the name.
/// - A number travels in the `Native` type of its width in `crate::carriers`. Where a row has a `|`, the names before
///   it take and return BID, and those after it DPD.
/// - `crate::c_function!` defines each function: [`direct_function!`], or the processor's for gcc's decimal types.
/// - The body sees a number as the core's `Decimal`, unless it is declared `Encoded`. Its value goes through `into`.
/// - Every function is `unsafe`: its caller keeps the rules that the header gives for pointers.
#[macro_export]
macro_rules! exports {
    ($(
        $(#[doc = $doc:literal])*
        fn $($bid:ident)+ $(| $($dpd:ident)+)? ($($parameters:tt)*)
            $(-> $(* $pointer:tt)* $result:ident $(<$of:ty>)?)? = $body:expr;
    )*) => {$(
        $crate::export_row! {
            [$($bid)+] [$($($dpd)+)?] { [$($doc)*] ($($parameters)*) [$($(* $pointer)* $result $(<$of>)?)?] $body }
        }
    )*};
    ($(fn ($($parameters:tt)*) $(-> $(* $pointer:tt)* $result:ident $(<$of:ty>)?)? { $($rows:tt)+ })+) => {$(
        $crate::export_group! { ($($parameters)*) [$($(* $pointer)* $result $(<$of>)?)?] $($rows)+ }
    )+};
}

#[doc(hidden)]
#[macro_export]
macro_rules! export_group {
    ($parameters:tt $result:tt $($(#[doc = $doc:literal])* $($name:ident)+ = $body:expr;)+) => {$(
        $crate::export_row! { [$($name)+] [] { [$($doc)*] $parameters $result $body } }
    )+};
}

#[doc(hidden)]
#[macro_export]
macro_rules! export_row {
    ($names:tt [] $function:tt) => {
        $crate::export_row! { @names $names [Native32 Native64 Native128] $function }
    };
    ($bid:tt $dpd:tt $function:tt) => {
        $crate::export_row! { @names $bid [Bid32 Bid64 Bid128] $function }
        $crate::export_row! { @names $dpd [Dpd32 Dpd64 Dpd128] $function }
    };
    (@names [$name:ident] $carriers:tt $function:tt) => {
        $crate::export_function! { $name NoWidth $carriers $function }
    };
    (@names [$d64:ident $d128:ident] [$c32:ident $c64:ident $c128:ident] $function:tt) => {
        $crate::export_row! { @width D64 $d64 $c64 [$c32 $c64 $c128] $function }
        $crate::export_row! { @width D128 $d128 $c128 [$c32 $c64 $c128] $function }
    };
    (@names [$d32:ident $d64:ident $d128:ident] [$c32:ident $c64:ident $c128:ident] $function:tt) => {
        $crate::export_row! { @width D32 $d32 $c32 [$c32 $c64 $c128] $function }
        $crate::export_row! { @names [$d64 $d128] [$c32 $c64 $c128] $function }
    };
    (@width $format:ident $($function:tt)+) => {
        #[allow(dead_code)]
        const _: () = {
            type F = decrt_core::$format;
            type T = decrt_core::Decimal<F>;
            $crate::export_function! { $($function)+ }
        };
    };
}

#[doc(hidden)]
#[macro_export]
#[allow(clippy::crate_in_macro_def)]
macro_rules! export_function {
    ($name:ident $t:ident $carriers:tt {
        [$($doc:literal)*]
        ($($argument:ident: $(* $pointer:tt)* $type:ident $(<$of:ty>)?),*)
        [$($($result:tt)+)?]
        $body:expr
    }) => {
        crate::c_function! {
            [$(($(* $pointer)* $type))* $(($($result)+))?] [$($doc)*] $name
            ($($argument: $crate::c_type!($t $carriers $(* $pointer)* $type $(<$of>)?)),*)
            [$($crate::c_type!($t $carriers $($result)+))?]
            {
                $(let $argument = $crate::unwrapped!($argument: $(* $pointer)* $type);)*
                ($body).into()
            }
        }
    };
}

/// Defines an export whose types travel as Rust's do. `$spellings` are those types as the row has them.
#[macro_export]
macro_rules! direct_function {
    ($spellings:tt [$($doc:literal)*] $name:ident ($($argument:ident: $type:ty),*) [$($result:ty)?] $body:block) => {
        $(#[doc = $doc])*
        #[unsafe(no_mangle)]
        #[allow(improper_ctypes_definitions, clippy::useless_conversion, clippy::unit_arg)]
        pub unsafe extern "C" fn $name($($argument: $type),*) $(-> $result)? $body
    };
}

/// Spells a type out, as the header's generator must see it.
#[doc(hidden)]
#[macro_export]
#[allow(clippy::crate_in_macro_def)]
macro_rules! c_type {
    ($t:ident $carriers:tt * $kind:tt $($rest:tt)+) => { *$kind $crate::c_type!($t $carriers $($rest)+) };
    ($t:ident $carriers:tt T) => { crate::carriers::$t };
    ($t:ident $carriers:tt Encoded) => { crate::carriers::$t };
    ($t:ident [$d32:ident $d64:ident $d128:ident] D32) => { crate::carriers::$d32 };
    ($t:ident [$d32:ident $d64:ident $d128:ident] D64) => { crate::carriers::$d64 };
    ($t:ident [$d32:ident $d64:ident $d128:ident] D128) => { crate::carriers::$d128 };
    ($t:ident $carriers:tt $($other:tt)+) => { $($other)+ };
}

#[doc(hidden)]
#[macro_export]
macro_rules! unwrapped {
    ($argument:ident: T) => { $crate::Carrier::value($argument) };
    ($argument:ident: D32) => { $crate::unwrapped!($argument: T) };
    ($argument:ident: D64) => { $crate::unwrapped!($argument: T) };
    ($argument:ident: D128) => { $crate::unwrapped!($argument: T) };
    ($argument:ident: $($other:tt)+) => { $argument };
}
