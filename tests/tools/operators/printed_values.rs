//! How the values of each domain are written in an explanation.

use super::model_checker::evaluate;

#[test]
fn values_are_shown_in_smtlib() {
    let root = "(root-obj (+ (* 3 (^ x 3)) x (- 2)) 1)";
    let cases = [
        ("Int", "(- 0 18446744073709551616)", "0", "(- 18446744073709551616)"),
        ("Int", "(** 2 70000)", "0", "<a number of 70001 bits>"),
        ("Real", "(- 0.250)", "0.0", "(- (/ 1.0 4.0))"),
        ("Real", root, "0.0", root),
        ("Real", "(- 1.0 (root-obj (+ (^ x 2) (- 2)) 2))", "0.0", "(- 0.414213562373?)"),
        ("(_ BitVec 5)", "(_ bv3 5)", "#b00000", "#b00011"),
        ("(_ BitVec 68)", "(_ bv171 68)", "(_ bv0 68)", "#x000000000000000ab"),
        ("(_ BitVec 2000)", "(_ bv171 2000)", "(_ bv0 2000)", "(_ bv171 2000)"),
        ("Float16", "((_ to_fp 5 11) RNE (- 1.5))", "(_ NaN 5 11)", "(fp #b1 #b01111 #b1000000000)"),
        ("Float16", "(fp #b1 #b11111 #b0000000001)", "(_ +oo 5 11)", "(_ NaN 5 11)"),
        ("RoundingMode", "roundTowardNegative", "RNE", "RTN"),
        ("String", r#""a""\u00e9\n""#, r#""""#, r#""a""\u{e9}\u{5c}n""#),
    ];
    for (sort, value, other, shown) in cases {
        let script = format!("(set-logic ALL)(declare-const c {sort})(assert (= c {other}))(check-sat)");
        let outcome =
            evaluate("problem.smt2", &script, &format!("sat\n((define-fun c () {sort} {value}))\n"));
        assert_eq!((&*outcome.text(), outcome.status), ("invalid\n", 6), "{value}: {}", outcome.stderr);
        assert!(outcome.stderr.contains(&format!("is `{shown}`")), "{value}: {}", outcome.stderr);
    }
}
