//! C's strings, as the core's readers take them.

use decrt_core::text::{Cursor, Source};

/// A place in a string of `C` that ends in a null character. It never moves past that.
#[derive(Clone, Copy)]
pub struct CText<C> {
    here: *const C,
    accepted: *const C,
}

impl<C> CText<C> {
    /// `text` must be a string, and outlive the place and its copies.
    #[inline(always)]
    pub unsafe fn new(text: *const C) -> Self {
        Self { here: text, accepted: text }
    }

    #[inline(always)]
    pub fn here(&self) -> *const C {
        self.here
    }

    /// Where the longest number seen so far ends.
    #[inline(always)]
    pub fn accepted(&self) -> *const C {
        self.accepted
    }
}

impl<C: Copy + Into<u32>> Cursor for CText<C> {
    #[inline(always)]
    fn peek(&mut self) -> u32 {
        // SAFETY: the place is within the string.
        unsafe { self.here.read() }.into()
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.here = self.here.wrapping_add(1);
    }

    #[inline(always)]
    fn accept(&mut self) {
        self.accepted = self.here;
    }
}

impl Source for CText<u8> {
    #[inline(always)]
    fn first(mut self) -> u8 {
        self.peek() as u8
    }

    #[inline(always)]
    unsafe fn after(self, count: usize) -> Self {
        Self { here: self.here.wrapping_add(count), ..self }
    }

    #[inline(always)]
    unsafe fn sixteen_after(self, skip: bool) -> [u8; 16] {
        // SAFETY: this is a string, and the caller promises that what is skipped is not its end.
        unsafe { load::sixteen(self.here, skip) }
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod load {
    use core::arch::asm;
    use core::arch::x86_64::*;
    use core::hint::select_unpredictable;
    use core::mem::transmute;

    /// SSE2 has no variable shift of a whole register. These are the counts that make one of so many bytes out of
    /// four shifts of its halves. A count beyond a half's width gives zeros.
    const SHIFTS: &[[i128; 4]; 17] = &{
        let (mut table, mut bits) = ([[0; 4]; 17], 0);
        while bits <= 128 {
            table[bits as usize / 8] = [bits, 64 - bits, bits - 64, 128 - bits];
            bits += 8;
        }
        table
    };

    /// An aligned block never crosses a page, so it can be read whole if any byte of it can. valgrind allows that too.
    /// Rust does not, and hence the assembly.
    #[inline]
    #[target_feature(enable = "sse2")]
    pub unsafe fn sixteen(text: *const u8, skip: bool) -> [u8; 16] {
        let load = |aligned: *const u8| {
            let block;
            // SAFETY: the block holds a byte of the string.
            unsafe { asm!("movdqa {}, [{}]", out(xmm_reg) block, in(reg) aligned, options(pure, readonly, nostack)) };
            block
        };
        let (offset, aligned) = (text.addr() % 16, text.map_addr(|address| address & !15));
        let first = load(aligned);
        let goes_on = _mm_movemask_epi8(_mm_cmpeq_epi8(first, _mm_setzero_si128())) >> offset == 0;
        let second = load(select_unpredictable(goes_on, aligned.wrapping_add(16), aligned));
        let middle = _mm_castpd_si128(_mm_shuffle_pd::<1>(_mm_castsi128_pd(first), _mm_castsi128_pd(second)));
        // SAFETY: any bits are a register, and any register is bytes.
        unsafe {
            let [down_first, up_middle, down_middle, up_second]: [__m128i; 4] =
                transmute(SHIFTS[offset + usize::from(skip)]);
            transmute(_mm_or_si128(
                _mm_or_si128(_mm_srl_epi64(first, down_first), _mm_sll_epi64(middle, up_middle)),
                _mm_or_si128(_mm_srl_epi64(middle, down_middle), _mm_sll_epi64(second, up_second)),
            ))
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
mod load {
    #[inline(always)]
    pub unsafe fn sixteen(text: *const u8, skip: bool) -> [u8; 16] {
        // SAFETY: nothing after the null character is read.
        let bytes = (0..16).map(|index| unsafe { text.add(usize::from(skip) + index).read() });
        let bytes = bytes.take_while(|&byte| byte != 0).enumerate();
        bytes.fold(0, |text, (index, byte)| text | u128::from(byte) << (8 * index)).to_le_bytes()
    }
}
