//! Puts fast paths in front of a general one.

/// Hides that a function returns its argument. A caller that knew would keep its own copy, and not leave by a jump.
#[inline(always)]
pub fn opaque<T>(returned: T) -> T {
    core::hint::black_box(returned)
}

/// Tries each path in turn until one gives a value, and skips one whose `if` fails. Each lies in a function of its
/// own, which the one before reaches by a jump, so that none pays for the stack frame of another.
#[macro_export]
macro_rules! in_tiers {
    (($($name:ident: $type:ty),+) -> $returned:ty; else $general:expr) => {{
        #[inline(never)]
        extern "C" fn general($($name: $type),+) -> $returned {
            $crate::opaque($general)
        }
        general($($name),+)
    }};
    (($($name:ident: $type:ty),+) -> $returned:ty; if $applies:expr => $fast:expr, $($rest:tt)+) => {{
        #[inline(always)]
        fn next($($name: $type),+) -> $returned {
            $crate::in_tiers!(($($name: $type),+) -> $returned; $($rest)+)
        }
        #[inline(never)]
        extern "C" fn attempt($($name: $type),+) -> $returned {
            match $fast {
                Some(value) => value,
                None => next($($name),+),
            }
        }
        if $applies { attempt($($name),+) } else { next($($name),+) }
    }};
}
