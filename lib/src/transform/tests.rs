//! Each rule and pass on its own, from a script to the formulas that it leaves.

use super::graph::{Function, Graph};
use super::sharing::{Conditionals, name_shared};
use super::*;
use crate::diagnostic::{Findings, Mode, Result, WarningPolicy};
use crate::ir::{
    Builtin, Command, Head, Script, Sharing, Signature, Sort, SortSymbolId, Statement, TermId, base_name,
};
use crate::source::{Buffer, Language, SourceMap};
use crate::syntax::{self, Parser};
use crate::typing::{Typer, smtlib};

const PRELUDE: &str = "
    (declare-const a Int) (declare-const b Int) (declare-const p Bool) (declare-const q Bool)
    (declare-fun f (Int) Int) (declare-fun g (Bool) Bool) (declare-const flags (Array Int Bool))
    (declare-datatype L ((nil) (cons (hd Int) (tl L)))) (declare-const l L)";

fn each_statement(text: &str, mut take: impl FnMut(&Statement, &mut Script)) -> Script {
    let (language, findings) = (Language::Smtlib27, Findings::new(Mode::Strict, WarningPolicy::default()));
    let mut script = Script::new("test".into(), language, findings);
    let buffer = Buffer::new(Box::new(std::io::Cursor::new(text.to_owned())));
    let (mut parser, mut parsed) =
        (syntax::smtlib::Parser::new(buffer, language), syntax::Statement::default());
    let mut typer = smtlib::Typer::new(smtlib::Dialect::Script, None);
    while parser.parse(&mut parsed).unwrap() {
        let mut emit = |statement: &Statement, _: &SourceMap, script: &mut Script| {
            take(statement, script);
            Ok(())
        };
        typer.check(&parsed, &mut script, &mut emit).unwrap();
    }
    script
}

fn formulas(statement: &Statement, signature: &mut Signature) -> Graph {
    let mut graph = Graph::over(statement);
    graph.roots.extend(graph::Root::of(&statement.command));
    for definition in &statement.definitions {
        let (mut builder, bindings) =
            (Builder::new(&mut graph, signature), statement.terms.list(definition.variables));
        definitions::define(&mut builder, definition.symbol, bindings, definition.body).unwrap();
    }
    graph
}

fn show_term(formulas: &Graph, term: TermId, signature: &Signature) -> String {
    let (terms, text) = (&formulas.terms, |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned());
    let head = match terms[term].head {
        Head::Builtin(builtin, _) => builtin.name().to_owned(),
        Head::Symbol(id, _) => match Function::of(id) {
            Function::Declared(id) => text(base_name(signature.name(id))),
            Function::Auxiliary(auxiliary) => format!("{auxiliary:?}"),
            Function::Local(index) => format!("{}{index}", formulas.locals[index].stem),
        },
        Head::Tester(id) => format!("is-{}", text(signature.name(id))),
        Head::Variable(binding) if let Head::Binding(name, _) = terms[binding].head => text(terms.text(name)),
        Head::Number(name) | Head::Binding(name, _) => text(terms.text(name)),
        other => format!("{other:?}").to_lowercase(),
    };
    let arguments = formulas.arguments(term).iter().map(|&argument| show_term(formulas, argument, signature));
    match arguments.collect::<Vec<_>>().join(" ") {
        none if none.is_empty() => head,
        arguments => format!("({head} {arguments})"),
    }
}

fn show(formulas: &Graph, signature: &Signature) -> Vec<String> {
    formulas.roots.iter().map(|root| show_term(formulas, root.term, signature)).collect()
}

/// What `rule` makes of the assertion `term`.
fn after(rule: impl FnOnce(&mut Builder) -> Result<()>, term: &str) -> Vec<String> {
    let mut last = Graph::default();
    let text = format!("{PRELUDE} (assert {term})");
    let mut script =
        each_statement(&text, |statement, script| last = formulas(statement, &mut script.signature));
    rule(&mut Builder::new(&mut last, &mut script.signature)).unwrap();
    last.check(0, &mut script.signature).unwrap();
    show(&last, &script.signature)
}

/// The declarations and formulas that reach it.
struct Lines(Vec<String>);

impl Pass for Lines {
    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        if let Command::DeclareFun(id) = item.statement.command {
            self.0.push(format!("declare {}", base_name(script.signature.name(id)).escape_ascii()));
        }
        assert!(item.statement.parameters.is_empty());
        self.0.extend(show(&formulas(item.statement, &mut script.signature), &script.signature));
        Ok(())
    }
}

fn monomorphised(text: &str) -> Vec<String> {
    let (mut passes, mut lines) = (None, Lines(Vec::new()));
    each_statement(&format!("(declare-sort-parameter A) {text}"), |statement, script| {
        let passes =
            passes.get_or_insert_with(|| Passes::new(vec![Box::<Monomorphise>::default()], &lines, script));
        passes.then(&mut lines).emit(statement, &SourceMap::default(), script).unwrap();
    });
    lines.0
}

/// The assertion `term` after `rule`, as a statement again.
fn as_statement(rule: impl FnOnce(&mut Builder) -> Result<()>, term: &str) -> String {
    let mut last = Statement::default();
    let mut script =
        each_statement(&format!("{PRELUDE} (assert {term})"), |statement, _| last = statement.clone());
    let mut graph = Graph::of(&last);
    rule(&mut Builder::new(&mut graph, &mut script.signature)).unwrap();
    let (statement, _) = graph.statements(&last);
    script.signature.check(&statement).unwrap();
    show(&Graph::of(&statement), &script.signature).concat()
}

#[test]
fn sharing_is_written_as_let_inside_the_binder_of_its_variables() {
    assert_eq!(
        as_statement(
            lets::remove_lets,
            "(forall ((x Int)) (let ((u (f a)) (v (f x))) (exists ((y Int)) (< u v y u v))))"
        ),
        "(let (_s1 (f a)) (forall x (let (_s2 (f x)) (exists y (< _s1 _s2 y _s1 _s2)))))"
    );
}

#[test]
fn a_term_under_two_binders_of_its_variable_is_not_shared_between_them() {
    let twice = |builder: &mut Builder| {
        let quantified = builder.roots[0].term;
        let parts = builder.arguments(quantified).to_vec();
        let other = builder.node(Head::Exists, &parts)?;
        builder.sharing = Sharing::Possible;
        builder.apply(Builtin::And, &[quantified, other]).map(|both| builder.roots[0].term = both)
    };
    assert_eq!(
        as_statement(twice, "(forall ((x Int)) (< x a))"),
        "(and (forall x (let (_s1 (< x a)) _s1)) (exists x (let (_s2 (< x a)) _s2)))"
    );
}

#[test]
fn a_chain_of_shared_terms_stays_linear() {
    let chain = format!("{}(< a a){}", "(let ((a (+ a a))) ".repeat(200), ")".repeat(200));
    assert_eq!(as_statement(lets::remove_lets, &chain).matches('+').count(), 200);
}

#[test]
fn substitution_cannot_capture() {
    let instantiate = |builder: &mut Builder| {
        let &[x, exists] = builder.arguments(builder.roots[0].term) else { unreachable!() };
        let y = builder.arguments(exists)[0];
        let [x, y] = [x, y].map(|binding| builder.mention(binding));
        let body = builder.substitute(exists, &[(x, y)])?;
        assert_eq!(
            builder
                .terms
                .free_variables(body)
                .into_iter()
                .map(|it| builder.binding_of(it))
                .collect::<Vec<_>>(),
            [builder.binding_of(y)]
        );
        assert!(!builder.terms.are_equal(body, exists));
        let back = builder.substitute(body, &[(y, x)])?;
        assert!(builder.terms.are_equal(back, exists));
        Ok(())
    };
    after(instantiate, "(forall ((x Int)) (exists ((y Int)) (< x y)))");
}

#[test]
fn terms_are_equal_up_to_the_names_of_bound_variables() {
    let compare = |builder: &mut Builder| {
        let parts = builder.arguments(builder.roots[0].term);
        let equals: Vec<bool> = parts.iter().map(|&part| builder.terms.are_equal(parts[0], part)).collect();
        assert_eq!(equals, [true, true, false, false]);
        Ok(())
    };
    let each = [
        "((x Int) (y Int)) (< x y 1)",
        "((y Int) (x Int)) (< y x 1)",
        "((x Int) (y Int)) (< y x 1)",
        "((x Int) (y Int)) (< x y 2)",
    ];
    after(compare, &format!("(and (forall {}))", each.join(") (forall ")));
}

#[test]
fn the_builder_refuses_an_ill_sorted_term() {
    let built = Builder::graph(&mut Signature::default(), |builder| {
        let parts = [builder.integer(1), builder.apply(Builtin::True, &[])?];
        builder.apply(Builtin::Add, &parts).map(drop)
    });
    assert_eq!(built.unwrap_err().message, "argument 2 of `+` has sort `Bool`, but `Int` is expected");
}

#[test]
fn let_binds_in_parallel_and_captures_nothing() {
    let pass = lets::remove_lets;
    assert_eq!(after(pass, "(let ((a b) (b a)) (let ((a (f a))) (< a b)))"), ["(< (f b) a)"]);
}

#[test]
fn match_takes_the_first_case_that_fits() {
    let term = "(= a (match l (((cons h t) (+ h (match t ((nil 0) (u (hd u)))))) (other 1) (nil 2))))";
    assert_eq!(
        after(matching::remove_matches, term),
        ["(= a (ite (is-cons l) (+ (hd l) (ite (is-nil (tl l)) 0 (hd (tl l)))) 1))"]
    );
}

#[test]
fn operators_follow_their_associativity() {
    let pass = operators::expand_operators;
    assert_eq!(
        after(pass, "(=> p q (< 0 (- a b 1) 9))"),
        ["(=> p (=> q (and (< 0 (- (- a b) 1)) (< (- (- a b) 1) 9))))"]
    );
    assert_eq!(after(pass, "(distinct a b 0)"), ["(and (distinct a b) (distinct a 0) (distinct b 0))"]);
    assert_eq!(after(pass, "(distinct p q p)"), ["false"]);
}

#[test]
fn only_a_divisor_that_may_be_zero_is_guarded() {
    let pass = arithmetic::reduce_arithmetic;
    assert_eq!(
        after(pass, "(= (div a b) (mod a (- 2)))"),
        ["(= (ite (= b 0) (DivByZero a) (div a b)) (mod a (- 2)))"]
    );
    assert_eq!(after(pass, "((_ divisible 3) (mod a 0))"), ["(= (mod (ModByZero a) 3) 0)"]);
    assert_eq!(after(pass, "(= (abs a) (** b 3) (** b 0))"), ["(= (ite (< a 0) (- a) a) (* (* b b) b) 1)"]);
}

#[test]
fn booleans_become_terms_only_where_they_must() {
    assert_eq!(
        after(
            booleans::separate_booleans,
            "(forall ((x Bool)) (and x (g x) (g p) (g false) (= x (select flags a))))"
        ),
        ["(forall x (and (= x true) (g x) (g (ite p true false)) (g false) (= x (select flags a))))"]
    );
}

#[test]
fn a_conditional_is_named_over_its_free_variables() {
    let pass = conditionals::remove_conditionals;
    assert_eq!(
        after(pass, "(exists ((x Int) (y Int)) (< y (ite p x 0)))"),
        ["(exists x y (< y (ite0 x)))", "(forall x (and (=> p (= (ite0 x) x)) (=> (not p) (= (ite0 x) 0))))"]
    );
    assert_eq!(after(pass, "(= (ite p 1 2) a)"), ["(and (=> p (= a 1)) (=> (not p) (= a 2)))"]);
}

#[test]
fn a_shared_term_is_named_unless_it_is_small() {
    let pass = |builder: &mut Builder| {
        lets::remove_lets(builder).and_then(|()| name_shared(builder, Conditionals::Kept))
    };
    assert_eq!(
        after(pass, "(let ((x (f a))) (let ((y (+ x x x))) (< y y)))"),
        ["(< shared0 shared0)", "(= shared0 (+ (f a) (f a) (f a)))"]
    );
}

#[test]
fn an_asserted_distinct_is_a_chain() {
    let pass = distinct::remove_wide_distinct;
    assert_eq!(
        after(pass, "(distinct a b 0)"),
        ["(and (= (next0 a) b) (distinct a last1) (= (next0 b) 0) (distinct b last1) (= 0 last1))"]
    );
}

#[test]
fn an_inner_label_takes_the_place_of_its_term() {
    let mut definitions = Vec::new();
    let pass = |builder: &mut Builder| {
        for (_, label) in labels::remove_annotations(builder, true)? {
            if let labels::Label::Defined(definition) = label {
                definitions.extend(show(&definition, builder.signature));
            }
        }
        Ok(())
    };
    assert_eq!(after(pass, "(! (< (! (f a) :named n) b) :named whole :weight 1)"), ["(< n b)"]);
    assert_eq!(definitions, ["(= n (f a))"]);
}

#[test]
fn a_datatype_has_no_axiom_for_a_selector_on_another_constructor() {
    let signature = &mut each_statement(PRELUDE, |_, _| {}).signature;
    let list = signature.apply_sort(SortSymbolId(0), &[]).unwrap();
    let mut axioms = Graph::default();
    let recursion =
        axioms::datatypes::of_sort(&mut Builder::new(&mut axioms, signature), list, SortSymbolId(0), 0..1)
            .unwrap();
    assert_eq!(recursion, axioms::datatypes::Recursion::Direct);
    assert_eq!(
        show(&axioms, signature),
        [
            "(forall hd tl (and (= (hd (cons hd tl)) hd) (= (tl (cons hd tl)) tl)))",
            "(forall hd tl hd tl (=> (= (cons hd tl) (cons hd tl)) (and (= hd hd) (= tl tl))))",
            "(forall hd tl (Below (Depth tl) (Depth (cons hd tl))))",
            "(forall hd tl (distinct nil (cons hd tl)))",
            "(forall x (or (= x nil) (= x (cons (hd x) (tl x)))))",
        ]
    );
}

#[test]
fn an_array_sort_has_the_three_axioms_of_its_theory() {
    let mut signature = Signature::default();
    let array = signature.sorts.apply(crate::ir::SortConstructor::Array, &[Sort::INT, Sort::REAL]).unwrap();
    assert_eq!(
        show(
            &Builder::graph(&mut signature, |builder| axioms::arrays::of_sort(builder, array)).unwrap(),
            &signature
        ),
        [
            "(forall a i e (= (select (store a i e) i) e))",
            "(forall a i j e (=> (distinct i j) (= (select (store a i e) j) (select a j))))",
            "(forall a b (=> (forall j (= (select a j) (select b j))) (= a b)))",
        ]
    );
}

#[test]
fn instances_of_definitions_come_before_their_uses() {
    let text = "(declare-fun f (A) A) (define-fun g ((x A)) A (f x)) (define-fun h ((x A)) A (g (f x)))
        (assert (h true)) (assert (g false))";
    assert_eq!(
        monomorphised(text),
        [
            "declare f[Bool]",
            "(forall x (= (g[Bool] x) (f[Bool] x)))",
            "(forall x (= (h[Bool] x) (g[Bool] (f[Bool] x))))",
            "(h[Bool] true)",
            "(g[Bool] false)",
        ]
    );
}

#[test]
fn a_popped_instance_is_asserted_again_and_a_kept_one_is_not() {
    let text = "(declare-const c A) (assert (= (as c A) (as c A)))
        (push 1) (check-sat) (pop 1) (check-sat) (check-sat)";
    assert_eq!(monomorphised(text), ["declare c[Bool]", "(= c[Bool] c[Bool])"].repeat(2));
}

#[test]
fn instances_that_call_for_ever_larger_sorts_come_to_an_end() {
    let text = "(declare-sort Box 1) (declare-fun box (A) (Box A)) (declare-fun p (A) Bool)
        (assert (forall ((x A)) (= (p x) (p (box x))))) (assert (p true)) (check-sat)";
    let lines = monomorphised(text);
    let instances: Vec<&String> = lines.iter().filter(|line| line.starts_with("(forall")).collect();
    assert_eq!(
        instances,
        [
            "(forall x (= (p[Bool] x) (p[Box[Bool]] (box[Bool] x))))",
            "(forall x (= (p[Box[Bool]] x) (p[Box[Box[Bool]]] (box[Box[Bool]] x))))",
        ]
    );
}
