//! FloatingPoint.

use fastrand::Rng;

use super::bit_vectors::{all_vectors, corners};
use super::cases::{Case, Cases, application, owned, product, random_bits};
use super::solver::Solver;

const MODES: [&str; 5] = ["RNE", "RNA", "RTP", "RTN", "RTZ"];

/// The widths of the exponent and of the significand.
#[derive(Clone, Copy)]
struct Format(usize, usize);

impl Format {
    fn indexed(self, name: &str) -> String {
        format!("(_ {name} {} {})", self.0, self.1)
    }

    /// Every number, and NaN once.
    fn all(self) -> Vec<String> {
        let fields = [all_vectors(1), all_vectors(self.0), all_vectors(self.1 - 1)];
        let mut tuples = product(&[&fields[0], &fields[1], &fields[2]]);
        tuples.retain(|fields| fields[1].contains('0') || !fields[2].contains('1'));
        tuples.iter().map(|fields| application("fp", fields)).chain([self.indexed("NaN")]).collect()
    }

    /// The special values, one, and the ends of the subnormal and normal numbers.
    fn corners(self) -> Vec<String> {
        let (exponents, fractions) = (corners(self.0), corners(self.1 - 1));
        let greatest = format!("#b{}0", "1".repeat(self.0 - 1));
        let fields =
            [(&exponents[0], 1), (&exponents[0], 2), (&exponents[1], 0), (&exponents[4], 0), (&greatest, 2)];
        let finite = fields
            .iter()
            .zip([0, 1].iter().cycle())
            .map(|((exponent, fraction), sign)| format!("(fp #b{sign} {exponent} {})", fractions[*fraction]));
        finite.chain(["NaN", "+oo", "-oo", "+zero", "-zero"].map(|name| self.indexed(name))).collect()
    }

    /// Most are near one, so that their bits overlap.
    fn random(self, rng: &mut Rng) -> String {
        let exponent = match rng.u8(..4) {
            0 => random_bits(rng, self.0),
            _ => format!("{:01$b}", (1 << (self.0 - 1)) - 8 + rng.u32(..20), self.0),
        };
        format!("(fp #b{} #b{exponent} #b{})", rng.u8(..2), random_bits(rng, self.1 - 1))
    }
}

pub fn small(cases: &mut Cases) {
    let format = Format(3, 3);
    let values = &format.all()[..];
    let triples = cases.sample(&[values; 3], 1500);
    operations(cases, format, values, &product(&[values; 2]), &triples);
    cases.apply("BitsToFp", &format.indexed("to_fp"), &product(&[&all_vectors(6)]));
    cases.apply("Fp", "fp", &product(&[&all_vectors(1), &all_vectors(3), &all_vectors(2)]));
    conversions(cases, format, values, &all_vectors(5), &[1, 3, 4]);
    cases.apply("FpToFp", &format.indexed("to_fp"), &product(&[&owned(&MODES), &Format(4, 5).all()]));

    let long = [
        "roundNearestTiesToEven",
        "roundNearestTiesToAway",
        "roundTowardPositive",
        "roundTowardNegative",
        "roundTowardZero",
    ];
    for (variant, mode) in ["Rne", "Rna", "Rtp", "Rtn", "Rtz"].into_iter().zip(MODES) {
        cases.add(variant, long.map(|other| format!("(= {mode} {other})")));
    }
    let specials = [
        ("PlusInfinity", "+oo"),
        ("MinusInfinity", "-oo"),
        ("PlusZero", "+zero"),
        ("MinusZero", "-zero"),
        ("NaN", "NaN"),
    ];
    for (variant, name) in specials {
        cases.apply(variant, "=", &product(&[&[format.indexed(name)], values]));
    }
}

pub fn large(cases: &mut Cases) {
    for format in [Format(5, 11), Format(8, 24), Format(11, 53), Format(15, 113)] {
        let corners = &format.corners()[..];
        let values = &[corners, &Vec::from_iter((0..30).map(|_| format.random(&mut cases.rng)))].concat()[..];
        let pairs = [product(&[corners; 2]), cases.sample(&[values; 2], 60)].concat();
        let mut triples = [cases.sample(&[corners; 3], 40), cases.sample(&[values; 3], 60)].concat();
        // A product and its rounded negation leave only the rounding error.
        let products: Vec<String> = triples
            .iter()
            .map(|triple| format!("(fp.neg (fp.mul RNE {} {}))", triple[0], triple[1]))
            .collect();
        triples.extend(
            triples
                .clone()
                .iter()
                .zip(&products)
                .skip(70)
                .map(|(triple, product)| vec![triple[0], triple[1], product]),
        );
        operations(cases, format, values, &pairs, &triples);
        let mut vectors = super::bit_vectors::corners(70);
        vectors.extend((0..10).map(|_| format!("#b{}", random_bits(&mut cases.rng, 70))));
        conversions(cases, format, values, &vectors, &[8, 70]);
        let encodings = Vec::from_iter(
            (0..20).map(|_| format!("#b{}", random_bits(&mut cases.rng, format.0 + format.1))),
        );
        cases.apply("BitsToFp", &format.indexed("to_fp"), &product(&[&encodings]));
    }
}

fn in_all_modes<'a>(tuples: &[Vec<&'a str>]) -> Vec<Vec<&'a str>> {
    tuples.iter().flat_map(|tuple| MODES.map(|mode| [&[mode][..], tuple].concat())).collect()
}

fn operations(
    cases: &mut Cases,
    format: Format,
    values: &[String],
    pairs: &[Vec<&str>],
    triples: &[Vec<&str>],
) {
    let singles = product(&[values]);
    let unary = [
        ("FpAbs", "fp.abs"),
        ("FpNeg", "fp.neg"),
        ("FpIsNormal", "fp.isNormal"),
        ("FpIsSubnormal", "fp.isSubnormal"),
        ("FpIsZero", "fp.isZero"),
        ("FpIsInfinite", "fp.isInfinite"),
        ("FpIsNaN", "fp.isNaN"),
        ("FpIsNegative", "fp.isNegative"),
        ("FpIsPositive", "fp.isPositive"),
    ];
    for (variant, name) in unary {
        cases.apply(variant, name, &singles);
    }
    for (variant, name) in [
        ("FpLeq", "fp.leq"),
        ("FpLt", "fp.lt"),
        ("FpGeq", "fp.geq"),
        ("FpGt", "fp.gt"),
        ("FpEq", "fp.eq"),
        ("Equal", "="),
    ] {
        cases.apply(variant, name, &[pairs, &triples[..50]].concat());
    }
    for (variant, name) in
        [("FpAdd", "fp.add"), ("FpSub", "fp.sub"), ("FpMul", "fp.mul"), ("FpDiv", "fp.div")]
    {
        cases.apply(variant, name, &in_all_modes(pairs));
    }
    let fused = cases.apply("FpFma", "fp.fma", &in_all_modes(triples));
    // With three bits of significand z3 4.8.12 is mostly wrong: it makes 0.4375 × 1.5 - 0.75 into -0.5.
    if format.1 == 3 {
        fused.only(Solver::Cvc5);
    }
    cases.apply("FpSqrt", "fp.sqrt", &in_all_modes(&singles));
    cases.apply("FpRoundToIntegral", "fp.roundToIntegral", &in_all_modes(&singles));
    cases.apply("FpRem", "fp.rem", pairs);
    for (variant, name) in [("FpMin", "fp.min"), ("FpMax", "fp.max")] {
        let guarded = |pair: &Vec<&str>| {
            let (x, y) = (pair[0], pair[1]);
            Case::from(application(name, pair)).only_if(format!("(=> (fp.eq {x} {y}) (= {x} {y}))"))
        };
        cases.add(variant, pairs.iter().map(guarded)).might_be(&format.indexed("+zero"));
    }
}

fn conversions(cases: &mut Cases, format: Format, values: &[String], vectors: &[String], widths: &[usize]) {
    let (floats, vectors) = (in_all_modes(&product(&[values])), in_all_modes(&product(&[vectors])));
    cases.apply("SbvToFp", &format.indexed("to_fp"), &vectors);
    cases.apply("UbvToFp", &format.indexed("to_fp_unsigned"), &vectors);
    for target in [Format(3, 4), Format(8, 24)] {
        cases.apply("FpToFp", &target.indexed("to_fp"), &floats);
    }
    let magnitudes = [
        "0.0",
        "0.1",
        "(/ 1.0 3.0)",
        "0.03125",
        "0.09375",
        "1.125",
        "1.375",
        "14.5",
        "15.0",
        "65520.0",
        "16777217.0",
    ];
    let extremes = [
        format!("1{}.0", "0".repeat(310)),
        format!("0.{}7", "0".repeat(44)),
        format!("0.{}3", "0".repeat(323)),
    ];
    let reals = Vec::from_iter(
        owned(&magnitudes).into_iter().chain(extremes).flat_map(|real| [format!("(- {real})"), real]),
    );
    cases.apply("RealToFp", &format.indexed("to_fp"), &in_all_modes(&product(&[&reals])));

    let is_finite = |value: &str| format!("(not (or (fp.isNaN {value}) (fp.isInfinite {value})))");
    let guarded = |value: &String| Case::from(format!("(fp.to_real {value})")).only_if(is_finite(value));
    cases.add("FpToReal", values.iter().map(guarded)).might_be("0.0");
    for &width in widths {
        let (half, wide) = (1u128 << (width - 1), Format(15, 113).indexed("to_fp"));
        for (variant, name, least, most) in
            [("FpToUbv", "fp.to_ubv", 0, 2 * half - 1), ("FpToSbv", "fp.to_sbv", half, half - 1)]
        {
            let guarded = |pair: &Vec<&str>| {
                let rounded = format!("(fp.roundToIntegral {} ({wide} RNE {}))", pair[0], pair[1]);
                let in_range =
                    format!("(fp.leq (fp.neg ({wide} RNE {least}.0)) {rounded} ({wide} RNE {most}.0))");
                Case::from(application(&format!("(_ {name} {width})"), pair)).only_if(in_range)
            };
            cases.add(variant, floats.iter().map(guarded)).might_be(&format!("(_ bv0 {width})"));
        }
    }
}
