//! The functions that solvers add to the standard.

use super::cases::{Case, Cases, application, owned};
use super::model_checker::{Query, check};
use super::solver::Solver::{self, Cvc5, Z3};
use super::solver::{elements, expressions};

const FACTS: &str = include_str!("dialect_facts.txt");

fn facts() -> impl Iterator<Item = &'static str> {
    FACTS.lines().filter(|line| !line.is_empty() && !line.starts_with(';'))
}

#[test]
fn facts_hold_and_their_negations_fail() {
    let query =
        |formula: String, verdict| Query { topic: formula.clone(), formula, model: String::new(), verdict };
    let both = |fact: &str| match fact.strip_prefix("? ") {
        Some(open) => vec![query(open.to_owned(), "unknown")],
        None => vec![query(fact.to_owned(), "valid"), query(format!("(not {fact})"), "invalid")],
    };
    check("", &Vec::from_iter(facts().flat_map(both)));
}

#[test]
fn every_function_that_is_not_marked_unevaluated_has_a_fact() {
    // The first is a pattern of names, and typing puts in or replaces the others.
    const UNWRITTEN: [&str; 4] = ["ffN", "as-array", "update", "update-field"];
    // The evaluator knows these, and no model gives them a value.
    const OPEN: [&str; 2] = ["set.universe", "set.complement"];
    let has_fact = |name: &str| {
        let mut facts = facts().filter(|fact| !fact.starts_with('?') || OPEN.contains(&name));
        facts.any(|fact| fact.split([' ', '(', ')']).any(|word| word == name))
    };
    let (mut count, mut missing) = (0, Vec::new());
    for file in
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../lib/src/ir/theory/declarations")).unwrap()
    {
        let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let text = Vec::from_iter(text.lines().filter(|line| !line.trim().starts_with(';'))).join("\n");
        let theory = elements(expressions(&text)[0]);
        let functions = theory[theory.iter().position(|&item| item == ":funs").unwrap() + 1];
        for function in elements(functions).into_iter().map(elements) {
            let rank = if function[0] == "par" { elements(function[2]) } else { function };
            let name = if rank[0].starts_with('(') { elements(rank[0])[1] } else { rank[0] };
            if !rank.iter().any(|item| [":unevaluated", ":alias", ":means"].contains(item)) {
                count += 1;
                missing.extend((!UNWRITTEN.contains(&name) && !has_fact(name)).then(|| name.to_owned()));
            }
        }
    }
    assert!(count > 100 && missing.is_empty(), "of {count} functions, no fact evaluates {missing:?}");
}

/// Applies each of `names` to a sample of the columns.
fn add(cases: &mut Cases, solver: Solver, names: &'static str, columns: &[&[String]]) {
    for name in expressions(names) {
        let tuples = cases.sample(columns, 40);
        cases.apply(name, name, &tuples).only(solver);
    }
}

/// An empty collection, and random ones made of `units`.
fn collections(cases: &mut Cases, empty: &str, union: &str, units: &[String]) -> Vec<String> {
    let mut random = |size| {
        let parts = Vec::from_iter((0..size).map(|_| &*units[cases.rng.usize(..units.len())]));
        parts.iter().fold(empty.to_owned(), |whole, part| application(union, &[part, &whole]))
    };
    [0, 1, 1, 2, 2, 3, 3, 4, 5, 6].map(&mut random).to_vec()
}

fn each(template: &str, values: &[String]) -> Vec<String> {
    values.iter().map(|value| template.replace('$', value)).collect()
}

fn integers() -> Vec<String> {
    owned(&["(- 7)", "(- 1)", "0", "1", "2", "3", "5", "18446744073709551617"])
}

pub fn scalars(cases: &mut Cases) {
    let (integers, truths) = (&integers()[..], &owned(&["true", "false"])[..]);
    add(cases, Z3, "rem", &[integers, &owned(&["(- 3)", "(- 1)", "1", "4"])]);
    add(cases, Cvc5, "^", &[integers, &owned(&["1", "2", "7"])]);
    add(cases, Z3, "^", &[&owned(&["(- 1.5)", "0.25", "3.0"]), &owned(&["(- 3.0)", "0.0", "1.0", "6.0"])]);
    add(cases, Cvc5, "(_ iand 1) (_ iand 4) (_ iand 65)", &[integers, integers]);
    add(cases, Cvc5, "int.pow2", &[&integers[..7]]);
    let bounds = "(_ at-most 1) (_ at-least 2) (_ pble 3 1 2 3) (_ pbge 3 1 2 3) (_ pbeq 3 1 2 3)";
    add(cases, Z3, bounds, &[truths, truths, truths]);
    let words = &owned(&[r#""""#, r#""a""#, r#""aB{""#, r#""abab""#])[..];
    add(cases, Cvc5, "str.rev str.to_lower str.to_upper", &[words]);
    add(cases, Cvc5, "str.update", &[words, &integers[..7], words]);
    let languages =
        owned(&["re.none", "re.all", "re.allchar", r#"(re.+ (str.to_re "ab"))"#, r#"(str.to_re "b")"#]);
    add(cases, Cvc5, "str.indexof_re", &[words, &languages, &integers[..7]]);
    let floats =
        ["(_ +zero 3 3)", "(_ -zero 3 3)", "(_ -oo 3 3)", "(fp #b1 #b000 #b01)", "(fp #b0 #b110 #b10)"];
    add(cases, Z3, "fp.to_ieee_bv", &[&owned(&floats)]);
    let (modes, reals) = (owned(&["RNE", "RTP", "RTZ"]), owned(&["0.0", "1.0", "1.3", "(- 1.5)"]));
    add(cases, Z3, "(_ to_fp 8 24)", &[&modes, &reals, &integers[..7]]);
}

/// Typing replaces most of these by standard terms. z3 4.8 gets `bvsmul_noovfl` wrong on constants, so a
/// transcript has that one.
pub fn bit_vectors(cases: &mut Cases) {
    for width in [1, 3, 4] {
        let all = &Vec::from_iter((0..1 << width).map(|value| format!("#b{value:0width$b}")))[..];
        for name in ["ext_rotate_left", "ext_rotate_right", "bvumul_noovfl", "bvsmul_noudfl"] {
            let pairs = cases.sample(&[all, all], usize::MAX);
            cases.apply(name, name, &pairs).only(Z3);
        }
        add(cases, Z3, "bvudiv_i bvurem_i bvsdiv_i bvsrem_i bvsmod_i", &[all, &all[1..]]);
        add(cases, Z3, "bvredor bvredand", &[all]);

        let parity = |bits: &String| {
            let each = (0..width).map(|bit| format!(" ((_ extract {bit} {bit}) {bits})"));
            Case::defined(format!("(bvredxor {bits})"), format!("(bvxor #b0{})", each.collect::<String>()))
        };
        cases.add("bvredxor", all.iter().map(parity)).only(Z3);
    }
}

pub fn sequences(cases: &mut Cases) {
    let units = owned(&["(seq.unit 1)", "(seq.unit 2)"]);
    let (all, integers) =
        (&collections(cases, "(as seq.empty (Seq Int))", "seq.++", &units)[..], &integers()[..7]);
    for solver in Solver::ALL {
        add(cases, solver, "seq.len", &[all]);
        add(cases, solver, "seq.++ = seq.contains seq.prefixof seq.suffixof", &[all, all]);
        add(cases, solver, "seq.nth", &[&all[5..], &integers[2..5]]);
        add(cases, solver, "seq.at", &[all, integers]);
        add(cases, solver, "seq.extract", &[all, integers, integers]);
    }
    add(cases, Cvc5, "seq.indexof", &[all, &all[..5], integers]);
    add(cases, Cvc5, "seq.replace seq.replace_all", &[all, &all[..5], all]);
    add(cases, Cvc5, "seq.update", &[all, integers, all]);
    add(cases, Cvc5, "seq.rev", &[all]);
}

pub fn sets_and_bags(cases: &mut Cases) {
    let numbers = &owned(&["1", "2", "3", "4"])[..];
    let sets =
        &collections(cases, "(as set.empty (Set Int))", "set.union", &each("(set.singleton $)", numbers))[..];
    add(cases, Cvc5, "set.union set.inter set.minus set.subset =", &[sets, sets]);
    add(cases, Cvc5, "set.member set.insert", &[numbers, sets]);
    add(cases, Cvc5, "set.card", &[sets]);
    let units = [each("(bag $ 1)", numbers), each("(bag 2 $)", numbers)].concat();
    let bags = &collections(cases, "(as bag.empty (Bag Int))", "bag.union_disjoint", &units)[..];
    let binary =
        "bag.union_max bag.union_disjoint bag.inter_min bag.difference_subtract bag.difference_remove";
    add(cases, Cvc5, binary, &[bags, bags]);
    add(cases, Cvc5, "bag.subbag =", &[bags, bags]);
    add(cases, Cvc5, "bag.count bag.member", &[numbers, bags]);
    add(cases, Cvc5, "bag.card bag.duplicate_removal", &[bags]);
    let (halve, is_odd) =
        (owned(&["(lambda ((x Int)) (div x 2))"]), owned(&["(lambda ((x Int)) (= (mod x 2) 1))"]));
    let sum = owned(&["(lambda ((x Int) (sum Int)) (+ x sum))"]);
    for (all, [map, filter, fold]) in
        [(sets, ["set.map", "set.filter", "set.fold"]), (bags, ["bag.map", "bag.filter", "bag.fold"])]
    {
        add(cases, Cvc5, map, &[&halve, all]);
        add(cases, Cvc5, filter, &[&is_odd, all]);
        add(cases, Cvc5, fold, &[&sum, &numbers[..1], all]);
    }
}

pub fn relations_and_tables(cases: &mut Cases) {
    let pairs = &Vec::from_iter((0..9).map(|number| format!("(tuple {} {})", number / 3, number % 3)))[..];
    add(cases, Cvc5, "(_ tuple.select 1) (_ tuple.project 1 0 1)", &[pairs]);
    let empty = "(as set.empty (Set (Tuple Int Int)))";
    let relations = &collections(cases, empty, "set.union", &each("(set.singleton $)", pairs))[..];
    add(cases, Cvc5, "rel.join rel.product", &[relations, relations]);
    add(cases, Cvc5, "rel.transpose rel.tclosure (_ rel.project 1) (_ rel.group 0)", &[relations]);
    let empty = "(as bag.empty (Bag (Tuple Int Int)))";
    let tables = &collections(cases, empty, "bag.union_disjoint", &each("(bag $ 2)", pairs))[..];
    add(cases, Cvc5, "table.product (_ table.join 1 0)", &[tables, tables]);
    add(cases, Cvc5, "(_ table.project 1) (_ table.group 0)", &[tables]);
}
