//! The edited items whose pictures have been read. To read one takes longer than to edit an amount by it.
//!
//! The first few hundred are kept for good, and found by their descriptions with no lock. Others are read each time.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use core::ffi::c_int;
use core::ptr::null_mut;
use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use decrt_cobol::{Description, Item, Kind};

use super::cache::{boxed, hash};
use super::status::{Failure, Result};

const SLOT_BITS: u32 = 9;
/// How many slots may hold a given description.
const PROBES: usize = 4;
/// Few pictures are longer.
const HASHED: usize = 24;

static SLOTS: [AtomicPtr<(Description, Item)>; 1 << SLOT_BITS] = [const { AtomicPtr::new(null_mut()) }; _];

/// The item, if one can be so described, or else the status `otherwise`.
#[inline(never)]
pub fn check(description: &Description, otherwise: c_int) -> Result<Cow<'static, Item>> {
    match remembered(description) {
        Some(item) => Ok(Cow::Borrowed(item)),
        None => description.check().map(Cow::Owned).map_err(|_| Failure::new(otherwise)),
    }
}

/// The item, if it is a valid edited one and there is room to remember it.
#[inline(never)]
pub fn remembered(description: &Description) -> Option<&'static Item> {
    matches!(description.kind, Kind::Edited(_)).then_some(())?;
    let first = hash(&description.picture[..HASHED], SLOT_BITS);
    for slot in (first..first + PROBES).map(|index| &SLOTS[index % SLOTS.len()]) {
        // SAFETY: an entry there is never changed or freed.
        match unsafe { slot.load(Acquire).as_ref() } {
            Some((known, item)) if known == description => return Some(item),
            Some(_) => {}
            None => return keep(slot, description),
        }
    }
    None
}

#[cold]
#[inline(never)]
fn keep(slot: &AtomicPtr<(Description, Item)>, description: &Description) -> Option<&'static Item> {
    let entry = Box::into_raw(boxed((*description, description.check().ok()?)).ok()?);
    // SAFETY: once in the slot it is never changed or freed. Otherwise no other thread has seen it.
    unsafe {
        if slot.compare_exchange(null_mut(), entry, Release, Relaxed).is_err() {
            drop(Box::from_raw(entry));
            return None;
        }
        Some(&(*entry).1)
    }
}
