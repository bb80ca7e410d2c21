//! FixedSizeBitVectors, with the extensions of QF_BV.

use super::cases::{Case, Cases, application, owned, product, random_bits};

const BINARY: [(&str, &str); 28] = [
    ("Concat", "concat"),
    ("BvAnd", "bvand"),
    ("BvOr", "bvor"),
    ("BvXor", "bvxor"),
    ("BvNand", "bvnand"),
    ("BvNor", "bvnor"),
    ("BvXnor", "bvxnor"),
    ("BvComp", "bvcomp"),
    ("BvAdd", "bvadd"),
    ("BvSub", "bvsub"),
    ("BvMul", "bvmul"),
    ("BvUdiv", "bvudiv"),
    ("BvUrem", "bvurem"),
    ("BvSdiv", "bvsdiv"),
    ("BvSrem", "bvsrem"),
    ("BvSmod", "bvsmod"),
    ("BvShl", "bvshl"),
    ("BvLshr", "bvlshr"),
    ("BvAshr", "bvashr"),
    ("BvUlt", "bvult"),
    ("BvUle", "bvule"),
    ("BvUgt", "bvugt"),
    ("BvUge", "bvuge"),
    ("BvSlt", "bvslt"),
    ("BvSle", "bvsle"),
    ("BvSgt", "bvsgt"),
    ("BvSge", "bvsge"),
    ("Equal", "="),
];

pub fn all_vectors(width: usize) -> Vec<String> {
    (0..1 << width).map(|value| format!("#b{value:0width$b}")).collect()
}

/// Zero, one, minus one and the signed extremes.
pub fn corners(width: usize) -> Vec<String> {
    let vector =
        |first: &str, middle: &str, last: &str| format!("#b{first}{}{last}", middle.repeat(width - 2));
    vec![
        vector("0", "0", "0"),
        vector("0", "0", "1"),
        vector("1", "1", "1"),
        vector("1", "0", "0"),
        vector("0", "1", "1"),
    ]
}

pub fn narrow(cases: &mut Cases) {
    for width in 1..=4 {
        let values = &all_vectors(width)[..];
        operations(cases, width, values, &product(&[values; 2]), &Vec::from_iter(0..=width + 1));
    }
}

/// Widths around those of a machine word and of two.
pub fn wide(cases: &mut Cases) {
    for width in [32, 63, 64, 65, 128, 200] {
        let corners = corners(width);
        let mut values = corners.clone();
        values.extend([2, 7, width - 1, width].map(|value| format!("(_ bv{value} {width})")));
        values.extend((0..6).map(|_| format!("#b{}", random_bits(&mut cases.rng, width))));
        values.push(format!("((_ zero_extend {}) #xfEdCbA98)", width - 32));
        let pairs = [product(&[&corners, &corners]), cases.sample(&[&values, &values], 30)].concat();
        operations(cases, width, &values, &pairs, &[0, 1, width / 2, width - 1, width, 64]);
    }
}

fn operations(cases: &mut Cases, width: usize, values: &[String], pairs: &[Vec<&str>], indices: &[usize]) {
    let (singles, triples) = (product(&[values]), cases.sample(&[values; 3], 10));
    cases.apply("BvNot", "bvnot", &singles);
    cases.apply("BvNeg", "bvneg", &singles);
    for (variant, name) in BINARY {
        cases.apply(variant, name, pairs);
        if ["bvand", "bvor", "bvxor", "bvadd", "bvmul"].contains(&name) {
            cases.apply(variant, name, &triples);
        }
    }
    let indexed = [
        ("ZeroExtend", "zero_extend"),
        ("SignExtend", "sign_extend"),
        ("RotateLeft", "rotate_left"),
        ("RotateRight", "rotate_right"),
    ];
    for &index in indices {
        for (variant, name) in indexed {
            cases.apply(variant, &format!("(_ {name} {index})"), &singles);
        }
        for low in indices.iter().filter(|&&low| low <= index && index < width) {
            cases.apply("Extract", &format!("(_ extract {index} {low})"), &singles);
        }
    }
    for count in [1, 2, 5, 22] {
        cases.apply("Repeat", &format!("(_ repeat {count})"), &singles);
    }
    conversions(cases, width, values, pairs);
}

/// What SMT-LIB 2.7 added. Solvers are given the standard's definitions, over integers.
fn conversions(cases: &mut Cases, width: usize, values: &[String], pairs: &[Vec<&str>]) {
    let power = |exponent: usize| format!("(bv2nat #b1{})", "0".repeat(exponent));
    let (modulus, half) = (power(width), power(width - 1));
    let unsigned = |vector: &str| format!("(bv2nat {vector})");
    let signed = |vector: &str| format!("(let ((n (bv2nat {vector}))) (ite (< n {half}) n (- n {modulus})))");
    let unsigned_overflow = |exact: String| format!("(let ((n {exact})) (or (< n 0) (>= n {modulus})))");
    let signed_overflow = |exact: String| format!("(let ((n {exact})) (or (< n (- {half})) (>= n {half})))");

    cases.add(
        "UbvToInt",
        values.iter().map(|value| Case::defined(format!("(ubv_to_int {value})"), unsigned(value))),
    );
    cases.add(
        "SbvToInt",
        values.iter().map(|value| Case::defined(format!("(sbv_to_int {value})"), signed(value))),
    );
    let negation = |value: &String| {
        Case::defined(format!("(bvnego {value})"), signed_overflow(format!("(- {})", signed(value))))
    };
    cases.add("BvNego", values.iter().map(negation));
    for (variant, name, operator) in
        [("BvUaddo", "bvuaddo", "+"), ("BvUsubo", "bvusubo", "-"), ("BvUmulo", "bvumulo", "*")]
    {
        let exact = |pair: &[&str]| format!("({operator} {} {})", unsigned(pair[0]), unsigned(pair[1]));
        cases.add(
            variant,
            pairs.iter().map(|pair| Case::defined(application(name, pair), unsigned_overflow(exact(pair)))),
        );
    }
    for (variant, name, operator) in
        [("BvSaddo", "bvsaddo", "+"), ("BvSsubo", "bvssubo", "-"), ("BvSmulo", "bvsmulo", "*")]
    {
        let exact = |pair: &[&str]| format!("({operator} {} {})", signed(pair[0]), signed(pair[1]));
        cases.add(
            variant,
            pairs.iter().map(|pair| Case::defined(application(name, pair), signed_overflow(exact(pair)))),
        );
    }
    let overflows =
        |pair: &[&str]| format!("(and (= {} (- {half})) (= {} (- 1)))", signed(pair[0]), signed(pair[1]));
    cases.add(
        "BvSdivo",
        pairs.iter().map(|pair| Case::defined(application("bvsdivo", pair), overflows(pair))),
    );

    let magnitudes =
        owned(&["0", "1", "7", "16", "9223372036854775808", "18446744073709551617", &"987654321".repeat(8)]);
    let integers = magnitudes.iter().flat_map(|magnitude| [magnitude.clone(), format!("(- {magnitude})")]);
    let wrap = |integer| {
        Case::defined(format!("((_ int_to_bv {width}) {integer})"), format!("((_ int2bv {width}) {integer})"))
    };
    cases.add("IntToBv", integers.map(wrap));
}
