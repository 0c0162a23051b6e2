//! Storage for limbs: in place while they are few, and on a heap that may say no.

use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

use crate::status::{Result, Status};

/// 234 digits: the product of two numbers of 100. A whole number then takes 128 bytes, and moves without a call.
const INLINE: usize = 13;

#[derive(Debug)]
pub enum Limbs {
    /// The limbs past `length` are zero.
    Inline {
        length: u32,
        limbs: [u64; INLINE],
    },
    Heap(Vec<u64>),
}

impl Limbs {
    /// One limb, or none for zero.
    pub fn single(limb: u64) -> Self {
        let mut limbs = [0; INLINE];
        limbs[0] = limb;
        Self::Inline { length: u32::from(limb != 0), limbs }
    }

    pub fn zeros(count: usize) -> Result<Self> {
        match count <= INLINE {
            true => Ok(Self::Inline { length: count as u32, limbs: [0; INLINE] }),
            false => Ok(Self::Heap(extended(&[], count)?)),
        }
    }

    /// Appends zeros up to a length of `count`, if there are fewer limbs.
    pub fn extend_to(&mut self, count: usize) -> Result<()> {
        match self {
            Self::Inline { length, .. } if count <= INLINE => *length = (count as u32).max(*length),
            _ => self.extend_on_heap(count)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn extend_on_heap(&mut self, count: usize) -> Result<()> {
        match self {
            Self::Heap(limbs) if count <= limbs.capacity() => limbs.resize(count.max(limbs.len()), 0),
            _ => *self = Self::Heap(extended(self, count)?),
        }
        Ok(())
    }

    /// Drops the zeros at the top.
    pub fn trim(&mut self) {
        let count = self.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        match self {
            Self::Inline { length, .. } => *length = count as u32,
            Self::Heap(limbs) => limbs.truncate(count),
        }
    }
}

fn extended(limbs: &[u64], count: usize) -> Result<Vec<u64>> {
    let mut heap = Vec::new();
    // The spare limbs take a carry or a short shift without moving again.
    heap.try_reserve_exact(count + 2).map_err(|_| Status::INSUFFICIENT_STORAGE)?;
    heap.extend_from_slice(limbs);
    heap.resize(count, 0);
    Ok(heap)
}

impl Deref for Limbs {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        match self {
            Self::Inline { length, limbs } => &limbs[..INLINE.min(*length as usize)],
            Self::Heap(limbs) => limbs,
        }
    }
}

impl DerefMut for Limbs {
    fn deref_mut(&mut self) -> &mut [u64] {
        match self {
            Self::Inline { length, limbs } => &mut limbs[..INLINE.min(*length as usize)],
            Self::Heap(limbs) => limbs,
        }
    }
}
