//! Arithmetic for callers who keep their numbers in DPD. What the fast paths cannot do is converted to BID and back.

pub mod logical;
pub mod ordinary;
pub mod short;
