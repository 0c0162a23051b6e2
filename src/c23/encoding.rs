//! Encodings in arrays of bytes, in the machine's byte order (C23 7.12.16 and H.11.3).

use core::ffi::c_uchar;

use decrt_core::{D32, D64, D128, Decimal, Format};
use decrt_export::Carrier;
use decrt_toolchain::env::Errno;

use self::Encoding::{Bid, Dpd};

/// One of the two encodings.
#[derive(Clone, Copy)]
pub(super) enum Encoding {
    Bid,
    Dpd,
}

impl Encoding {
    /// `bytes` must be valid to read for the format's size.
    pub(super) unsafe fn load<F: Format>(self, bytes: *const c_uchar) -> Decimal<F> {
        // SAFETY: the caller's promise.
        let bits = unsafe { bytes.cast::<F::Bits>().read_unaligned() };
        match self {
            Bid => Decimal::from_bits(bits),
            Dpd => Decimal::from_dpd(bits),
        }
    }

    /// `bytes` must be valid to write for the format's size.
    pub(super) unsafe fn store<F: Format>(self, bytes: *mut c_uchar, x: Decimal<F>) {
        let bits = match self {
            Bid => x.to_bits(),
            Dpd => x.to_dpd(),
        };
        // SAFETY: the caller's promise.
        unsafe { bytes.cast::<F::Bits>().write_unaligned(bits) }
    }
}

// Title: Encodings as bytes, in the machine's order
// Errors: None, even for a signaling NaN.
exports! {
    /// Stores the BID encoding of `*x` at `bytes`.
    fn encodebind32 encodebind64 encodebind128 (bytes: *mut c_uchar, x: *const T) = {
        // SAFETY: C23 asks for objects there.
        unsafe { Bid.store(bytes, x.read().value()) }
    };
    /// Stores the number whose BID encoding is at `bytes` at `x`.
    fn decodebind32 decodebind64 decodebind128 (x: *mut T, bytes: *const c_uchar) = {
        // SAFETY: C23 asks for objects there.
        unsafe { x.write(Bid.load(bytes).into()) }
    };
    /// Stores the DPD encoding of `*x` at `bytes`.
    fn encodedecd32 encodedecd64 encodedecd128 (bytes: *mut c_uchar, x: *const T) = {
        // SAFETY: C23 asks for objects there.
        unsafe { Dpd.store(bytes, x.read().value()) }
    };
    /// Stores the number whose DPD encoding is at `bytes` at `x`.
    fn decodedecd32 decodedecd64 decodedecd128 (x: *mut T, bytes: *const c_uchar) = {
        // SAFETY: C23 asks for objects there.
        unsafe { x.write(Dpd.load(bytes).into()) }
    };
}

macro_rules! conversions {
    ($($bid:ident $dpd:ident: $source:ident => $target:ident;)*) => {$(
        exports! {
            /// Converts a BID encoding to another width, rounding if that is narrower.
            fn $bid (target: *mut c_uchar, source: *const c_uchar) = {
                // SAFETY: C23 asks for arrays of the two sizes.
                unsafe { Bid.store::<$target>(target, Decimal::from_decimal(Bid.load::<$source>(source), &mut Errno)) }
            };
            /// Converts a DPD encoding to another width, rounding if that is narrower.
            fn $dpd (target: *mut c_uchar, source: *const c_uchar) = {
                // SAFETY: C23 asks for arrays of the two sizes.
                unsafe { Dpd.store::<$target>(target, Decimal::from_decimal(Dpd.load::<$source>(source), &mut Errno)) }
            };
        }
    )*};
}

// Title: Conversions between encodings of different widths
// Quantum: That of the source.
// Errors: Overflow or underflow if the result is out of range.
conversions! {
    d32encbind64 d32encdecd64: D64 => D32;
    d32encbind128 d32encdecd128: D128 => D32;
    d64encbind32 d64encdecd32: D32 => D64;
    d64encbind128 d64encdecd128: D128 => D64;
    d128encbind32 d128encdecd32: D32 => D128;
    d128encbind64 d128encdecd64: D64 => D128;
}
