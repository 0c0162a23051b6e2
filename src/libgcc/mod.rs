//! What gcc calls for operators and casts. A program that misses one name pulls libgcc's own objects in, so the
//! set is complete.

mod binary;
mod casts;
mod fenv;
mod operators;
