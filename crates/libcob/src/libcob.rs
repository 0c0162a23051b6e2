//! The running libcob: its own routines, and whether it is one that may be stood in for.

use core::ffi::{CStr, c_char, c_int, c_ulong};

use decrt_core::math::long::{Argument, power};

use crate::layout::{Decimal, Field, Global, Integer};
use crate::loader::Library;

/// The intrinsic functions of one argument.
#[derive(Clone, Copy)]
pub enum Routine {
    Exp,
    Exp10,
    Log,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
}

/// In the order of [`Routine`].
const NAMES: [&CStr; 10] = [
    c"cob_intr_exp",
    c"cob_intr_exp10",
    c"cob_intr_log",
    c"cob_intr_log10",
    c"cob_intr_sin",
    c"cob_intr_cos",
    c"cob_intr_tan",
    c"cob_intr_asin",
    c"cob_intr_acos",
    c"cob_intr_atan",
];

type Power = unsafe extern "C" fn(*mut Decimal, *mut Decimal);

/// The routines that ours hide, in a libcob of any version.
pub struct Libcob {
    pub power: Option<Power>,
    pub number_e: Option<unsafe extern "C" fn() -> *mut Field>,
    pub functions: [Option<unsafe extern "C" fn(*mut Field) -> *mut Field>; NAMES.len()],
    /// Nothing but the routines above may be used without it.
    pub known: Option<Known>,
}

static mut LIBCOB: Option<Libcob> = None;

impl Libcob {
    /// It is sought at the first call, so a process that makes none is left alone. No other thread may be in libcob.
    #[inline]
    pub unsafe fn get() -> Option<&'static Self> {
        let found = &raw mut LIBCOB;
        // SAFETY: the caller's promise. It is written only while nothing refers to its contents.
        unsafe {
            if (*found).is_none() {
                *found = Self::find();
            }
            (*found).as_ref()
        }
    }

    #[cold]
    fn find() -> Option<Self> {
        let library = Library::defining(c"cob_init")?;
        // SAFETY: these have the types of the exports that bear their names, and are given only what those were.
        unsafe {
            let power = library.function(c"cob_decimal_pow");
            Some(Self {
                power,
                number_e: library.function(c"cob_intr_e"),
                functions: NAMES.map(|name| library.function(name)),
                known: power.and_then(|power| Known::find(library, power)),
            })
        }
    }
}

/// What a libcob of a known version offers, and the GMP under it.
pub struct Known {
    pub global: unsafe extern "C" fn() -> *mut Global,
    pub read_field: unsafe extern "C" fn(*mut Decimal, *mut Field),
    pub operate: unsafe extern "C" fn(*mut Field, c_int, *mut Field) -> *mut Field,
    pub size_in_base: unsafe extern "C" fn(*const Integer, c_int) -> usize,
    copy: unsafe extern "C" fn(*mut Integer, *const Integer),
    is_divisible: unsafe extern "C" fn(*const Integer, c_ulong) -> c_int,
    divide: unsafe extern "C" fn(*mut Integer, *const Integer, c_ulong) -> c_ulong,
    /// A number to work in. It keeps its memory, as libcob's own do.
    pub scratch: *mut Decimal,
}

/// Their square roots tell a libcob or a GMP that rounds in another way. The first root's digits are the nearest. The
/// second falls short because GMP keeps only six limbs, and the third because it has no digit left to round by.
const PROBES: [Argument<'_>; 3] = [
    Argument { limbs: &[2], scale: 0, negative: false },
    Argument { limbs: &[191], scale: 2, negative: false },
    Argument { limbs: &[31], scale: 40, negative: false },
];

static mut SCRATCH: Decimal = Decimal::BLANK;

impl Known {
    /// `library` must be a libcob, and `original` its power.
    unsafe fn find(library: Library, original: Power) -> Option<Self> {
        // SAFETY: the two that are called first have one type in every version, and the others in the known ones.
        unsafe {
            let is_initialized: unsafe extern "C" fn() -> c_int = library.function(c"cob_is_initialized")?;
            let is_known = match library.function::<unsafe extern "C" fn() -> *const c_char>(c"libcob_version") {
                Some(version) => {
                    matches!(
                        CStr::from_ptr(version()).to_bytes(),
                        [b'3', b'.', b'1' | b'2'] | [b'3', b'.', b'1' | b'2', b'.' | b'-', ..]
                    )
                }
                // The early 4.0 does not tell its version.
                None => library.file_name().starts_with(b"libcob.so.5"),
            };
            (is_known && is_initialized() != 0).then_some(())?;
            let known = Self {
                global: library.function(c"cob_get_global_ptr")?,
                read_field: library.function(c"cob_decimal_set_field")?,
                operate: library.function(c"cob_intr_binop")?,
                size_in_base: library.function(c"__gmpz_sizeinbase")?,
                copy: library.function(c"__gmpz_set")?,
                is_divisible: library.function(c"__gmpz_divisible_ui_p")?,
                divide: library.function(c"__gmpz_tdiv_q_ui")?,
                scratch: &raw mut SCRATCH,
            };
            let initialize: unsafe extern "C" fn(*mut Integer) = library.function(c"__gmpz_init")?;
            let clear: unsafe extern "C" fn(*mut Integer) = library.function(c"__gmpz_clear")?;
            let mut spare = Decimal::BLANK;
            initialize(&raw mut SCRATCH.value);
            initialize(&mut spare.value);
            let agrees = PROBES.iter().all(|&square| known.has_our_root(square, original, &mut spare));
            clear(&mut spare.value);
            agrees.then_some(known)
        }
    }

    /// A square root is the one fractional power that libcob is quick at.
    unsafe fn has_our_root(&self, square: Argument<'_>, original: Power, exponent: &mut Decimal) -> bool {
        // SAFETY: `original` is a known libcob's, and both numbers are initialized.
        unsafe {
            let base = &mut *self.scratch;
            self.assign(base, square);
            self.assign(exponent, Argument { limbs: &[5], scale: 1, negative: false });
            let ours = power(base.argument(), exponent.argument());
            original(base, exponent);
            ours.is_some_and(|ours| ours.limbs() == base.argument().limbs && ours.scale() == base.scale)
        }
    }

    /// Drops the zeros at the end of a fraction.
    pub fn trim(&self, number: &mut Decimal) {
        let value = &raw mut number.value;
        // SAFETY: it is an integer of GMP's.
        unsafe {
            while number.scale > 0 && (self.is_divisible)(value, 10) != 0 {
                (self.divide)(value, value, 10);
                number.scale -= 1;
            }
        }
    }

    pub fn assign(&self, number: &mut Decimal, value: Argument<'_>) {
        // SAFETY: both are integers of GMP's.
        unsafe { (self.copy)(&mut number.value, &Integer::view(value.limbs, value.negative)) };
        number.scale = value.scale;
    }
}
