//! UnicodeStrings.

use fastrand::Rng;

use super::cases::{Case, Cases, application, owned, product};
use super::solver::Solver;

/// All strings over `a` and `b` up to a length, without quotes.
fn short_strings(most: usize) -> Vec<String> {
    let letters = owned(&["a", "b"]);
    (0..=most).flat_map(|length| product(&vec![&letters[..]; length])).map(|word| word.concat()).collect()
}

fn quoted(words: &[String]) -> Vec<String> {
    words.iter().map(|word| format!("\"{word}\"")).collect()
}

pub fn functions(cases: &mut Cases) {
    let odd = [
        "0",
        "9",
        "/",
        ":",
        "007",
        "-1",
        "1a",
        "18446744073709551616",
        "\"\"",
        "\\u{0}",
        "\\u00e9",
        "\\u{2FFFF}",
        "\\u{d800}a",
    ];
    let values = &quoted(&[short_strings(2), owned(&["aaa", "abab", "aabaaab"]), owned(&odd)].concat())[..];
    let integers = &owned(&[
        "(- 1)",
        "0",
        "1",
        "2",
        "3",
        "7",
        "8",
        "196607",
        "196608",
        "18446744073709551617",
        "(- 18446744073709551615)",
    ])[..];
    let (singles, pairs) = (product(&[values]), product(&[values; 2]));
    for (variant, name) in [
        ("StrLen", "str.len"),
        ("StrIsDigit", "str.is_digit"),
        ("StrToCode", "str.to_code"),
        ("StrToInt", "str.to_int"),
    ] {
        cases.apply(variant, name, &singles);
    }
    // None of these is an escape sequence, but for the end of the last.
    let unescaped = [
        "\\",
        "\\n",
        "\\u",
        "\\u2CA",
        "\\u2CXA",
        "\\u{}",
        "\\u{ACG}",
        "\\u{30000}",
        "\\u{000041}",
        "\\u{41",
        "\\u\\u{41}",
    ];
    let lengths = unescaped.iter().zip([1, 2, 2, 5, 6, 4, 7, 9, 10, 5, 3]);
    cases.add(
        "StrLen",
        lengths.map(|(text, length)| Case::defined(format!("(str.len \"{text}\")"), length.to_string())),
    );
    for (variant, name) in [
        ("StrConcat", "str.++"),
        ("StrPrefixOf", "str.prefixof"),
        ("StrSuffixOf", "str.suffixof"),
        ("StrContains", "str.contains"),
    ] {
        cases.apply(variant, name, &pairs);
    }
    let triples = cases.sample(&[values; 3], 100);
    cases.apply("StrConcat", "str.++", &triples);
    for (variant, name) in [("StrLt", "str.<"), ("StrLe", "str.<=")] {
        cases.apply(variant, name, &pairs);
        let chain = |triple: &[&str]| {
            format!("(and {} {})", application(name, &triple[..2]), application(name, &triple[1..]))
        };
        cases.add(
            variant,
            triples.iter().map(|triple| Case::defined(application(name, triple), chain(triple))),
        );
    }
    cases.apply("StrFromCode", "str.from_code", &product(&[integers]));
    cases.apply("StrFromInt", "str.from_int", &product(&[integers]));
    cases.apply("StrAt", "str.at", &product(&[values, integers]));
    cases.apply(
        "StrSubstr",
        "str.substr",
        &product(&[&owned(&["\"\"", "\"a\"", "\"abc\\u{100}efg\""]), integers, integers]),
    );
    cases.apply("StrIndexOf", "str.indexof", &product(&[&values[..10], &values[..5], &integers[..9]]));
    // z3 4.8.12 does not evaluate a search from an enormous index, nor any `replace` but the plain one.
    cases
        .apply("StrIndexOf", "str.indexof", &product(&[&values[..3], &values[..3], &integers[9..]]))
        .only(Solver::Cvc5);

    let (texts, parts) = (quoted(&short_strings(6)), quoted(&short_strings(4)));
    let mut searches = cases.sample(&[&texts, &parts, &integers[1..4]], 400);
    cases.apply("StrIndexOf", "str.indexof", &searches);
    searches = [
        product(&[&values[..10], &values[..10], &values[..3]]),
        cases.sample(&[&texts, &parts[..15], &values[..5]], 300),
    ]
    .concat();
    cases.apply("StrReplace", "str.replace", &searches);
    cases.apply("StrReplaceAll", "str.replace_all", &searches).only(Solver::Cvc5);
}

const OPERATORS: [(&str, &str, usize); 16] = [
    ("ReConcat", "re.++", 2),
    ("ReConcat", "re.++", 3),
    ("ReUnion", "re.union", 2),
    ("ReUnion", "re.union", 3),
    ("ReInter", "re.inter", 2),
    ("ReDiff", "re.diff", 2),
    ("ReDiff", "re.diff", 3),
    ("ReStar", "re.*", 1),
    ("RePlus", "re.+", 1),
    ("ReOpt", "re.opt", 1),
    ("ReComp", "re.comp", 1),
    ("RePower", "(_ re.^ 2)", 1),
    ("ReLoop", "(_ re.loop 0 2)", 1),
    ("ReLoop", "(_ re.loop 2 3)", 1),
    ("ReLoop", "(_ re.loop 1 9)", 1),
    ("ReLoop", "(_ re.loop 3 2)", 1),
];

const LEAVES: [(&str, &str); 12] = [
    ("ReNone", "re.none"),
    ("ReAll", "re.all"),
    ("ReAllChar", "re.allchar"),
    ("StrToRe", "(str.to_re \"\")"),
    ("StrToRe", "(str.to_re \"a\")"),
    ("StrToRe", "(str.to_re \"b\")"),
    ("StrToRe", "(str.to_re \"ab\")"),
    ("StrToRe", "(str.to_re \"aa\")"),
    ("ReRange", "(re.range \"a\" \"b\")"),
    ("ReRange", "(re.range \"b\" \"z\")"),
    ("ReRange", "(re.range \"b\" \"a\")"),
    ("ReRange", "(re.range \"\\u{0}\" \"a\")"),
];

fn random_application(rng: &mut Rng, (_, name, arity): (&str, &str, usize), depth: usize) -> String {
    let mut operand = || match rng.usize(..=depth) {
        0 => LEAVES[rng.usize(..LEAVES.len())].1.to_owned(),
        _ => {
            let operator = OPERATORS[rng.usize(..OPERATORS.len())];
            random_application(rng, operator, depth - 1)
        }
    };
    format!("({name} {})", Vec::from_iter((0..arity).map(|_| operand())).join(" "))
}

/// cvc5 1.0.3 takes the difference of two ranges to be empty, even that of `a` to `c` and `x` to `z`.
fn misleads_cvc5(expression: &str) -> bool {
    expression.matches("re.range").count() > 1
        && (expression.contains("re.diff") || expression.contains("re.comp"))
}

pub fn expressions(cases: &mut Cases) {
    let words =
        &quoted(&[short_strings(3), owned(&["aaaa", "ababab", "aabaaab", "c", "\\u{2ffff}"])].concat())[..];
    for (variant, leaf) in LEAVES {
        cases.apply(variant, "str.in_re", &product(&[words, &owned(&[leaf])]));
    }
    // Unless both bounds are single characters, the language is empty.
    for bounds in ["\"\" \"b\"", "\"a\" \"\"", "\"aa\" \"b\"", "\"a\" \"bb\""] {
        let case = |word| {
            Case::defined(
                format!("(str.in_re {word} (re.range {bounds}))"),
                format!("(str.in_re {word} re.none)"),
            )
        };
        cases.add("ReRange", words.iter().map(case));
    }
    // cvc5 1.0.3 takes the zeroth power of `re.all` for `re.all`. The standard says that it is the empty word.
    let powers = LEAVES.map(|(_, leaf)| format!("((_ re.^ 0) {leaf})"));
    cases.apply("RePower", "str.in_re", &product(&[&words[..3], &powers])).only(Solver::Z3);
    let mut all = Vec::new();
    for operator in OPERATORS {
        let expressions =
            Vec::from_iter((0..12).map(|index| random_application(&mut cases.rng, operator, index % 3)));
        let tuples = cases.sample(&[words, &expressions], 120);
        let (for_z3, for_both): (Vec<_>, Vec<_>) =
            tuples.into_iter().partition(|tuple| misleads_cvc5(tuple[1]));
        cases.apply(operator.0, "str.in_re", &for_both);
        cases.apply(operator.0, "str.in_re", &for_z3).only(Solver::Z3);
        all.extend(expressions.into_iter().filter(|expression| !misleads_cvc5(expression)));
    }
    let tuples = cases.sample(&[words, &all], 200);
    cases.apply("StrInRe", "str.in_re", &tuples);
    let replacements = owned(&["\"\"", "\"X\"", "\"ab\""]);
    let tuples = cases.sample(&[words, &all, &replacements], 600);
    cases.apply("StrReplaceRe", "str.replace_re", &tuples).only(Solver::Cvc5);
    cases.apply("StrReplaceReAll", "str.replace_re_all", &tuples).only(Solver::Cvc5);

    // Solvers do not evaluate equality of languages. These are laws, and equations that one word refutes.
    let mut equations = Vec::new();
    for tuple in cases.sample(&[&all, &all, words], 40) {
        let (r, s, word) = (tuple[0], tuple[1], tuple[2]);
        let laws = [
            format!("(= (re.* (re.union {r} {s})) (re.* (re.++ (re.* {r}) (re.* {s}))))"),
            format!("(= (re.comp (re.inter {r} {s})) (re.union (re.comp {r}) (re.comp {s})))"),
            format!("(= (re.++ {r} (re.* (re.++ {s} {r}))) (re.++ (re.* (re.++ {r} {s})) {r}))"),
        ];
        equations.extend(laws.map(|law| Case::defined(law, "true".to_owned())));
        equations.push(Case::defined(
            format!("(= {r} (re.union {r} (str.to_re {word})))"),
            format!("(str.in_re {word} {r})"),
        ));
    }
    cases.add("Equal", equations);
}
