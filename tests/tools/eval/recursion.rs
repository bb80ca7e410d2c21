//! Which recursive definitions are shown to have a solution.

use super::run;

const DECLARATIONS: &str = "(set-logic ALL)(declare-datatype L ((nil) (cons (head Int) (tail L))))
    (declare-datatype T ((leaf) (one (only T)) (two (left T) (right T))))
    (declare-datatypes ((Rose 0) (Bed 0)) (((rose (bed Bed))) ((bare) (plant (first Rose) (others Bed)))))
    (declare-const top Int)(declare-fun width (L) Int)(declare-fun edge (Int Int) Bool)";

#[track_caller]
fn check(definitions: &[impl AsRef<str>], is_shown: bool) {
    for definition in definitions.iter().map(AsRef::as_ref) {
        let script = format!("{DECLARATIONS}\n({definition})(check-sat)");
        let outcome = run(
            "dl-eval --warn=-shadowing,-unused-term-var --report short --model m.rsmt2 p.smt2",
            &script,
            "sat ()",
        );
        if is_shown {
            assert_eq!(
                (outcome.status, &*outcome.text(), &*outcome.stderr),
                (0, "valid\n", ""),
                "{definition:.300}"
            );
        } else {
            let is_doubted =
                outcome.stderr.starts_with("p.smt2:5:1: warning") && outcome.stderr.contains("solution");
            assert_eq!((outcome.status, &*outcome.text()), (10, "unknown\n"), "{definition}");
            assert!(is_doubted, "{definition}: {}", outcome.stderr);
        }
    }
}

#[test]
fn structural_descent() {
    let definitions = [
        "define-fun-rec f ((n Int)) Int (+ n 1)",
        "define-fun-rec f ((l L)) Int (match l ((nil 0) ((cons h t) (+ 1 (f t)))))",
        "define-fun-rec f ((l L)) L (match l ((nil l) (other (cons 0 (f (tail other))))))",
        "define-fun-rec f ((l L)) Int (ite (= nil l) 0 (let ((t (tail l))) (+ 1 (f t))))",
        "define-fun-rec f ((l L)) L (ite (or (= l nil) ((_ is nil) (tail l))) l (cons 0 (f (tail (tail l)))))",
        "define-fun-rec f ((t T)) Bool (=> ((_ is two) t) (f (left t)) (f (right t)))",
        "define-fun-rec f ((t T)) T (ite ((_ is leaf) t) t (ite ((_ is one) t) t (one (f (left t)))))",
        "define-fun-rec f ((a L) (b L)) L (match a ((nil b) ((cons h t) (cons h (f b t)))))",
        "define-fun-rec f ((a L) (b L)) L (match a ((nil b) ((cons x s) (match b ((nil a)
            ((cons y t) (ite (< x y) (cons x (f s b)) (cons y (f (cons x s) t)))))))))",
        "define-funs-rec ((f ((r Rose)) Int) (g ((b Bed)) Int))
            ((+ 1 (g (bed r))) (ite (= b bare) 0 (+ (f (first b)) (g (others b)))))",
    ];
    check(&definitions, true);
}

#[test]
fn an_integer_that_moves_toward_its_bound() {
    let definitions = [
        "define-fun-rec f ((n Int)) Int (ite (< n 2) n (+ (f (- n 1)) (f (- n 2))))",
        "define-fun-rec f ((n Int)) Int (let ((m (abs (f (+ n (- 1))))) (ends (<= n (- 5)))) (ite ends 0 m))",
        "define-fun-rec f ((a Int) (n Int)) Int (ite (and (< a 9) (< 0 n)) (abs (f (* a n) (- n 1))) a)",
        "define-fun-rec f ((n Int)) Bool (and (not (f (- n 1))) (> n 0))",
        "define-fun-rec f ((i Int) (n Int)) L (ite (> i n) nil (cons i (f (+ i 1) n)))",
        "define-fun-rec f ((i Int)) Bool (=> (<= 0 i top) (not (f (+ 2 i))))",
        "define-fun-rec f ((l L) (i Int)) L (ite (< i (width l)) (cons i (f l (+ i 1))) nil)",
        "define-fun-rec f ((n Int)) L (ite (< n 0) nil (ite (= n 0) nil (cons (mod n 10) (f (div n 10)))))",
        "define-fun-rec f ((a Int) (b Int)) L (ite (<= b 0) nil (cons a (f b (mod a b))))",
        "define-fun-rec f ((a Int) (b Int)) L (ite (and (> b 0) (>= a b)) (cons a (f (- a b) b)) nil)",
        "define-fun-rec f ((a Int) (b Int)) Int
            (let ((m (div (+ a b) 2))) (ite (>= a b) a (+ (f a m) (f (+ m 1) b))))",
        "define-fun-rec f ((n Int)) Bool (forall ((k Int)) (=> (and (<= 0 k) (< k n)) (not (f k))))",
        "define-fun-rec f ((m Int) (n Int)) Int
            (ite (<= m 0) (+ n 1) (ite (<= n 0) (f (- m 1) 1) (f (- m 1) (f m (- n 1)))))",
        "define-funs-rec ((f ((n Int)) Bool) (g ((b Bool) (n Int)) Bool))
            ((and (> n 0) (not (g true n))) (or b (f (- n 1))))",
        "define-funs-rec ((f ((i Int) (n Int)) L) (g ((i Int) (n Int)) L))
            ((cons 0 (g i n)) (ite (< i n) (f (+ i 1) n) nil))",
    ];
    check(&definitions, true);
}

#[test]
fn strings_and_bit_vectors_that_shrink() {
    let definitions = [
        r#"define-fun-rec f ((s String)) String
            (ite (= s "") s (str.++ (f (str.substr s 1 (- (str.len s) 1))) (str.at s 0)))"#,
        "define-fun-rec f ((s String)) L (ite (= (str.len s) 0) nil (cons 0 (f (str.substr s 0 (- (str.len s) 1)))))",
        "define-fun-rec f ((s String) (i Int)) L (ite (< i (str.len s)) (cons i (f s (+ i 1))) nil)",
        "define-fun-rec f ((x (_ BitVec 8))) L (ite (= x #x00) nil (cons 0 (f (bvsub x #x01))))",
        "define-fun-rec f ((x (_ BitVec 8))) L (ite (bvsgt x #x00) (cons 0 (f (bvlshr x #x01))) nil)",
        "define-fun-rec f ((x (_ BitVec 64)) (y (_ BitVec 64))) L (ite (bvult x y) (cons 0 (f (bvadd x (_ bv1 64)) y)) nil)",
    ];
    check(&definitions, true);
}

#[test]
fn some_that_need_not_end() {
    let definitions = [
        "define-fun-rec f ((n Int)) Int (f (+ n 1))",
        "define-fun-rec f ((a Int) (b Int)) Int (ite (= b 0) a (let ((r (mod a b))) (f b r)))",
        "define-fun-rec f ((l L)) Int (match l ((nil 0) (other (f other))))",
        "define-fun-rec f ((n Int)) Bool (or (= n top) (exists ((m Int)) (and (edge n m) (f m))))",
        "define-fun-rec f ((n Int)) Int (ite (= n 0) 1 (* n (f (- n 1))))",
        "define-fun-rec f ((n Int)) Int (ite (= n 0) 0 (+ n (f (- n 1))))",
        "define-funs-rec ((f ((n Int)) Bool) (g ((n Int)) Bool))
            ((or (= n 0) (g (- n 1))) (and (distinct n 0) (f (- n 1))))",
    ];
    check(&definitions, true);
}

#[test]
fn a_cycle_through_a_change_of_value_has_no_solution() {
    let definitions = [
        "define-fun-rec f () Bool (not f)",
        "define-fun-rec f ((n Int)) Int (+ 1 (f n))",
        "define-fun-rec f ((n Int)) Int (ite (= (f n) 0) 1 0)",
        "define-fun-rec f ((n Int)) Bool (=> (f n) false)",
        "define-fun-rec f ((n Int)) Bool (forall ((k Int)) (=> (<= 0 k n) (not (f k))))",
        "define-fun-rec f ((n Int)) Int (let ((m (f n))) (+ m 1))",
        "define-fun-rec f ((n Int)) Int (let ((m (f n))) (ite (> n 0) (* m m m m m m m m 0) (+ m 1)))",
        "define-fun-rec f ((n Int)) Int (ite (> n 0) (+ 1 (f (- n 0))) 0)",
        "define-fun-rec f ((n Int)) Int (ite (> n 0) (+ (f n) (f (- n 1))) 1)",
        "define-fun-rec f ((n Int)) Int (ite (= n 0) 0 (+ (mod n 10) (f (div n 10))))",
        "define-fun-rec f ((n Int)) Int (ite (>= n 0) (+ 1 (f (div n 2))) 0)",
        "define-fun-rec f ((n Int)) Int (+ 1 (ite (> n 0) (f (- n 1)) (f (+ n 1))))",
        "define-fun-rec f ((n Int)) Int (let ((n 5)) (ite (> n 0) (+ 1 (f (- n 1))) 0))",
        "define-fun-rec f ((a Int) (b Int)) Int (ite (and (>= b 0) (>= a b)) (+ 1 (f (- a b) b)) 0)",
        "define-fun-rec f ((l L)) Int (match l ((nil 0) (other (+ 1 (f other)))))",
        "define-fun-rec f ((l L)) Int (match (cons 0 l) ((nil 0) ((cons h t) (+ 1 (f t)))))",
        "define-fun-rec f ((s String)) Int (+ 1 (f (str.substr s 1 (str.len s))))",
        r#"define-fun-rec f ((s String)) Int (ite (= s "a") 0 (+ 1 (f (str.substr s 1 (str.len s)))))"#,
        "define-fun-rec f ((x (_ BitVec 8))) Int (ite (= x #x00) 0 (+ 1 (f (bvsub x #x02))))",
        "define-fun-rec f ((x (_ BitVec 8)) (y (_ BitVec 8))) Int (ite (bvule x y) (+ 1 (f (bvadd x #x01) y)) 0)",
        "define-fun-rec f ((n Int)) Int (let ((idle (! (f 0) :named it))) (+ 1 it))",
        "define-funs-rec ((e () Int) (f ((n Int)) Int) (g ((n Int)) Int)) (0 (+ e (g n)) (+ 1 (f n)))",
        "define-funs-rec ((f ((n Int)) Bool) (g ((n Int)) Bool)) ((and (> n 0) (g (- n 1))) (not (f (+ n 1))))",
    ];
    check(&definitions, false);
}

#[test]
fn an_endless_descent_proves_nothing() {
    let definitions = [
        "define-fun-rec f ((n Int)) Int (ite (= n 0) 0 (+ 1 (abs (f (- n 1)))))",
        "define-fun-rec f ((n Int)) Int (ite (= n 0) 0 (+ 1 (* 3 (f (- n 1)) n)))",
        "define-fun-rec f ((n Int)) Int (ite (< n 0) (+ 1 (abs (f (- n 1)))) 0)",
        "define-fun-rec f ((n Int)) L (ite (or (> n 0) (< n 5)) (cons 0 (f (- n 1))) nil)",
        "define-fun-rec f ((n Int) (m Int)) L (ite (> m 0) (cons 0 (f (- n 1) m)) nil)",
        "define-fun-rec f ((n Int) (m Int)) L (ite (> n 0) (cons 0 (f (+ m 5) (- n 1))) nil)",
        "define-fun-rec f ((i Int) (n Int)) L (ite (< i n) (cons 0 (f (+ i 1) (+ n 1))) nil)",
        "define-fun-rec f ((l L) (i Int)) L (ite (< i (width l)) (cons i (f (cons i l) (+ i 1))) nil)",
        "define-fun-rec f ((x Real)) L (ite (> x 0.0) (cons 0 (f (/ x 2.0))) nil)",
        "define-fun-rec f ((l L)) Int (+ 1 (abs (f (tail l))))",
        "define-fun-rec f ((t T)) Int (ite ((_ is leaf) t) 0 (+ 1 (f (left t))))",
    ];
    check(&definitions, false);
}

#[test]
fn large_groups_and_deep_bodies_are_proved() {
    const SIZE: usize = 20_000;
    let heads: String = (0..SIZE).map(|i| format!("(f{i} ((l L) (n Int)) L)")).collect();
    let bodies: String = (1..SIZE).map(|i| format!("(cons n (f{i} l n))")).collect();
    let cases: String = (0..SIZE).map(|i| format!("(ite (= k {i}) (cons k (f k (- n 1))) ")).collect();
    let (shares, end) = ("(let ((m (+ m m))) ".repeat(SIZE), ")".repeat(SIZE));
    let definitions = [
        format!("define-funs-rec ({heads}) ({bodies} (ite (> n 0) (f0 l (- n 1)) l))"),
        format!("define-fun-rec f ((k Int) (n Int)) L (ite (<= n 0) nil {cases} nil{end})"),
        format!("define-fun-rec f ((n Int)) Int (ite (<= n 0) 1 (let ((m (f (- n 1)))) {shares} m{end}))"),
    ];
    check(&definitions, true);
}
