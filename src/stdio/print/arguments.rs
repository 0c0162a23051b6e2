//! Finds the arguments of a `printf` format, in order or by their numbers.

use core::slice;

use decrt_toolchain::arch::VaList;
use decrt_toolchain::glibc::Caller;
use decrt_toolchain::variadic::Argument;

use super::failure::{Failure, fail, stop_if_strict};
use super::specification::Pieces;
use crate::stdio::cleanup::with_room;
use crate::text::Character;

/// glibc's `NL_ARGMAX`. A greater number is refused unless the format could use all the arguments before it.
const MOST_SKIPPED: usize = 4096;

/// An argument: its type if the format names it, and a list that stands at it.
pub struct Entry(Option<Argument>, VaList);

pub enum Finder<'a> {
    InOrder(VaList),
    ByNumber(&'a [Entry]),
}

impl Finder<'_> {
    /// A list that stands at this argument.
    #[inline]
    pub fn take(&mut self, index: usize, kind: Argument, caller: Caller) -> Result<VaList, Failure> {
        match self {
            Self::InOrder(list) => Ok(step(list, kind, caller)),
            Self::ByNumber(table) => table.get(index).map(|entry| entry.1.clone()).ok_or_else(|| fail(libc::EINVAL)),
        }
    }
}

/// Steps over an argument, and gives the list as it was.
#[inline]
fn step(list: &mut VaList, kind: Argument, caller: Caller) -> VaList {
    let before = list.clone();
    list.next(if kind == Argument::LongDouble { caller.stdio().long_double } else { kind });
    before
}

/// Runs `action` with a table of all the arguments. Where one lies depends on the types of all before it, which only
/// the whole format tells. The format must be a string.
#[inline(never)]
pub unsafe fn by_number<C: Character, R>(
    format: *const C,
    mut list: VaList,
    caller: Caller,
    action: &mut dyn FnMut(Finder<'_>) -> Result<R, Failure>,
) -> Result<R, Failure> {
    let (mut count, mut uses) = (0, 0);
    // SAFETY: the caller's promise.
    unsafe { for_each_use(format, &mut |index, _| (count, uses) = (count.max(index + 1), uses + 1)) }?;
    if count > uses.max(MOST_SKIPPED) {
        return Err(fail(libc::EINVAL));
    }
    // SAFETY: the caller's promise, and each entry is written before the slice is made.
    with_room(count, |room: *mut Entry| unsafe {
        (0..count).for_each(|index| room.add(index).write(Entry(None, list.clone())));
        let table = slice::from_raw_parts_mut(room, count);
        for_each_use(format, &mut |index, kind| _ = table.get_mut(index).map(|entry| entry.0 = Some(kind)))?;
        for Entry(kind, place) in &mut *table {
            if kind.is_none() {
                stop_if_strict(caller, *b"%2$d\0");
            }
            *place = step(&mut list, kind.unwrap_or(Argument::Int), caller);
        }
        action(Finder::ByNumber(table))
    })
    .unwrap_or(Err(Failure))
}

#[inline(never)]
unsafe fn for_each_use<C: Character>(format: *const C, visit: &mut dyn FnMut(usize, Argument)) -> Result<(), Failure> {
    // SAFETY: the format is a string.
    let mut pieces = unsafe { Pieces::new(format) };
    while let Some(specification) = pieces.conversion()? {
        specification.arguments().for_each(|(index, kind)| visit(index, kind));
    }
    Ok(())
}
