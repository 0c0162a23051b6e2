//! Each implementation of each operation on columns gives the bits and the flags of a loop over the single call.

#[allow(dead_code)]
mod common;

use common::{Random, for_each_width};
use decrt_core::column::Validity;
use decrt_core::column::raw::{self, *};
use decrt_core::sum::Terms;
use decrt_core::vector::{Implementation, Input, Unaligned};
use decrt_core::{Context, Decimal, Format, Total};

/// `COLUMN_CASES` in the environment asks for more.
fn cases<F: Format>() -> usize {
    let cases = std::env::var("COLUMN_CASES").map_or(1500, |cases| cases.parse().expect("a number"));
    if F::DIGITS == 16 { cases } else { cases / 20 }
}

/// Two columns of one length, each of some shape, with a few odd rows or none.
fn columns<F: Format>(random: &mut Random) -> [Vec<Decimal<F>>; 2] {
    let longest = random.pick(&[12, 100, 100, 600]);
    let (n, rarity) = (random.below(longest), random.pick(&[3, 30, 1 << 30]));
    let shape = |random: &mut Random| {
        let digits = random.pick(&[2, 6, 9, 12, 15, 34, 34]).min(F::DIGITS);
        (digits, random.pick(&[0, 0, -2, -2, -2, -6, -16, -18]), random.pick(&[1, 1, 5, 11, 20]), random.below(3))
    };
    let shapes = [shape(random), shape(random)];
    [shapes[0], shapes[random.below(2) as usize]].map(|(digits, least, spread, kind)| {
        let draw = |_| {
            if random.below(rarity) == 0 {
                return random.operand();
            }
            let (even, limit) = (random.bits(), 10_u128.pow(digits));
            let coefficient = [random.coefficient(digits), even % limit, limit / 10 + even % (limit / 10 * 9)];
            let (negative, exponent) = (random.below(3) == 0, least + random.below(spread) as i32);
            Decimal::from_parts(negative, coefficient[kind as usize], exponent, &mut Context::default())
        };
        (0..n).map(draw).collect()
    })
}

/// Calls `check` with many pairs of columns, and each implementation.
fn for_each_case<F: Format>(mut check: impl FnMut(Implementation, &[Decimal<F>], &[Decimal<F>], &mut Random)) {
    let mut random = Random::new();
    for _ in 0..cases::<F>() {
        let [x, y] = columns(&mut random);
        Implementation::all().for_each(|implementation| check(implementation, &x, &y, &mut random));
    }
}

fn bits<F: Format>(column: &[Decimal<F>]) -> Vec<F::Bits> {
    column.iter().map(|x| x.to_bits()).collect()
}

fn places(random: &mut Random) -> i32 {
    let everyday = random.below(9) as i32 - 2;
    random.pick(&[2, 2, 2, everyday, everyday, everyday, 17, 398, 399, -369, -370, i32::MIN, i32::MAX])
}

/// Runs the operation apart, in place of either operand, or with one value for the second.
fn agree<F: Format, O: Operation<F, Input = Decimal<F>, Output = Decimal<F>>>(
    operation: impl Fn(i32) -> O,
    single: impl Fn(Decimal<F>, Decimal<F>, i32, &mut Context) -> Decimal<F>,
) {
    for_each_case::<F>(|implementation, x, y, random| {
        let (places, arrangement, mut context) = (places(random), random.below(4), random.context());
        let copies = [y.first().copied().unwrap_or_default(); _];
        let y = if arrangement == 3 { vec![copies[0]; x.len()] } else { y.to_vec() };
        let mut looped = context;
        let expected: Vec<_> = x.iter().zip(&y).map(|(&x, &y)| single(x, y, places, &mut looped)).collect();
        let mut out = if arrangement == 1 { x.to_vec() } else { y.clone() };
        let (to, apart) = (out.as_mut_ptr(), [x.as_ptr(), y.as_ptr()].map(Input::column));
        let [left, right] = match arrangement {
            0 => apart,
            1 => [Input::column(to), apart[1]],
            2 => [apart[0], Input::column(to)],
            _ => [apart[0], Input::repeat(&copies)],
        };
        // SAFETY: all have one length.
        let count = unsafe { apply(implementation, operation(places), to, left, right, x.len(), &mut context) };
        for row in 0..x.len() {
            let (x, y, got, expected) = (x[row], y[row], out[row], expected[row]);
            assert!(got.to_bits() == expected.to_bits(), "{x} {y} {places} {context:?}: {got} for {expected}");
        }
        assert_eq!((count, context), (x.len(), looped));
    });
}

/// A conversion writes the rows before the first that fails, and no other.
fn converts<F: Format, O: Operation<F>, R: PartialEq + std::fmt::Debug>(
    implementation: Implementation,
    operation: O,
    x: &[O::Input],
    (single, untouched, seen): (impl Fn(O::Input) -> Option<O::Output>, O::Output, impl Fn(O::Output) -> R),
) {
    let mut expected: Vec<_> = x.iter().map_while(|&x| single(x)).collect();
    let (mut out, input) = (vec![untouched; x.len()], Input::column(x.as_ptr()));
    // SAFETY: both have one length.
    let count =
        unsafe { apply(implementation, operation, out.as_mut_ptr(), input, input, x.len(), &mut Context::default()) };
    assert_eq!(count, expected.len());
    expected.resize(x.len(), untouched);
    out.into_iter().zip(expected).for_each(|(got, expected)| assert_eq!(seen(got), seen(expected)));
}

/// A bitmap that begins at some bit, and whether each row is valid in it.
fn bitmap(n: usize, random: &mut Random) -> (Vec<u8>, usize, Vec<bool>) {
    let (offset, rarity) = (random.below(20) as usize, random.pick(&[2, 50]));
    let all: Vec<_> = (0..offset + n).map(|_| random.below(rarity) != 0).collect();
    let bytes = all.chunks(8).map(|eight| eight.iter().rfold(0, |byte, &bit| byte << 1 | u8::from(bit))).collect();
    (bytes, offset, all[offset..].to_vec())
}

#[test]
fn this_processor_has_kernels_if_it_should() {
    #[cfg(target_arch = "x86_64")]
    let expected = if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") { "avx2" } else { "scalar" };
    #[cfg(not(target_arch = "x86_64"))]
    let expected = if cfg!(target_arch = "aarch64") { "neon" } else { "scalar" };
    assert!(Implementation::all().any(|implementation| implementation.name() == expected));
}

for_each_width! {
    fn arithmetic<F>() {
        agree::<F, _>(|_| Add::PLUS, |x, y, _, env| x.add(y, env));
        agree::<F, _>(|_| Add::MINUS, |x, y, _, env| x.sub(y, env));
        agree::<F, _>(|_| Mul, |x, y, _, env| x.mul(y, env));
        agree::<F, _>(|_| Div, |x, y, _, env| x.div(y, env));
    }

    fn to_places<F>() {
        agree::<F, _>(|places| Round { places }, |x, _, places, env| x.round(places, env));
        agree::<F, _>(|places| MulRound { places }, Decimal::mul_round);
        agree::<F, _>(|places| DivRound { places }, Decimal::div_round);
    }

    fn extremes<F>() {
        agree::<F, _>(|_| Choose::MIN, |x, y, _, _| x.min(y));
        agree::<F, _>(|_| Choose::MAX, |x, y, _, _| x.max(y));
        for_each_case::<F>(|implementation, x, _, random| {
            let (bytes, offset, is_valid) = bitmap(x.len(), random);
            let numbers = x.iter().zip(is_valid).filter(|&(x, is_valid)| is_valid && !x.is_nan()).map(|(&x, _)| x);
            let found = |choose| extreme(implementation, choose, Unaligned::slice(x), Validity::new(&bytes, offset));
            let expected = [Decimal::min, Decimal::max].map(|choose| numbers.clone().fold(Decimal::nan(), choose));
            assert_eq!(bits(&[found(Choose::MIN), found(Choose::MAX)]), bits(&expected));
        });
    }

    fn comparisons<F>() {
        type Holds<F> = fn(&Decimal<F>, &Decimal<F>) -> bool;
        let relations: [(Relation, Holds<F>); 6] = [
            (Relation::LESS, Decimal::lt),
            (Relation::LESS_EQUAL, Decimal::le),
            (Relation::GREATER, Decimal::gt),
            (Relation::GREATER_EQUAL, Decimal::ge),
            (Relation::EQUAL, Decimal::eq),
            (Relation::NOT_EQUAL, Decimal::ne),
        ];
        for_each_case::<F>(|implementation, x, y, random| {
            // Some are equal, with other exponents.
            let y: Vec<_> = x.iter().zip(y).map(|(x, &y)| if random.below(4) == 0 { x.normalize() } else { y }).collect();
            for (relation, holds) in relations {
                let byte = |(x, y): (&[_], &[_])| x.iter().zip(y).rfold(0, |byte, (x, y)| byte << 1 | u8::from(holds(x, y)));
                let expected: Vec<_> = x.chunks(8).zip(y.chunks(8)).map(byte).chain([0xa5]).collect();
                let mut out = vec![0xa5; expected.len()];
                let [left, right] = [x.as_ptr(), y.as_ptr()].map(Input::column);
                // SAFETY: the columns have one length, and the bitmap has their bits.
                unsafe { compare(implementation, relation, out.as_mut_ptr(), left, right, x.len()) };
                assert_eq!(out, expected);
            }
        });
    }

    fn keys_and_scaled_integers<F>() {
        for_each_case::<F>(|implementation, x, _, random| {
            let (scale, one) = (places(random).saturating_add(random.pick(&[0, 6])), Decimal::<F>::ONE);
            converts::<F, _, _>(implementation, SortKey, x, (|x: Decimal<F>| Some(x.key()), one.key(), |key| key));
            converts::<F, _, _>(implementation, ToScaled::<i64>::new(scale), x, (|x: Decimal<F>| x.to_scaled(scale), 7, |n| n));
            converts::<F, _, _>(implementation, ToScaled::<i128>::new(scale), x, (|x: Decimal<F>| x.to_scaled(scale), 7, |n| n));
            let units: Vec<i64> = x.iter().map(|x| x.to_scaled(x.scale().unwrap_or(0)).unwrap_or(i64::MIN)).collect();
            let single = |n| Decimal::from_scaled(n, scale);
            converts::<F, _, _>(implementation, FromScaled::<i64>::new(scale), &units, (single, one, Decimal::to_bits));
        });
    }

    fn running_totals<F>() {
        for_each_case::<F>(|_, x, y, random| {
            let (start, mut context) = (y.first().copied().unwrap_or_default(), random.context());
            let (mut looped, mut total, mut out) = (context, start, x.to_vec());
            let expected: Vec<_> = x.iter().map(|&x| { total = total.add(x, &mut looped); total }).collect();
            Decimal::running_total_n(&mut out, decrt_core::column::InPlace, start, &mut context).unwrap();
            assert_eq!((bits(&out), context), (bits(&expected), looped));
        });
    }

    fn sums<F>() {
        let saved = |total: &Total<F>| {
            let mut bytes = vec![0; Total::<F>::MAX_SAVED_SIZE];
            let size = total.save(&mut bytes);
            bytes[..size].to_vec()
        };
        for_each_case::<F>(|implementation, x, y, random| {
            let (bytes, offset, is_valid) = bitmap(x.len(), random);
            let (is_sparse, [left, right]) = (random.below(2) == 0, [x, y].map(Unaligned::slice));
            let valid = if is_sparse { Validity::new(&bytes, offset) } else { Validity::ALL };
            for terms in [Terms::Values(left), Terms::Products(left, right), Terms::Magnitudes(left)] {
                let (mut looped, mut at_once) = (Total::new(), Total::new());
                for row in (0..x.len()).filter(|&row| !is_sparse || is_valid[row]) {
                    match terms {
                        Terms::Values(_) => looped.add(x[row]),
                        Terms::Magnitudes(_) => looped.add(x[row].abs()),
                        _ => looped.add_product(x[row], y[row]),
                    }
                }
                at_once.add_terms(terms, valid);
                assert_eq!(saved(&at_once), saved(&looped));
                let [mut context, mut expected] = [random.context(); 2];
                let sum = Decimal::sum_in(implementation, terms, valid, &mut context);
                if !matches!(terms, Terms::Magnitudes(_)) || !sum.is_infinite() {
                    assert_eq!((sum.to_bits(), context), (looped.value(&mut expected).to_bits(), expected));
                }
            }
        });
    }

    fn strings<F>() {
        for_each_case::<F>(|implementation, x, _, random| {
            let mut rows: Vec<_> = x.iter().map(|x| x.format().to_string().into_bytes()).collect();
            let size = random.pick(&[80 * x.len(), 5 * x.len(), rows.concat().len()]);
            let (mut text, mut offsets) = (vec![0; size], vec![-1; x.len() + 1]);
            // SAFETY: the sizes are the vectors'.
            let count = unsafe { format(implementation, text.as_mut_ptr(), size, offsets.as_mut_ptr(), Unaligned::slice(x)) };
            assert_eq!(text[..offsets[count] as usize], rows[..count].concat());
            assert!((0..count).all(|row| (offsets[row + 1] - offsets[row]) as usize == rows[row].len()));
            assert!(count == x.len() || offsets[count] as usize + rows[count].len() > size);

            // Damage a few, mostly in ways that still spell a number.
            let rarity = random.pick(&[20, 1000]);
            for row in rows.iter_mut().filter(|_| random.below(rarity) == 0).collect::<Vec<_>>() {
                let place = random.below(row.len() as u32) as usize;
                match random.below(4) {
                    0 => row.truncate(place),
                    1 => _ = row.drain(..place),
                    _ => row[place] = random.pick(b"00099..-+e/: \0\xb0\xff"),
                }
            }
            let lengths = rows.iter().map(|row| row.len() as i32);
            let offsets: Vec<_> = [0].into_iter().chain(lengths).scan(0, |end, length| { *end += length; Some(*end) }).collect();
            let [mut context, mut looped] = [random.context(); 2];
            let single = |row: &Vec<u8>| Decimal::<F>::parse(str::from_utf8(row).ok()?, &mut looped).ok();
            let (mut expected, mut out) = (rows.iter().map_while(single).collect::<Vec<_>>(), vec![Decimal::<F>::ONE; x.len()]);
            // SAFETY: there is room for the rows.
            let count = unsafe { raw::parse(implementation, out.as_mut_ptr(), &rows.concat(), Unaligned::slice(&offsets), &mut context) };
            assert_eq!((count, context), (expected.len(), looped));
            expected.resize(x.len(), Decimal::ONE);
            assert_eq!(bits(&out), bits(&expected));
        });
    }
}
