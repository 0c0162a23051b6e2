//! The statements that `decrt_compute` has parsed. The text must match, wherever it stands.
//!
//! Most texts are literals, so the first that is seen at an address is kept for good, and found by that address with no
//! lock. Others are found by their hash, in sets. A thread holds one set while it runs a statement from it. Nobody waits:
//! a thread that finds the set taken parses for itself.
//!
//! The entries' bytes are counted. While they are too many, the sets are emptied in turn.

use alloc::alloc::{Layout, alloc};
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::UnsafeCell;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize};

use decrt_cobol::{Error, Statement};

use super::status::Result;

/// 2^64 over the golden ratio: a product's high bits depend on all of the other factor.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;
const ADDRESS_BITS: u32 = 11;
const SET_BITS: u32 = 9;
const WAYS: usize = 7;
/// The most bytes in all entries, and in those that are kept for good.
const MOST_HELD: usize = 16_000_000;
const MOST_KEPT: usize = MOST_HELD / 4;

static HELD: AtomicUsize = AtomicUsize::new(0);
static KEPT: AtomicUsize = AtomicUsize::new(0);

struct Entry {
    text: Vec<u8>,
    point: u8,
    statement: Statement,
}

impl Entry {
    #[cold]
    fn new(text: &[u8], point: u8) -> Result<Box<Self>> {
        let (statement, mut copy) = (Statement::parse(text, point)?, Vec::new());
        copy.try_reserve_exact(text.len()).map_err(|_| Error::NoMemory)?;
        copy.extend_from_slice(text);
        let entry = Self { text: copy, point, statement };
        HELD.fetch_add(entry.size(), Relaxed);
        boxed(entry)
    }

    fn size(&self) -> usize {
        size_of::<Self>() + self.text.capacity() + self.statement.heap_size()
    }

    fn is_for(&self, text: &[u8], point: u8) -> bool {
        if self.point != point || self.text.len() != text.len() {
            return false;
        }
        // A call of `memcmp` would cost more than a statement's few words do.
        let same = |own: &[u8; 16], other: &[u8; 16]| own == other;
        match (self.text.last_chunk(), text.last_chunk()) {
            (Some(own), Some(last)) => {
                same(own, last)
                    && self.text.as_chunks().0.iter().zip(text.as_chunks().0).all(|(own, other)| same(own, other))
            }
            _ => self.text == text,
        }
    }
}

impl Drop for Entry {
    fn drop(&mut self) {
        HELD.fetch_sub(self.size(), Relaxed);
    }
}

static BY_ADDRESS: [AtomicPtr<Entry>; 1 << ADDRESS_BITS] = [const { AtomicPtr::new(null_mut()) }; _];

/// The newest comes first, and the oldest makes way.
type Entries = [Option<Box<Entry>>; WAYS];

struct Set {
    is_taken: AtomicBool,
    entries: UnsafeCell<Entries>,
}

// SAFETY: only the thread that has taken a set touches its entries.
unsafe impl Sync for Set {}

impl Set {
    /// Hands `body` the entries, or nothing if another thread has them.
    #[inline]
    fn with_entries<T>(&self, body: impl FnOnce(Option<&mut Entries>) -> T) -> T {
        let is_ours = !self.is_taken.swap(true, Acquire);
        // SAFETY: the set is this thread's until it is given back below.
        let outcome = body(is_ours.then(|| unsafe { &mut *self.entries.get() }));
        if is_ours {
            self.is_taken.store(false, Release);
        }
        outcome
    }
}

static SETS: [Set; 1 << SET_BITS] =
    [const { Set { is_taken: AtomicBool::new(false), entries: UnsafeCell::new([const { None }; WAYS]) } }; _];

/// Hands `body` the statement that `text` stands for. The text must be readable, and is no longer borrowed by then.
pub unsafe fn with_statement(
    text: NonNull<[u8]>,
    point: u8,
    body: impl FnOnce(&Statement) -> Result<()>,
) -> Result<()> {
    let slot = &BY_ADDRESS[((text.addr().get() as u64).wrapping_mul(MIXER) >> (u64::BITS - ADDRESS_BITS)) as usize];
    // SAFETY: an entry there is never changed or freed. The rest is the caller's promise.
    unsafe {
        match slot.load(Acquire).as_ref() {
            Some(entry) if entry.is_for(text.as_ref(), point) => body(&entry.statement),
            _ => with_unknown(slot, text, point, body),
        }
    }
}

#[inline(never)]
unsafe fn with_unknown(
    slot: &AtomicPtr<Entry>,
    text: NonNull<[u8]>,
    point: u8,
    body: impl FnOnce(&Statement) -> Result<()>,
) -> Result<()> {
    // SAFETY: the caller's promise.
    let text = unsafe { text.as_ref() };
    let outcome = match keep(slot, text, point)? {
        Some(entry) => body(&entry.statement),
        // SAFETY: as above.
        None => unsafe { with_hashed(without_padding(text).into(), point, body) },
    };
    if HELD.load(Relaxed) > MOST_HELD {
        make_room();
    }
    outcome
}

/// Keeps the statement for good, if the slot is free and there is room.
#[inline]
fn keep(slot: &AtomicPtr<Entry>, text: &[u8], point: u8) -> Result<Option<&'static Entry>> {
    if !slot.load(Relaxed).is_null() || text.len() > Statement::MAX_LENGTH || KEPT.load(Relaxed) >= MOST_KEPT {
        return Ok(None);
    }
    let entry = Box::into_raw(Entry::new(text, point)?);
    // SAFETY: once in the slot it is never changed or freed. Otherwise no other thread has seen it.
    unsafe {
        if slot.compare_exchange(null_mut(), entry, Release, Relaxed).is_err() {
            drop(Box::from_raw(entry));
            return Ok(None);
        }
        KEPT.fetch_add((*entry).size(), Relaxed);
        Ok(Some(&*entry))
    }
}

#[inline]
unsafe fn with_hashed(text: NonNull<[u8]>, point: u8, body: impl FnOnce(&Statement) -> Result<()>) -> Result<()> {
    // SAFETY: the caller's promise.
    let text = || unsafe { text.as_ref() };
    SETS[hash(text(), SET_BITS)].with_entries(|shared| {
        let (text, mut private) = (text(), [None]);
        let entries = shared.map_or(&mut private[..], |entries| entries);
        match entries.iter().flatten().find(|entry| entry.is_for(text, point)) {
            Some(entry) => Ok(&entry.statement),
            None => insert(entries, text, point),
        }
        .and_then(body)
    })
}

#[cold]
fn make_room() {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    for _ in SETS.iter().take_while(|_| HELD.load(Relaxed) > MOST_HELD) {
        let set = &SETS[NEXT.fetch_add(1, Relaxed) % SETS.len()];
        set.with_entries(|entries| entries.into_iter().flatten().for_each(|entry| *entry = None));
    }
}

#[cold]
fn insert<'a>(entries: &'a mut [Option<Box<Entry>>], text: &[u8], point: u8) -> Result<&'a Statement> {
    let entry = Entry::new(text, point)?;
    (1..entries.len()).rev().for_each(|way| entries.swap(way, way - 1));
    Ok(&entries[0].insert(entry).statement)
}

/// `Box::new`, but a full heap is a status. `T` has a size.
pub fn boxed<T>(value: T) -> Result<Box<T>> {
    // SAFETY: the block comes from the global allocator with the layout of a `T`, and is given one.
    unsafe {
        let block = NonNull::new(alloc(Layout::new::<T>()).cast::<T>()).ok_or(Error::NoMemory)?;
        block.write(value);
        Ok(Box::from_raw(block.as_ptr()))
    }
}

/// The text less most of the spaces that fill its item.
fn without_padding(mut text: &[u8]) -> &[u8] {
    while let Some((rest, &last)) = text.split_last_chunk()
        && u64::from_ne_bytes(last) == u64::from_ne_bytes([b' '; 8])
    {
        text = rest;
    }
    text
}

/// Folds words that cover the text into so many bits. The last may overlap the one before.
pub fn hash(text: &[u8], bits: u32) -> usize {
    let mix = |hash: u64, word: u64| (hash.rotate_left(23) ^ word).wrapping_mul(MIXER);
    let last = match text.last_chunk() {
        Some(&word) => u64::from_ne_bytes(word),
        None => text.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    let words = text.as_chunks().0.iter().map(|&word| u64::from_ne_bytes(word));
    (mix(words.fold(0, mix), last) >> (u64::BITS - bits)) as usize
}
