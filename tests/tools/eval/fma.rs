//! `fp.fma` on every triple of `(_ FloatingPoint 3 3)` in every mode, beside exact integer arithmetic.
//!
//! A solver takes minutes for these million cases. A float is its six bits here, and its value is in sixteenths.

use std::fmt::Write;

use super::run;

const MODES: [&str; 5] = ["RNE", "RNA", "RTP", "RTN", "RTZ"];
const SIGN: u8 = 0b100000;
const INFINITY: u8 = 0b011100;
const NAN: u8 = INFINITY + 1;

/// Infinity counts as the next number after the greatest, which is how rounding overflows.
fn sixteenths(magnitude: u8) -> i32 {
    match (magnitude >> 2, i32::from(magnitude & 3)) {
        (0, fraction) => fraction,
        (exponent, fraction) => (4 + fraction) << (exponent - 1),
    }
}

/// The float for a number of 256ths that is not zero.
fn round(mode: &str, exact: i32) -> u8 {
    let distance = |magnitude: u8| (16 * sixteenths(magnitude) - exact.abs()).abs();
    let below = (0..INFINITY).rfind(|&magnitude| 16 * sixteenths(magnitude) <= exact.abs()).unwrap();
    let is_past = 16 * sixteenths(below + 1) <= exact.abs();
    let goes_up = match mode {
        _ if distance(below) == 0 => false,
        "RNE" => is_past || (distance(below + 1), (below + 1) % 2) < (distance(below), below % 2),
        "RNA" => is_past || distance(below + 1) <= distance(below),
        "RTP" => exact > 0,
        "RTN" => exact < 0,
        _ => false,
    };
    (below + u8::from(goes_up)) | if exact < 0 { SIGN } else { 0 }
}

fn fused(mode: &str, operands: [u8; 3]) -> u8 {
    let ([a, b, c], [sign_a, sign_b, sign_c]) = (operands.map(|x| x & !SIGN), operands.map(|x| x & SIGN));
    let sign = sign_a ^ sign_b;
    let signed = |sign: u8, number: i32| if sign == 0 { number } else { -number };
    match signed(sign, sixteenths(a) * sixteenths(b)) + signed(sign_c, 16 * sixteenths(c)) {
        _ if [a, b, c].contains(&NAN) => NAN,
        _ if a.max(b) == INFINITY && (a.min(b) == 0 || (c == INFINITY && sign_c != sign)) => NAN,
        _ if a.max(b) == INFINITY => sign | INFINITY,
        _ if c == INFINITY => sign_c | INFINITY,
        0 if sign == sign_c => sign,
        0 if mode == "RTN" => SIGN,
        0 => 0,
        exact => round(mode, exact),
    }
}

#[test]
fn every_fused_multiply_add_of_a_small_format() {
    let floats: Vec<u8> = (0..=NAN).chain(SIGN..=SIGN | INFINITY).collect();
    let mut script = "(set-logic QF_FP)\n".to_owned();
    for bits in &floats {
        writeln!(script, "(define-fun f{bits} () (_ FloatingPoint 3 3) ((_ to_fp 3 3) #b{bits:06b}))")
            .unwrap();
    }
    for mode in MODES {
        for (&a, &b) in floats.iter().flat_map(|a| floats.iter().map(move |b| (a, b))) {
            for &c in &floats {
                writeln!(script, "(assert (= (fp.fma {mode} f{a} f{b} f{c}) f{}))", fused(mode, [a, b, c]))
                    .unwrap();
            }
        }
    }
    let outcome = run("dl-eval --report short --model m.rsmt2 p.smt2", &(script + "(check-sat)"), "sat ()");
    assert_eq!((outcome.status, &*outcome.text(), &*outcome.stderr), (0, "valid\n", ""));
}
