//! Whole arithmetic statements. Each result is as if it were computed exactly and rounded once.

#![allow(non_camel_case_types, reason = "the name is for the header")]

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ffi::{c_char, c_int, c_void};

use decrt_cobol::{Error, Field, Item, Statement};
use decrt_toolchain::arch::{self, Pointers};
use decrt_toolchain::variadic::Ellipsis;

use super::cache::{boxed, with_statement};
use super::description::{self, decrt_item};
use super::libcob::Call;
use super::pointer::{bytes, present, source};
use super::run::{Items, run};
use super::status::{DECRT_ITEM_COUNT, DECRT_OK, Failure, Result, status_of};

// Title: Whole statements
// Errors: A size error, bad data or a syntax error gives its status. An item that gets no result keeps its bytes.
/// Runs a statement such as `R ROUNDED = P * RATE / 1200` or `ADD A TO B` on the items that follow it, in the order in
/// which their names first appear.
/// Only a GnuCOBOL program can call it, since it asks the run time for their pictures.
#[unsafe(no_mangle)]
#[unsafe(naked)]
pub unsafe extern "C" fn decrt_compute(text: *const c_char, item: *mut c_void, _: Ellipsis) -> c_int {
    // A dynamic CALL declares it with just the parameters that it passes.
    arch::forward_pointers!(decrt_compute, compute)
}

unsafe extern "C" fn compute(text: *const c_char, first: *mut c_void, others: Pointers) -> c_int {
    // SAFETY: GnuCOBOL has told the text's size, and the arguments are the caller's.
    status_of(|| unsafe {
        let call = Call::with_first(text)?;
        let items = call.without_first();
        with_statement(
            bytes(text, call.size(0))?,
            call.point(),
            #[inline(always)]
            move |statement| run_call(statement, items, first, others),
        )
    })
}

#[inline(always)]
unsafe fn run_call(statement: &Statement, items: Call, first: *mut c_void, others: Pointers) -> Result<()> {
    if items.count() != statement.items() {
        return Err(Failure::new(DECRT_ITEM_COUNT));
    }
    // SAFETY: there is an argument for each of the statement's names, and GnuCOBOL has confirmed and described them.
    unsafe {
        items.confirm_all(first, others)?;
        if let &[(index, mode)] = statement.receivers()
            && items.store_short(statement.formula(), index, mode).is_some()
        {
            return Ok(());
        }
        statement.receivers().iter().try_for_each(|&(index, _)| items.confirm_variable(index))?;
        run(statement, &{ items })
    }
}

/// A compiled statement, with the descriptions of its items.
pub struct decrt_statement {
    statement: Statement,
    items: Vec<Item>,
}

/// Compiles a statement for `count` items with these descriptions, in the order in which their names first appear. The
/// text ends after `size` bytes, or at a NUL. Neither it nor the descriptions are needed afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_compile(
    text: *const c_char,
    descriptions: *const decrt_item,
    compiled: *mut *mut decrt_statement,
    size: c_int,
    count: c_int,
) -> c_int {
    // SAFETY: the caller keeps the rules for pointers, and there are `count` descriptions.
    status_of(|| unsafe {
        let (descriptions, compiled) = (present(descriptions)?, present(compiled)?);
        let (statement, mut items) = (Statement::parse(source(text, size)?, b'.')?, Vec::new());
        if usize::try_from(count) != Ok(statement.items()) {
            return Err(Failure::new(DECRT_ITEM_COUNT));
        }
        items.try_reserve_exact(statement.items()).map_err(|_| Error::NoMemory)?;
        for index in 0..statement.items() {
            items.push(description::load(descriptions.add(index).as_ptr().cast())?.check()?);
        }
        compiled.write_unaligned(Box::into_raw(boxed(decrt_statement { statement, items })?));
        Ok(())
    })
}

/// Runs a compiled statement on the items to which `items` points. Threads may share the statement.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_run(compiled: *const decrt_statement, items: *const *mut c_void) -> c_int {
    // SAFETY: the statement came from `decrt_compile`, and there is a pointer for each of its descriptions.
    status_of(|| unsafe {
        let compiled = present(compiled)?.as_ref();
        let bound = Bound { items: &compiled.items, pointers: present(items)?.as_ptr() };
        (0..bound.items.len()).try_for_each(|index| present(bound.data(index)).map(drop))?;
        run(&compiled.statement, &bound)
    })
}

/// Frees a compiled statement. A null pointer is no error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrt_free(compiled: *mut decrt_statement) -> c_int {
    if !compiled.is_null() {
        // SAFETY: it came from `decrt_compile`, and is not used again.
        drop(unsafe { Box::from_raw(compiled) });
    }
    DECRT_OK
}

/// Descriptions, and a pointer for each.
struct Bound<'a> {
    items: &'a [Item],
    pointers: *const *mut c_void,
}

impl Items for Bound<'_> {
    fn data(&self, index: usize) -> *mut u8 {
        // SAFETY: it is asked only for the statement's items.
        unsafe { self.pointers.add(index).read_unaligned().cast() }
    }

    fn field(&self, index: usize) -> Option<Field> {
        self.items[index].field()
    }

    fn item(&self, index: usize) -> Result<Cow<'_, Item>> {
        Ok(Cow::Borrowed(&self.items[index]))
    }
}
