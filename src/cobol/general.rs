//! The single operations on any kind of item, by way of a formula. The parent module's rules for pointers hold.

use alloc::borrow::Cow;
use core::ffi::{c_char, c_int, c_void};

use decrt_cobol::{Formula, Item, Mode, Operand, Options};
use decrt_core::Rounding;

use super::description::{self, decrt_field, decrt_text};
use super::pointer::{bytes, present};
use super::status::{DECRT_BAD_DESCRIPTION, Result};
use super::{mode, pictures};

/// An item's bytes, and its description.
pub type Described = (*const c_void, *const decrt_field);

#[inline(never)]
unsafe fn operand((data, record): Described) -> Result<Operand> {
    // SAFETY: the item has the bytes that its description says, and nothing writes to them meanwhile.
    unsafe {
        let item = pictures::check(&description::load(record)?, DECRT_BAD_DESCRIPTION)?;
        Ok(item.read(bytes(data, item.size())?.as_ref(), Options::default())?)
    }
}

/// No other argument may be read once this has been called.
#[inline(never)]
unsafe fn receiver<'a>((data, record): Described) -> Result<(Cow<'static, Item>, &'a mut [u8])> {
    // SAFETY: the item has the bytes that its description says, and nothing else refers to them from here on.
    unsafe {
        let item = pictures::check(&description::load(record)?, DECRT_BAD_DESCRIPTION)?;
        let bytes = bytes(data, item.size())?.as_mut();
        Ok((item, bytes))
    }
}

/// Stores a formula of up to three items.
#[cold]
pub unsafe fn store(formula: Formula, items: &[Described], result: Described, mode: c_int) -> Result<()> {
    let mut operands = [Operand::ZERO; 3];
    for (slot, &item) in operands.iter_mut().zip(items) {
        // SAFETY: the caller's rules are the callee's.
        *slot = unsafe { operand(item)? };
    }
    // SAFETY: the operands have been read.
    unsafe { receive(formula, &operands, result, mode) }
}

#[cold]
pub unsafe fn receive(formula: Formula, operands: &[Operand], result: Described, mode: c_int) -> Result<()> {
    // SAFETY: the caller's rules are the callee's.
    let (item, bytes) = unsafe { receiver(result)? };
    Ok(formula.store(operands, &item, mode::decode(mode)?, bytes)?)
}

#[cold]
pub unsafe fn round(x: Described, result: Described, places: c_int, mode: c_int) -> Result<()> {
    // SAFETY: the operand is read first.
    let (x, (item, bytes)) = unsafe { (operand(x)?, receiver(result)?) };
    Ok(x.round(places, &item, mode::decode(mode)?, bytes)?)
}

#[cold]
pub unsafe fn compare(x: Described, y: Described, order: *mut c_int) -> Result<()> {
    // SAFETY: the operands are read first.
    unsafe {
        let ordering = operand(x)?.compare(operand(y)?)?;
        present(order)?.write_unaligned(ordering as c_int);
    }
    Ok(())
}

#[cold]
pub unsafe fn to_text(x: Described, text: *mut c_char, record: *const decrt_text) -> Result<()> {
    // SAFETY: the operand and the description are read first.
    unsafe {
        let (x, item) = (operand(x)?, present(record)?.read_unaligned().description().check()?);
        Ok(Formula::MOVE.store(&[x], &item, Mode::Round(Rounding::TiesToEven), bytes(text, item.size())?.as_mut())?)
    }
}
