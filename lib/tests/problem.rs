//! The owned problem, the builder and the passes, through the public API alone.

use dl::problem::Problem;
use dl::typed::{Command, Head, Operator, SortId, SortKind, Value};
use dl::{Code, Input, Options, Rewrite, Target};

fn read(text: &str) -> Problem {
    Problem::read(Input::Bytes(text.as_bytes().into()), Options::default()).unwrap().0
}

fn printed(problem: &Problem) -> String {
    let mut text = Vec::new();
    problem.print(Target::Smtlib, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

/// The commands between `set-logic` and `exit`.
fn body(problem: &Problem) -> Vec<String> {
    printed(problem).lines().skip(1).filter(|&line| line != "(exit)").map(String::from).collect()
}

fn after(rewrite: Rewrite, text: &str) -> Vec<String> {
    body(&read(&format!("(set-logic ALL){text}")).rewritten(&[rewrite]).unwrap().0)
}

const SCOPES: &str = "(set-logic ALL)
(declare-sort U 0)
(define-sort Set (E) (Array E Bool))
(push 1)
(declare-datatype T ((leaf) (node (item U))))
(declare-const x T)
(assert (! ((_ is leaf) x) :named first))
(check-sat)
(pop 1)
(declare-datatype T ((leaf) (pair (item Int) (other Int))))
(declare-const x (Set T))
(assert (forall ((t T)) (=> (select x t) ((_ is leaf) t))))
(check-sat)
(exit)
";

#[test]
fn a_problem_prints_as_its_script_and_never_reuses_a_symbol() {
    let problem = read(SCOPES);
    assert_eq!(printed(&problem), SCOPES);
    let declared = problem.statements().filter_map(|statement| match statement.command() {
        Command::DeclareFun(symbol) => Some((symbol.name(), symbol.index())),
        _ => None,
    });
    assert_eq!(declared.collect::<Vec<_>>(), [(&b"x"[..], 3), (b"x", 9)]);
}

#[test]
fn the_index_tells_what_can_be_left_out() {
    let mut problem = read(SCOPES);
    let uses = problem.uses();
    assert_eq!((uses.needs(6), uses.needs(10), uses.needs(11)), (&[4, 5][..], &[2, 9][..], &[9, 10][..]));
    assert_eq!((uses.users(1), uses.users(9)), (&[4][..], &[10, 11][..]));
    problem.select([0, 9, 2, 10]);
    assert_eq!(body(&problem)[1..], ["(define-sort Set (E) (Array E Bool))", "(declare-const x (Set T))"]);
    problem.select([0, 3]);
    let mut text = Vec::new();
    assert_eq!(problem.print(Target::Smtlib, &mut text).unwrap_err().code, Code::UnboundId);
    assert_eq!(text, b"");
}

#[test]
fn a_built_term_shares_by_let_and_captures_nothing() {
    let mut problem = Problem::new();
    let x = problem.declare_fun("x", &[], SortId::INT).unwrap();
    let built = problem.assert(|terms| {
        let (constant, variable) = (terms.call(x, &[])?, terms.variable("x", SortId::INT));
        let sum = terms.apply(Operator::Add, &[constant, variable])?;
        let body = terms.apply(Operator::Le, &[sum, sum])?;
        terms.forall(&[variable], body)
    });
    built.unwrap();
    assert_eq!(body(&problem)[1], "(assert (forall ((x_1 Int)) (let ((_s1 (+ x x_1))) (<= _s1 _s1))))");
}

#[test]
fn what_is_ill_formed_is_refused() {
    let mut problem = Problem::new();
    let mut refusal =
        |build: fn(&mut dl::problem::Builder) -> _| problem.assert(build).unwrap_err().message.clone();
    assert_eq!(refusal(|terms| terms.number("1")), "a formula has sort `Int`, but `Bool` is expected");
    assert_eq!(
        refusal(|terms| Ok(terms.variable("p", SortId::BOOL))),
        "a variable is used outside its binder"
    );
    assert_eq!(refusal(|terms| terms.apply(Operator::Not, &[])), "`not` cannot take 0 arguments");
    assert_eq!(refusal(|terms| terms.number("007")), "`007` is no numeral or decimal");
    let too_far = refusal(|terms| {
        terms.bit_vector(&[true]).and_then(|it| terms.apply_indexed(Operator::Extract, &[1, 0], &[it]))
    });
    assert_eq!(too_far, "cannot extract bits 1 down to 0 from a bit-vector of width 1");
    assert_eq!(problem.statements().len(), 0);
    let changed = read("(set-logic ALL)(assert true)").rewrite_terms(|terms, _| terms.number("1"));
    assert_eq!(changed.unwrap_err().code, Code::TypeMismatch);
}

#[test]
fn sort_arguments_and_the_values_of_options_are_shown() {
    let problem = read(
        r#"(set-option :regular-output-channel "a b")(set-logic ALL)(declare-sort-parameter A)
        (declare-fun p (A) Bool)(assert (p #b01))"#,
    );
    let commands: Vec<Command> = problem.statements().map(|statement| statement.command()).collect();
    assert!(matches!(
        commands[0],
        Command::SetOption(b":regular-output-channel", Some(Value::String(b"a b")))
    ));
    let Command::Assert { formula, .. } = commands[4] else { panic!("no assertion") };
    assert!(
        matches!(formula.head(), Head::Symbol(_, sorts) if matches!(sorts[0].kind(), SortKind::BitVec(2)))
    );
}

#[test]
fn a_match_becomes_a_conditional_that_shares_its_term() {
    let text = "(declare-datatype N ((z) (s (p N))))(define-fun f ((n N)) N (match (s n) ((z n) ((s m) m))))";
    assert_eq!(
        after(Rewrite::RemoveMatches, text)[1],
        "(define-fun f ((n N)) N (let ((_s1 (s n))) (ite ((_ is z) _s1) n (p _s1))))"
    );
}

#[test]
fn operators_become_binary_and_a_label_stays_on_its_assertion() {
    assert_eq!(
        after(Rewrite::ExpandOperators, "(assert (! (< 0 (! (- 5 1 1) :named three) 9) :named whole))"),
        [
            "(define-fun three () Int (- (- 5 1) 1))",
            "(assert (! (and (< 0 three) (< three 9)) :named whole))"
        ]
    );
}

#[test]
fn the_axiom_for_a_conditional_follows_a_recursive_definition() {
    assert_eq!(
        after(Rewrite::RemoveConditionals, "(define-fun-rec f ((n Int)) Int (ite (> n 0) (f (- n 1)) 0))"),
        [
            "(declare-fun ite_1 (Int) Int)",
            "(define-fun-rec f ((n Int)) Int (ite_1 n))",
            "(assert (forall ((n Int)) (let ((_s1 (> n 0))) (let ((_s2 (ite_1 n))) (and (=> _s1 (= _s2 (f (- n 1)))) (=> (not _s1) (= _s2 0)))))))",
        ]
    );
}

#[test]
fn an_axiom_cannot_stand_in_get_value() {
    let problem = read("(set-logic ALL)(check-sat)(get-value ((+ 1 (ite true 1 2))))");
    assert_eq!(problem.rewritten(&[Rewrite::RemoveConditionals]).err().unwrap().code, Code::Inexpressible);
}

#[test]
fn polymorphism_gives_way_to_instances_with_a_warning() {
    let problem = read(
        "(set-logic ALL)(declare-sort-parameter A)(declare-fun p (A) Bool)(assert (forall ((x A)) (p x)))(check-sat)",
    );
    let (problem, warnings) = problem.rewritten(&[Rewrite::Monomorphise]).unwrap();
    assert_eq!(warnings.iter().map(|warning| warning.code).collect::<Vec<_>>(), [Code::Incomplete]);
    assert_eq!(
        body(&problem),
        ["(declare-fun |p[Bool]| (Bool) Bool)", "(assert (forall ((x Bool)) (|p[Bool]| x)))", "(check-sat)"]
    );
}

#[test]
fn a_power_is_spelt_out_for_the_earlier_standard() {
    assert_eq!(
        after(Rewrite::Standardise, "(assert (= (** 3 2) 9))"),
        ["(assert (= (let ((_x 3)) (* _x _x)) 9))"]
    );
}
