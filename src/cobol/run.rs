//! Runs a statement on a caller's items.

use alloc::borrow::Cow;
use core::mem::MaybeUninit;
use core::slice;

use decrt_cobol::{Error, Field, Item, Operand, Statement};

use super::status::Result;

/// The items that a statement names, by their numbers. `field` tells what `item` does, in less time.
pub trait Items {
    fn data(&self, index: usize) -> *mut u8;
    fn field(&self, index: usize) -> Option<Field>;
    fn item(&self, index: usize) -> Result<Cow<'_, Item>>;

    /// Fails if these new bytes show that the item was not what its description says.
    fn confirm_change(&self, _index: usize, _old: &[u8], _new: &[u8]) -> Result<()> {
        Ok(())
    }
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
        match statement.formula().store_in_field(operands, field, mode, bytes) {
            Err(Error::TooLarge) if statement.keeps_low_digits() => {}
            outcome => return Ok(outcome?),
        }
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
unsafe fn store_all(statement: &Statement, items: &dyn Items, operands: &[Operand]) -> Result<()> {
    if let &[(index, mode)] = statement.receivers()
        && !statement.keeps_low_digits()
        && let item = &*items.item(index)?
        && item.edited_field().is_some()
    {
        // SAFETY: the caller's promise, and the operands have been read.
        let bytes = unsafe { slice::from_raw_parts_mut(items.data(index), item.size()) };
        return Ok(statement.formula().store(operands, item, mode, bytes)?);
    }
    let results = statement.results(operands, &|index| items.item(index))?;
    for (index, bytes) in results.iter() {
        // SAFETY: a result is as long as its item.
        items.confirm_change(index, unsafe { slice::from_raw_parts(items.data(index), bytes.len()) }, bytes)?;
    }
    for (index, bytes) in results.iter() {
        // SAFETY: as above.
        unsafe { items.data(index).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
    }
    Ok(results.outcome()?)
}
