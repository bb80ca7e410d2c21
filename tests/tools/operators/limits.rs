//! Operands that are enormous, or that defeat a naive algorithm. No solver is needed to know the answers.

use super::model_checker::{Query, check};
use crate::support::nested;

fn expect(verdict: &'static str, formulas: &[String]) {
    let query = |(index, formula): (usize, &String)| Query {
        topic: format!("formula {index}"),
        formula: formula.clone(),
        model: String::new(),
        verdict,
    };
    check("", &formulas.iter().enumerate().map(query).collect::<Vec<_>>());
}

/// `body`, where `x` is `seed` after `count` rounds of `step`.
fn iterated(seed: &str, step: &str, count: usize, body: &str) -> String {
    format!("(let ((x {seed})) {})", nested(&format!("(let ((x {step})) "), body, ")", count))
}

#[test]
fn enormous_values_are_unknown() {
    let greatest = "(fp #b0 #xfffffffffffffffe #b11)";
    expect(
        "unknown",
        &[
            "(> (** 9 (** 9 (** 9 9))) 0)".to_owned(),
            iterated("3", "(* x x)", 64, "(> x 0)"),
            iterated("(/ 2.0 3.0)", "(+ (* x x) 0.2)", 64, "(> x 0.0)"),
            iterated("\"ab\"", "(str.++ x x)", 64, "(str.contains x \"c\")"),
            iterated("\"aa\"", "(str.replace_all x \"a\" x)", 64, "(str.contains x \"c\")"),
            iterated("((_ repeat 1000000000) #b01)", "(bvmul x x)", 1, "(= x (bvnot x))"),
            format!("(> (fp.to_real {greatest}) 0.0)"),
        ],
    );
}

#[test]
fn wide_exponents_cost_only_their_width() {
    let bind = |formula: &str| {
        let (great, tiny) =
            (format!("(fp #b0 #b{}0 #b00)", "1".repeat(99)), format!("(fp #b0 #b{} #b01)", "0".repeat(100)));
        let real = |value| format!("((_ to_fp 100 3) RNE {value})");
        format!(
            "(let ((great {great}) (tiny {tiny}) (one {}) (three {})) {formula})",
            real("1.0"),
            real("3.0")
        )
    };
    let formulas = [
        "(= (fp.add RNE great tiny) great)",
        "(fp.gt (fp.add RTP great tiny) great (fp.sub RTZ great tiny))",
        "(fp.isInfinite (fp.div RNE great tiny))",
        "(= (fp.mul RTP tiny tiny) tiny)",
        "(fp.gt (fp.fma RTP tiny tiny one) one)",
        "(= (fp.rem great three) (fp.neg one))",
        "(= (fp.rem tiny great) tiny)",
        "(= (fp.roundToIntegral RTP tiny) one)",
        "(fp.lt one (fp.sqrt RNE great) great)",
        "(= ((_ fp.to_ubv 8) RTP tiny) #x01)",
        "(= ((_ to_fp 8 24) RTZ great) (fp #b0 #xfe #b11111111111111111111111))",
    ];
    expect("valid", &formulas.map(bind));
}

#[test]
fn matching_does_not_backtrack() {
    let (a, long) = ("(str.to_re \"a\")", "a".repeat(50_000));
    let ambiguous = format!("(re.union {a} (str.to_re \"aa\"))");
    let depth = 100_000;
    expect(
        "valid",
        &[
            format!(
                "(not (str.in_re \"{long}\" (re.++ (re.* (re.++ (re.+ {a}) (re.+ {a}))) (str.to_re \"b\"))))"
            ),
            format!("(str.in_re \"{long}\" ((_ re.loop 3 4000000000) {ambiguous}))"),
            format!("(not (str.in_re \"{long}\" ((_ re.^ 4000000000) {ambiguous})))"),
            format!(
                "(str.in_re \"{}\" (re.++ {}))",
                &long[..300],
                format!("(re.opt {a}) ").repeat(300) + &format!("{a} ").repeat(300)
            ),
            format!(
                "(= (str.len (str.replace_re_all \"{long}\" (re.++ (re.* {a}) (str.to_re \"b\")) \"\")) 50000)"
            ),
            format!("(not (str.contains \"{long}{long}\" \"{long}b\"))"),
            iterated(&format!("(re.opt {a})"), "(re.++ x x)", 64, "(str.in_re \"aaa\" x)"),
            format!(
                "(str.in_re \"a\" {}{a}{})",
                "(re.comp (re.union (str.to_re \"b\") ".repeat(depth),
                "))".repeat(depth)
            ),
        ],
    );
}
