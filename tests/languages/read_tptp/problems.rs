//! Seeded problems, and one with every construct.

use fastrand::Rng;

pub const EVERY_CONSTRUCT: &str = r#"
cnf(1, axiom, p(X, 2) | ~ q | 'A b' != "c", inference(r, [status(thm)], [a:[bind(X, $fot(a))]])).
fof(a, plain-sub, ! [X, Y] : ? [Z] : ((p(X, Y) <= q) <~> (p(Z, -1/2) ~& ([q] --> [q, $false])))).
tff(l, type, list: $tType > $tType).
tff(c, type, cons: !> [A: $tType] : ((A * list(A)) > list(A))).
tff(o, type, "d": list($int)).
tcf(t, axiom, ! [L: list($int)] : cons($int, 1, L) != L | q).
tff(p, axiom, ! [A: $tType, X: A, L: list(A)] : cons(A, X, L) != L).
tff(r, axiom, ! [R: $rat, X: $real] : ($is_int($round(R)) & $less($remainder_t(X, X), 1.5e-3) & $is_rat(R))).
tff(e, axiom, $let([x: $int, y: $o, f: $i > $i], [[x, y] := [1, q], f(X) := X], $ite(y, f(a) = a, $distinct(x)))).
thf(h, type, h: ($i > $o) > $i > $o).
thf(i, axiom, (h @ (p @ a)) = (^ [X: $i] : (?? @ $i @ ((=) @ X)))).
thf(j, conjecture, ! [A: $tType, P: A > $o] : (P @ (@+ [X: A] : (P @ X)))).
thf(k, conjecture, h @ (h @ ((!=) @ a)) @ (@@- @ $i @ (p @ a))).
"#;

fn term(rng: &mut Rng, variables: usize) -> String {
    match rng.usize(..4 + 2 * variables.min(1)) {
        index @ 0..4 => ["a", "'B c'", "\"one\"", "\"two\""][index].to_owned(),
        _ => format!("X{}", rng.usize(..variables)),
    }
}

fn atom(rng: &mut Rng, variables: usize) -> String {
    match rng.usize(..4) {
        0 => "q".to_owned(),
        1 => format!("{} {} {}", term(rng, variables), ["=", "!="][rng.usize(..2)], term(rng, variables)),
        _ => format!("p({})", term(rng, variables)),
    }
}

fn formula(rng: &mut Rng, depth: u32, variables: usize) -> String {
    const CONNECTIVES: [&str; 8] = ["&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&"];
    match if depth == 0 { 0 } else { rng.usize(..6) } {
        0 => atom(rng, variables),
        1 => format!("~ ({})", formula(rng, depth - 1, variables)),
        2 => format!(
            "{} [X{variables}] : ({})",
            ["!", "?"][rng.usize(..2)],
            formula(rng, depth - 1, variables + 1)
        ),
        _ => {
            let [left, right] = [(); 2].map(|()| formula(rng, depth - 1, variables));
            format!("(({left}) {} ({right}))", CONNECTIVES[rng.usize(..8)])
        }
    }
}

/// A monadic problem with no function, which provers decide at once.
pub fn first_order(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let clause = format!("cnf(c, axiom, {} | ~ p({})).\n", atom(rng, 2), term(rng, 2));
    let roles = ["axiom", "hypothesis", "conjecture"];
    let annotated = |role| format!("fof({role}_1, {role}, {}).\n", formula(rng, 3, 0));
    clause + &roles.map(annotated).concat()
}

pub fn clauses(seed: u64, variables: i32, count: usize) -> Vec<[i32; 3]> {
    let rng = &mut Rng::with_seed(seed);
    (0..count).map(|_| [(); 3].map(|()| rng.i32(1..=variables) * if rng.bool() { 1 } else { -1 })).collect()
}

pub fn dimacs(variables: i32, clauses: &[[i32; 3]]) -> String {
    let header = format!("p cnf {variables} {}\n", clauses.len());
    clauses.iter().fold(header, |text, [a, b, c]| text + &format!("{a} {b} {c} 0\n"))
}
