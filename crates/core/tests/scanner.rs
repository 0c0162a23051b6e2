//! Holds the scanners of slices to Rust's own reading of integers.

use decrt_core::text::{append_digits, scan_ordinary, scan_short, split_digits, split_exponent};
use proptest::prelude::*;

proptest! {
    #[test]
    fn digits_end_at_any_other_byte(digits in "[0-9]{0,50}", other in prop_oneof![0..b'0', b':'..=255], tail in "[0-9]{0,20}") {
        let text = [digits.as_bytes(), &[other], tail.as_bytes()].concat();
        prop_assert_eq!(split_digits(&text), text.split_at(digits.len()));
        prop_assert_eq!(split_digits(digits.as_bytes()), (digits.as_bytes(), &[][..]));
    }

    #[test]
    fn digits_append(digits in "[0-9]{0,18}") {
        prop_assert_eq!(Ok(append_digits(7, digits.as_bytes())), format!("7{digits}").parse());
    }

    #[test]
    fn an_exponent_needs_a_digit(letter in "[eE]", sign in "[-+]?", digits in "[0-9]{0,17}") {
        let text = format!("{letter}{sign}{digits}x");
        let expected = format!("{sign}{digits}").parse().map_or((0, text.as_bytes()), |power| (power, b"x"));
        prop_assert_eq!(split_exponent(text.as_bytes(), b"e"), expected);
    }

    #[test]
    fn a_whole_numeral_is_read_at_every_length(whole in "[0-9]{1,5}|[0-9]{1,18}", decimals in "[0-9]{0,19}") {
        let text = format!("{whole}.{decimals}");
        let x = scan_short(text.as_bytes()).map(|x| x.cast()).or_else(|| scan_ordinary::<u128>(text.as_bytes())).unwrap();
        prop_assert_eq!((Ok(x.coefficient), -x.exponent as usize), (format!("{whole}{decimals}").parse(), decimals.len()));
    }
}
