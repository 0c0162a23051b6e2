//! `<stdio.h>`: decimals in `printf`, through glibc's hooks, and in a `scanf` of our own, since glibc has no hook there.

mod printf;
mod scanf;
mod source;
