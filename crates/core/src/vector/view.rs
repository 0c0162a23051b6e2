//! Columns as C passes them: at any alignment, and perhaps in the same place as the result.

use core::marker::PhantomData;

use super::MOST_LANES;

/// An element at any address.
#[derive(Clone, Copy)]
#[repr(C, packed)]
pub struct Unaligned<T: Copy>(T);

impl<T: Copy> Unaligned<T> {
    /// The element.
    #[inline(always)]
    pub fn get(self) -> T {
        self.0
    }

    /// The same elements.
    #[inline(always)]
    pub fn slice(elements: &[T]) -> &[Self] {
        // SAFETY: the layout is the same, but for a weaker alignment.
        unsafe { Self::from_raw(elements.as_ptr(), elements.len()) }
    }

    /// So many elements must lie at `start`, which may be null if there are none.
    #[inline(always)]
    pub unsafe fn from_raw<'a>(start: *const T, length: usize) -> &'a [Self] {
        // SAFETY: the caller's promise.
        if length == 0 { &[] } else { unsafe { core::slice::from_raw_parts(start.cast(), length) } }
    }
}

/// An operand of an operation on columns: a column, or one value for every row.
#[derive(Clone, Copy)]
pub struct Input<'a, T> {
    start: *const T,
    /// What is kept of an index: all of it, or nothing.
    mask: usize,
    borrow: PhantomData<&'a T>,
}

impl<'a, T: Copy> Input<'a, T> {
    /// The column at `start`. Whoever reads it says how long it is.
    #[inline(always)]
    pub fn column(start: *const T) -> Self {
        Self { start, mask: usize::MAX, borrow: PhantomData }
    }

    /// One value, of which there are enough copies to fill a vector.
    #[inline(always)]
    pub fn repeat(copies: &'a [T; MOST_LANES]) -> Self {
        Self { start: copies.as_ptr(), mask: 0, borrow: PhantomData }
    }

    /// Where a row lies, and those after it.
    #[inline(always)]
    pub(crate) fn place(self, row: usize) -> *const T {
        self.start.wrapping_add(row & self.mask)
    }

    /// The row must be there.
    #[inline(always)]
    pub(crate) unsafe fn get(self, row: usize) -> T {
        // SAFETY: the caller's promise.
        unsafe { self.place(row).read_unaligned() }
    }
}

/// Which rows of a column have a value, as Arrow marks them: a bit for each, the lowest first, which is 1 if it has.
#[derive(Clone, Copy, Debug)]
pub struct Validity<'a> {
    /// `None` if every row has a value.
    bytes: Option<&'a [u8]>,
    offset: usize,
}

impl<'a> Validity<'a> {
    /// Every row has a value.
    pub const ALL: Self = Self { bytes: None, offset: 0 };

    /// The first row's bit is bit `offset` of `bytes`. Rows beyond the last byte have no value.
    pub const fn new(bytes: &'a [u8], offset: usize) -> Self {
        Self { bytes: Some(bytes), offset }
    }

    #[inline(always)]
    pub(crate) fn is_all(self) -> bool {
        self.bytes.is_none()
    }

    /// The same, less so many first rows.
    #[inline(always)]
    pub(crate) fn after(self, rows: usize) -> Self {
        Self { offset: self.offset.saturating_add(rows), ..self }
    }

    /// The bits of a row and of the 63 after it.
    #[inline(always)]
    pub(crate) fn bits_from(self, row: usize) -> u64 {
        let Some(bytes) = self.bytes else { return u64::MAX };
        let bit = self.offset.saturating_add(row);
        let rest = bytes.get(bit / 8..).unwrap_or_default();
        let word = match rest.first_chunk() {
            Some(&sixteen) => u128::from_le_bytes(sixteen),
            None => rest.iter().rfold(0, |word, &byte| word << 8 | u128::from(byte)),
        };
        (word >> (bit % 8)) as u64
    }

    #[inline(always)]
    pub(crate) fn has(self, row: usize) -> bool {
        let bit = self.offset.saturating_add(row);
        self.bytes.is_none_or(|bytes| bytes.get(bit / 8).is_some_and(|byte| byte >> (bit % 8) & 1 != 0))
    }
}

/// The places of a word's set bits, from the lowest.
#[inline(always)]
pub(crate) fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        place
    })
}
