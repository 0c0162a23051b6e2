//! The macro that turns a table into C functions.

/// Exports each name with its group's signature. A line of two names is for decimal64 and decimal128, and one of
/// three is for decimal32 as well. There `F` is the format.
macro_rules! exports {
    ($(fn $parameters:tt -> $returned:ty { $($($name:ident)+ => $body:expr;)+ })+) => {
        $($(exports!(@line [$($name)+] $parameters $returned, $body);)+)+
    };
    (@line [$name:ident] $parameters:tt $returned:ty, $body:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn $name $parameters -> $returned {
            $body
        }
    };
    (@line [$double:ident $quad:ident] $($rest:tt)+) => {
        exports!(@format D64 $double $($rest)+);
        exports!(@format D128 $quad $($rest)+);
    };
    (@line [$single:ident $double:ident $quad:ident] $($rest:tt)+) => {
        exports!(@format D32 $single $($rest)+);
        exports!(@line [$double $quad] $($rest)+);
    };
    (@format $format:ident $name:ident $($rest:tt)+) => {
        const _: () = {
            #[allow(dead_code)]
            type F = decrt_core::$format;
            exports!(@line [$name] $($rest)+);
        };
    };
}
