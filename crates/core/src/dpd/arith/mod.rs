//! Arithmetic for callers who keep their numbers in DPD. What the two fast tiers decline goes by way of BID.

pub mod logical;
pub mod ordinary;
pub mod short;
