//! Random formulas that `dl-eval` can decide, and random models for them.
//!
//! Variables take the names of constants and of each other, and subterms recur, so that a capture changes a value.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sort {
    Bool,
    Int,
    Real,
    Word,
    Text,
    List,
    Float,
    Table,
}

use Sort::*;

/// Each sort with the letter of its constants, its name, and its literals.
const SORTS: [(Sort, char, &str, &[&str]); 8] = [
    (Bool, 'p', "Bool", &["true", "false"]),
    (Int, 'i', "Int", &["0", "1", "2", "7", "(- 3)"]),
    (Real, 'r', "Real", &["0.0", "1.5", "(- 2.0)", "(/ 1.0 3.0)"]),
    (Word, 'w', "(_ BitVec 2)", &["#b00", "#b01", "#b10", "#b11"]),
    (Text, 's', "String", &[r#""""#, r#""a""#, r#""\u{5c}""#, r#""u{61}""b""#]),
    (List, 'l', "List", &["nil", "(cons 1 nil)", "(cons 2 (cons 0 nil))"]),
    (
        Float,
        'f',
        "(_ FloatingPoint 3 4)",
        &["(_ -zero 3 4)", "(fp #b0 #b011 #b101)", "(fp #b1 #b000 #b011)", "(fp #b0 #b110 #b111)"],
    ),
    (Table, 't', "(Array Bool Int)", &[]),
];

/// A capital stands for a term: the letter of its sort, or `X` for one sort of any kind.
const FORMS: &[(Sort, &[&str])] = &[
    (
        Bool,
        &[
            "(not P)",
            "(and P P P)",
            "(or P P)",
            "(=> P P P)",
            "(=> P P)",
            "(xor P P P)",
            "(= P P)",
            "(= X X)",
            "(distinct X X X)",
            "(= X X X)",
            "(< I I)",
            "(<= I I I)",
            "(> R R)",
            "(bvult W W)",
            "(str.< S S)",
            "(fp.lt F F)",
            "(fp.isNegative F)",
            "((_ is nil) L)",
            "((_ divisible 2) I)",
            "(every P)",
            "(flag I)",
        ],
    ),
    (
        Int,
        &[
            "(+ I I I)",
            "(- I I)",
            "(* I I)",
            "(- I)",
            "(abs I)",
            "(div I 2)",
            "(mod I 3)",
            "(** I 2)",
            "(to_int R)",
            "(str.len S)",
            "(str.indexof S S I)",
            "(select T P)",
            "(gap I I)",
            "(twice I)",
            "(size L)",
            "three",
        ],
    ),
    (Real, &["(+ R R)", "(* R R)", "(- R)", "(/ R 4.0)", "(to_real I)"]),
    (Word, &["(bvadd W W W)", "(bvsub W W)", "(bvmul W W)", "(bvudiv W W)", "(bvnand W W)", "(bvshl W W)"]),
    (Text, &["(str.++ S S)", "(str.at S I)", "(str.from_int I)"]),
    (List, &["(cons I L)"]),
    (
        Float,
        &["(fp.add RNE F F)", "(fp.mul RTZ F F)", "(fp.fma RNE F F F)", "(fp.sub RTP F F)", "(fp.neg F)"],
    ),
    (Table, &["(store T P I)"]),
];

const DEFINITIONS: &str = "
(declare-sort-parameter A)
(declare-const idle Int)
(define-fun spare () Int idle)
(define-fun three () Int (+ i0 3))
(define-fun gap ((i1 Int) (i0 Int)) Int (let ((d (- i1 i0))) (- d three)))
(define-fun twice ((i0 Int)) Int (gap i0 (- i0)))
(define-fun every ((p1 Bool)) Bool (forall ((p0 Bool)) (or p0 p1)))
(define-fun pick ((c Bool) (x A) (y A)) A (ite c x y))
(define-fun-rec size ((l List)) Int (match l ((nil 0) ((cons h t) (+ 1 (size t))))))
(define-fun flag ((n Int)) Bool (exists ((w0 (_ BitVec 2))) (and (= w0 w1) (< (twice n) i1))))
";

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

pub struct Generator {
    rng: Rng,
    /// The subterms of the formula so far. Every name is a constant too, so each fits anywhere.
    earlier: Vec<(Sort, String)>,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator { rng: Rng::with_seed(seed), earlier: Vec::new() }
    }

    fn name(&mut self, sort: Sort) -> String {
        format!("{}{}", SORTS[sort as usize].1, self.rng.usize(..2))
    }

    fn fill(&mut self, form: &str, depth: usize) -> String {
        let any = pick(&mut self.rng, &SORTS).0;
        let words = form.split_inclusive([' ', ')']).map(|word| {
            let letter = word.trim_end_matches([' ', ')']);
            let sort =
                SORTS.iter().find(|row| row.1.to_ascii_uppercase().to_string() == letter).map(|row| row.0);
            match sort.or((letter == "X").then_some(any)) {
                Some(sort) => self.term(sort, depth) + &word[1..],
                None => word.to_owned(),
            }
        });
        words.collect()
    }

    fn term(&mut self, sort: Sort, depth: usize) -> String {
        let (_, letter, _, literals) = SORTS[sort as usize];
        let own = letter.to_ascii_uppercase();
        if depth == 0 || self.rng.usize(..8) == 0 {
            let is_literal = !literals.is_empty() && self.rng.bool();
            return if is_literal { pick(&mut self.rng, literals).to_owned() } else { self.name(sort) };
        }
        let earlier: Vec<&String> = self.earlier.iter().filter(|it| it.0 == sort).map(|it| &it.1).collect();
        let form = match self.rng.usize(..14) {
            0..2 if !earlier.is_empty() => return pick(&mut self.rng, &earlier).clone(),
            2..5 => {
                let (other, mut letters) = (pick(&mut self.rng, &[sort, Int, Bool]), [0, 1]);
                self.rng.shuffle(&mut letters);
                let small = SORTS[other as usize].1;
                let binding = |index: &usize| format!("({small}{index} {})", small.to_ascii_uppercase());
                format!(
                    "(let ({}) {own})",
                    letters[self.rng.usize(..2)..].iter().map(binding).collect::<String>()
                )
            }
            5 => format!("({} P {own} {own})", pick(&mut self.rng, &["ite", "ite", "pick"])),
            6 => format!("(match L ((nil {own}) ((cons {} {}) {own})))", self.name(Int), self.name(List)),
            7 | 8 if sort == Bool => {
                let (binder, bound) =
                    (pick(&mut self.rng, &["forall", "exists"]), pick(&mut self.rng, &[Bool, Word]));
                format!("({binder} (({} {})) P)", self.name(bound), SORTS[bound as usize].2)
            }
            _ => pick(&mut self.rng, FORMS[sort as usize].1).to_owned(),
        };
        let term = self.fill(&form, depth - 1);
        self.earlier.push((sort, term.clone()));
        term
    }

    /// A script with a formula in a scope of its own for each query.
    pub fn script(&mut self, queries: usize) -> String {
        let mut script =
            "(set-logic ALL)\n(declare-datatype List ((nil) (cons (hd Int) (tl List))))\n".to_owned();
        for (_, letter, sort, _) in SORTS {
            script += &format!("(declare-const {letter}0 {sort}) (declare-const {letter}1 {sort})\n");
        }
        script += DEFINITIONS;
        for _ in 0..queries {
            self.earlier.clear();
            script += &format!("(push 1)\n(assert {})\n(check-sat)\n(pop 1)\n", self.term(Bool, 4));
        }
        script
    }

    /// The name, the sort and a value of each constant that formulas have.
    pub fn model(&mut self) -> Vec<(String, &'static str, String)> {
        let constants = SORTS.iter().flat_map(|row| [(row, 0), (row, 1)]);
        let mut value = |literals: &[&str]| match literals {
            [] => format!(
                "(store ((as const (Array Bool Int)) {}) true {})",
                self.rng.u8(..3),
                self.rng.u8(..3)
            ),
            _ => pick(&mut self.rng, literals).to_owned(),
        };
        constants
            .map(|(&(_, letter, sort, literals), index)| (format!("{letter}{index}"), sort, value(literals)))
            .collect()
    }
}
