//! Seeded scripts that are strictly valid under `ALL`, with awkward names and one `check-sat`.
//!
//! Each seed takes its own few theories, so that the minimal logics vary.

use fastrand::Rng;

const NAMES: &[&str] = &[
    "x",
    "y",
    "X",
    "f",
    "|a b|",
    "|assert|",
    "|1st|",
    "$sum",
    "$i",
    "|it's|",
    "|caf\u{e9}|",
    "|say \"hi\"|",
    "%c",
    "a.b",
    "|(|",
    "|;|",
    "x_1",
    "x!1",
    "?v",
    "|p,q|",
    "|:k|",
    "|#b0|",
    "_y",
    "|two\nlines|",
    "tff",
    "Pair",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sort {
    Bool,
    Int,
    Real,
    Free,
    Array,
    List,
    BitVec,
    Float,
    String,
}

struct Symbol {
    name: String,
    arguments: Vec<Sort>,
    result: Sort,
}

struct Generator {
    rng: Rng,
    sorts: Vec<Sort>,
    has_quantifiers: bool,
    is_linear: bool,
    /// The variables in scope come last, and hide the earlier symbols of their names.
    symbols: Vec<Symbol>,
    unused_names: Vec<&'static str>,
}

pub fn script(seed: u64) -> Vec<u8> {
    use Sort::*;
    generate(seed, &[Int, Int, Real, Free, Array, List, BitVec, Float, String])
}

/// Like [`script`], without the theories that TPTP does not have.
pub fn script_for_tptp(seed: u64) -> Vec<u8> {
    use Sort::*;
    generate(seed, &[Int, Real, Free, Array, List])
}

fn generate(seed: u64, theories: &[Sort]) -> Vec<u8> {
    let mut rng = Rng::with_seed(seed);
    let mut sorts = vec![Sort::Bool];
    sorts.extend(theories.iter().filter(|_| rng.u8(..4) == 0));
    if sorts.iter().any(|sort| matches!(sort, Sort::Array | Sort::List | Sort::String)) {
        sorts.push(Sort::Int);
    }
    let mut unused_names = NAMES.to_vec();
    rng.shuffle(&mut unused_names);
    let (has_quantifiers, is_linear) = (rng.u8(..4) == 0, rng.u8(..4) > 0);
    Generator { rng, sorts, has_quantifiers, is_linear, symbols: Vec::new(), unused_names }
        .script()
        .into_bytes()
}

impl Sort {
    fn spelling(self) -> &'static str {
        match self {
            Sort::Bool => "Bool",
            Sort::Int => "Int",
            Sort::Real => "Real",
            Sort::Free => "|the sort|",
            Sort::Array => "Table",
            Sort::List => "(Lst Int)",
            Sort::BitVec => "(_ BitVec 4)",
            Sort::Float => "(_ FloatingPoint 3 5)",
            Sort::String => "String",
        }
    }
}

impl Generator {
    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())]
    }

    fn sort(&mut self) -> Sort {
        self.sorts[self.rng.usize(..self.sorts.len())]
    }

    fn script(&mut self) -> String {
        let mut text = String::from("(set-info :smt-lib-version 2.6)\n(set-logic ALL)\n");
        for (sort, declaration) in [
            (Sort::Free, "(declare-sort |the sort| 0)\n"),
            (Sort::Array, "(define-sort Table () (Array Int Int))\n"),
            (
                Sort::List,
                "(declare-datatypes ((Lst 1)) ((par (T) ((none) (more (one T) (rest (Lst T)))))))\n",
            ),
        ] {
            text += if self.sorts.contains(&sort) { declaration } else { "" };
        }
        for sort in self.sorts.clone() {
            text += &self.declare(Vec::new(), sort);
        }
        for _ in 0..self.rng.usize(..4) {
            let (arguments, result) = ((0..self.rng.usize(..3)).map(|_| self.sort()).collect(), self.sort());
            text += &if self.rng.bool() {
                self.declare(arguments, result)
            } else {
                self.define(arguments, result)
            };
        }
        for index in 0..self.rng.usize(1..4) {
            let depth = self.rng.u32(1..5);
            let formula = self.term(Sort::Bool, depth);
            text += &match self.rng.u8(..6) {
                0 => format!("(assert (! {formula} :named |label {index}|))\n"),
                _ => format!("(assert {formula})\n"),
            };
        }
        text + "(check-sat)\n"
    }

    fn declare(&mut self, arguments: Vec<Sort>, result: Sort) -> String {
        let name = self.unused_names.pop().unwrap().to_owned();
        let spelt: Vec<&str> = arguments.iter().map(|sort| sort.spelling()).collect();
        let command = format!("(declare-fun {name} ({}) {})\n", spelt.join(" "), result.spelling());
        self.symbols.push(Symbol { name, arguments, result });
        command
    }

    fn define(&mut self, arguments: Vec<Sort>, result: Sort) -> String {
        let name = self.unused_names.pop().unwrap().to_owned();
        let (variables, body) = self.under(&arguments, result, 2);
        let variables: Vec<String> = variables
            .iter()
            .zip(&arguments)
            .map(|(name, sort)| format!("({name} {})", sort.spelling()))
            .collect();
        let command = format!("(define-fun {name} ({}) {} {body})\n", variables.join(" "), result.spelling());
        self.symbols.push(Symbol { name, arguments, result });
        command
    }

    /// A term under new variables, whose names differ and may shadow others.
    fn under(&mut self, variables: &[Sort], sort: Sort, depth: u32) -> (Vec<&'static str>, String) {
        let names = self.rng.choose_multiple(NAMES.iter().copied(), variables.len());
        let outer = self.symbols.len();
        let variable = |(name, &result): (&&str, &Sort)| Symbol {
            name: (*name).to_owned(),
            arguments: Vec::new(),
            result,
        };
        self.symbols.extend(names.iter().zip(variables).map(variable));
        // These have no literal, so one of their constants must stay visible.
        let is_starved = [Sort::Free, Sort::Array]
            .into_iter()
            .any(|sort| self.sorts.contains(&sort) && self.visible(sort, false).is_empty());
        let body = (!is_starved).then(|| self.term(sort, depth));
        self.symbols.truncate(outer);
        body.map_or_else(|| self.under(variables, sort, depth), |body| (names, body))
    }

    fn visible(&self, sort: Sort, with_arguments: bool) -> Vec<usize> {
        let is_hidden = |index: usize| {
            self.symbols[index + 1..].iter().any(|later| later.name == self.symbols[index].name)
        };
        let fits = |symbol: &Symbol| symbol.result == sort && symbol.arguments.is_empty() != with_arguments;
        (0..self.symbols.len()).filter(|&index| fits(&self.symbols[index]) && !is_hidden(index)).collect()
    }

    fn leaf(&mut self, sort: Sort) -> String {
        let constants = self.visible(sort, false);
        let literals: &[&str] = match sort {
            Sort::Bool => &["true", "false"],
            Sort::Int => &["0", "1", "2", "(- 3)", "7"],
            Sort::Real => &["0.0", "1.5", "(- 2.0)", "(/ 1 3)"],
            Sort::List => &["(as none (Lst Int))"],
            Sort::BitVec => &["#b0101", "#xf", "(_ bv0 4)"],
            Sort::Float => &["(_ NaN 3 5)", "(_ -zero 3 5)", "(fp #b0 #b011 #b1000)"],
            Sort::String => &["\"\"", "\"a\"\"b\"", "\"\\u{e9};|\""],
            Sort::Free | Sort::Array => &[],
        };
        if constants.is_empty() || (!literals.is_empty() && self.rng.u8(..4) == 0) {
            return self.pick(literals).to_owned();
        }
        let index = self.pick(&constants);
        self.symbols[index].name.clone()
    }

    fn term(&mut self, sort: Sort, depth: u32) -> String {
        if depth == 0 {
            return self.leaf(sort);
        }
        let functions = self.visible(sort, true);
        match self.rng.u8(..14) {
            0 => self.fill("(ite B = =)", sort, depth),
            1 => {
                let sorts: Vec<Sort> = (0..self.rng.usize(1..3)).map(|_| self.sort()).collect();
                let values: Vec<String> = sorts.iter().map(|&sort| self.term(sort, depth - 1)).collect();
                let (names, body) = self.under(&sorts, sort, depth - 1);
                let bindings: Vec<String> =
                    names.iter().zip(values).map(|(name, value)| format!("({name} {value})")).collect();
                format!("(let ({}) {body})", bindings.join(" "))
            }
            2 if self.sorts.contains(&Sort::List) => {
                let (list, empty) = (self.term(Sort::List, depth - 1), self.term(sort, depth - 1));
                let (names, body) = self.under(&[Sort::Int, Sort::List], sort, depth - 1);
                format!("(match {list} ((none {empty}) ((more {}) {body})))", names.join(" "))
            }
            3 | 4 if sort == Sort::Bool && self.has_quantifiers => {
                let (quantifier, bound) = (self.pick(&["forall", "exists"]), self.sort());
                let (names, body) = self.under(&[bound], sort, depth - 1);
                format!("({quantifier} (({} {})) {body})", names[0], bound.spelling())
            }
            5..=7 if !functions.is_empty() => {
                let index = self.pick(&functions);
                let arguments: Vec<String> = self.symbols[index]
                    .arguments
                    .clone()
                    .into_iter()
                    .map(|sort| self.term(sort, depth - 1))
                    .collect();
                format!("({} {})", self.symbols[index].name, arguments.join(" "))
            }
            _ => self.application(sort, depth),
        }
    }

    fn application(&mut self, sort: Sort, depth: u32) -> String {
        let (linear, others): (&[&str], &[&str]) = match sort {
            Sort::Bool => (
                &[
                    "(not B)",
                    "(and B B B)",
                    "(or B B)",
                    "(=> B B B)",
                    "(xor B B)",
                    "(= B B)",
                    "(< I I)",
                    "(<= I I I)",
                    "(>= (- I I) 2)",
                    "(= I I)",
                    "(distinct I I I)",
                    "(> R R)",
                    "(<= (- R R) 1)",
                    "(= R R)",
                    "(< I R)",
                    "(= U U)",
                    "(distinct U U U)",
                    "(= A A)",
                    "((_ is more) L)",
                    "(= L L)",
                    "(bvult V V)",
                    "(= V V)",
                    "(fp.leq F F)",
                    "(fp.isNaN F)",
                    "(str.prefixof S S)",
                    "(str.in_re S (re.* (str.to_re \"a\")))",
                ],
                &["(is_int (+ R I))"],
            ),
            Sort::Int => (
                &[
                    "(+ I I)",
                    "(- I I I)",
                    "(- I)",
                    "(* 2 I)",
                    "(select A I)",
                    "(one L)",
                    "(str.len S)",
                    "(to_int R)",
                ],
                &["(* I I)", "(div I I)", "(mod I (- 3))", "(div I 2)", "(abs I)"],
            ),
            Sort::Real => (
                &["(+ R R)", "(- R)", "(* R 0.5)", "(+ R 1)", "(to_real I)"],
                &["(* R R)", "(/ R R)", "(/ R 2.0)"],
            ),
            Sort::Free => return self.leaf(sort),
            Sort::Array => (&["(store A I I)"], &[]),
            Sort::List => (&["(more I L)", "(rest L)"], &[]),
            Sort::BitVec => (
                &["(bvadd V V V)", "(bvnot V)", "((_ extract 5 2) (concat V V))", "((_ rotate_left 1) V)"],
                &[],
            ),
            Sort::Float => (&["(fp.add RNE F F)", "(fp.neg F)"], &[]),
            Sort::String => (&["(str.++ S S)", "(str.at S I)"], &[]),
        };
        let has_sorts = |template: &&str| {
            template.split([' ', ')']).filter_map(hole).all(|sort| self.sorts.contains(&sort))
        };
        let templates: Vec<&str> = linear
            .iter()
            .chain(if self.is_linear { &[] } else { others })
            .copied()
            .filter(has_sorts)
            .collect();
        let template = self.pick(&templates);
        self.fill(template, sort, depth)
    }

    /// Puts a term in each hole of `template`. After the operator, `=` is a hole of the sort `own`.
    fn fill(&mut self, template: &str, own: Sort, depth: u32) -> String {
        let word = |word: &str| {
            let (name, closers) = word.split_at(word.trim_end_matches(')').len());
            let sort = if name == "=" { Some(own) } else { hole(name) };
            let below = self.rng.u32(..depth);
            sort.map_or_else(|| word.to_owned(), |sort| self.term(sort, below) + closers)
        };
        template.split(' ').map(word).collect::<Vec<String>>().join(" ")
    }
}

fn hole(name: &str) -> Option<Sort> {
    use Sort::*;
    let holes = [
        ("B", Bool),
        ("I", Int),
        ("R", Real),
        ("U", Free),
        ("A", Array),
        ("L", List),
        ("V", BitVec),
        ("F", Float),
        ("S", String),
    ];
    holes.into_iter().find(|(letter, _)| *letter == name).map(|(_, sort)| sort)
}
