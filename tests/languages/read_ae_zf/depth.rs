//! Nothing recurses on the depth of its input, or takes time that is quadratic in it.

use crate::support;

const DEPTH: usize = 40_000;

/// Types `before`, `open` many times, `core`, `close` as many times, and `after`, on a small stack.
fn check(language: &str, [before, open, core, close, after]: [&str; 5], logic: &str) {
    let source = [before, &support::nested(open, core, close, DEPTH), after].concat();
    let command = format!("ulimit -s 512 && dl-parse --from {language} | dl-type | dl-logic");
    assert_eq!(support::text(&command, source).trim_end(), logic, "{open} {close}");
}

#[test]
fn alt_ergo() {
    let nat = "type n = Z | S of { p : n } logic z : n goal g : ";
    check("ae", ["goal g : ", "(not ", "true", ")", ""], "QF_UF");
    check("ae", ["goal g : ", "true ->\n", "true", "", ""], "QF_UF");
    check("ae", ["goal g : ", "true and\n", "true", "", ""], "QF_UF");
    check("ae", ["goal g : ", "(* ", "", "*)", "true"], "QF_UF");
    check("ae", ["goal g : ", "let x = true in ", "x", "", ""], "QF_UF");
    check("ae", ["goal g : ", "if true then ", "true", " else false", ""], "QF_UF");
    check("ae", ["goal g : ", "true = (not true) <> ", "true", "", ""], "QF_UF");
    check("ae", ["goal g : ", "forall x : bool [", "x", "]. x", ""], "UF");
    check("ae", ["type 'a t logic c : ", "(", "bool", ") t", " goal g : c = c"], "QF_UF");
    check(
        "ae",
        ["type 'a t logic f : 'a -> 'a t goal g : let x = ", "f(", "true", ")", " in x = x"],
        "QF_UF",
    );
    check("ae", [nat, "match z with Z -> true | S(z) -> ", "true", " end", ""], "QF_DT");
    check("ae", [&format!("{nat} match z with "), "S(", "Z", ")", " -> true | _ -> false end"], "QF_DT");
}

#[test]
fn recovery_from_a_long_run_of_stray_characters() {
    for (language, source) in [("ae", "goal g : "), ("zf", "goal ")] {
        let command = format!("ulimit -t 20 && dl-type --from {language} --keep-going --report short");
        assert_eq!(support::sh(&command, [source, &"!".repeat(5 * DEPTH)].concat()).status, 3);
    }
}

#[test]
fn zipperposition() {
    check("zf", ["goal ", "~ (", "true", ")", "."], "QF_UF");
    check("zf", ["goal ", "forall x. x || (", "true", ")", "."], "UF");
    check("zf", ["val f : prop -> prop. goal ", "f (", "true", ")", "."], "QF_UF");
    check("zf", ["goal[", "a [", "b", "]", "] true."], "QF_UF");
    check("zf", ["val f : ", "prop -> (", "prop", ")", "."], "QF_UF");
    check("zf", ["goal forall f. ", "(", "f", " true)", "."], "HO_UF");
    check("zf", ["goal (", "fun x. ", "true) ", " true", "."], "HO_QF_UF");
}
