//! Runs a statement on a caller's items.

use alloc::vec::Vec;
use core::mem::MaybeUninit;
use core::slice;

use decrt_cobol::{Error, Field, Item, Mode, Operand, Statement};

use super::status::Result;

/// The items that a statement names, by their numbers. `field` tells what `item` does, in less time.
pub trait Items {
    fn data(&self, index: usize) -> *mut u8;
    fn field(&self, index: usize) -> Option<Field>;
    fn item(&self, index: usize) -> Result<Item>;
}

/// Each item's data must have the bytes that its description says, and those of a receiving item must be writable.
#[inline(never)]
pub unsafe fn run(statement: &Statement, items: &impl Items) -> Result<()> {
    let mut operands = [MaybeUninit::uninit(); Statement::MAX_ITEMS];
    let operands = &mut operands[..statement.items()];
    for (index, slot) in operands.iter_mut().enumerate() {
        if !statement.reads(index) {
            slot.write(Operand::ZERO);
        } else {
            // SAFETY: the caller's promise.
            unsafe { read(statement, items, index, slot)? };
        }
    }
    // SAFETY: the loop has written each.
    let operands = unsafe { operands.assume_init_ref() };
    if let &[(index, mode)] = statement.receivers()
        && let Some(field) = items.field(index)
    {
        // SAFETY: the caller's promise, and the operands have been read.
        let bytes = unsafe { slice::from_raw_parts_mut(items.data(index), field.size()) };
        return Ok(statement.formula().store_in_field(operands, field, mode, bytes)?);
    }
    // SAFETY: as above.
    unsafe { store_all(statement, items, operands) }
}

unsafe fn read(statement: &Statement, items: &impl Items, index: usize, slot: &mut MaybeUninit<Operand>) -> Result<()> {
    // SAFETY: the caller's promise.
    let bytes = |size| unsafe { slice::from_raw_parts(items.data(index), size) };
    if let Some(field) = items.field(index)
        && let Ok(number) = field.read(bytes(field.size()))
    {
        slot.write(number.into());
    } else {
        let item = items.item(index)?;
        slot.write(item.read(bytes(item.size()), statement.options())?);
    }
    Ok(())
}

/// No item changes until every result is known.
#[inline(never)]
unsafe fn store_all(statement: &Statement, items: &impl Items, operands: &[Operand]) -> Result<()> {
    let (mut results, mut sizes) = (Vec::new(), [0; Statement::MAX_ITEMS]);
    for (&(index, mode), size) in statement.receivers().iter().zip(&mut sizes) {
        *size = append(statement, operands, &items.item(index)?, mode, &mut results)?;
    }
    let mut next = results.as_ptr();
    for (&(index, _), size) in statement.receivers().iter().zip(sizes) {
        // SAFETY: the results stand one after another, each as long as its item.
        unsafe {
            items.data(index).copy_from_nonoverlapping(next, size);
            next = next.add(size);
        }
    }
    Ok(())
}

/// Appends the bytes that an item is to receive, and counts them.
fn append(
    statement: &Statement,
    operands: &[Operand],
    item: &Item,
    mode: Mode,
    results: &mut Vec<u8>,
) -> Result<usize> {
    let start = results.len();
    results.try_reserve(item.size()).map_err(|_| Error::NoMemory)?;
    results.resize(start + item.size(), 0);
    statement.formula().store(operands, item, mode, &mut results[start..])?;
    Ok(item.size())
}
