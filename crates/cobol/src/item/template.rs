//! A picture laid out for editing, so that an amount is written without a look at each place.

use super::picture::{MAX_SIZE, Place};
use crate::MAX_DIGITS;

#[derive(Clone, Debug)]
pub struct Template {
    /// What the places other than digits show for plus, and for minus.
    pub frames: [[u8; MAX_SIZE]; 2],
    /// Where each digit stands. Past the last, it is the number of places.
    pub positions: [u8; MAX_DIGITS as usize + 1],
    /// Suppression runs from `start` up to the first digit that is not zero, and at most up to `end`.
    pub start: usize,
    pub end: usize,
}

impl Template {
    #[inline(never)]
    pub fn new(places: &[Place], whole_places: usize) -> Self {
        let first = |wanted: &[Place]| places.iter().position(|place| wanted.contains(place)).unwrap_or(places.len());
        let mut made = Self {
            frames: [[b' '; _]; 2],
            positions: [places.len() as u8; _],
            start: first(&[Place::Suppressible, Place::Reserved]),
            end: first(&[Place::Digit]).min(whole_places),
        };
        let mut digits = 0;
        for (index, &place) in places.iter().enumerate() {
            (made.frames[0][index], made.frames[1][index]) = match place {
                Place::Digit | Place::Suppressible => {
                    (made.positions[digits], digits) = (index as u8, digits + 1);
                    continue;
                }
                Place::Reserved => continue,
                Place::Insertion(byte) | Place::Currency(byte) | Place::Point(byte) => (byte, byte),
                Place::Sign(plus, minus) => (plus, minus),
            };
        }
        made
    }
}
