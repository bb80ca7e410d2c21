//! Verdicts come while the script and the response are still being written.

use super::run;

/// Each `read` waits for a verdict, so the dialogue ends only if none is held back.
const DIALOGUE: &str = r#"
mkfifo script response verdicts
timeout 60 dl-eval --model response script >verdicts 2>/dev/null &
exec 5<verdicts 3>script
echo '(set-logic QF_LIA)(declare-const x Int)(assert (> x 0))(check-sat)(get-model)' >&3
exec 4>response
echo 'sat ((define-fun x () Int 1))' >&4
read verdict <&5; echo $verdict
echo '(check-sat-assuming (false))' >&3
echo 'unsat' >&4
read verdict <&5; echo $verdict
echo '(check-sat)(get-model)(get-value (x))' >&3
echo 'sat ((define-fun x () Int 1)) ((x 2))' >&4
read verdict <&5; echo $verdict
exec 3>&-
wait $!
"#;

#[test]
fn verdicts_follow_a_running_solver() {
    let outcome = run(DIALOGUE, "", "");
    assert_eq!((outcome.status, &*outcome.text()), (6, "valid\nskipped\ninvalid\n"));
}

/// So many assertions that the response is wanted before the query.
fn long_script() -> String {
    format!("(set-logic QF_LIA)(declare-const x Int){}(check-sat)\n", "(assert (< x 5))".repeat(20_000))
}

#[test]
fn a_solver_that_reads_the_same_pipe_is_not_waited_for() {
    let command = "mkfifo response
        { cat p.smt2; cat m.rsmt2 >response; } | timeout 60 dl-eval --model response";
    assert_eq!(run(command, &long_script(), "sat ((define-fun x () Int 1))").text(), "valid\n");
}

#[test]
fn assertions_are_kept_while_the_solver_runs() {
    let command = "mkfifo response verdicts
        timeout 60 dl-eval --model response p.smt2 >verdicts 2>/dev/null &
        exec 5<verdicts 4>response
        echo 'sat ((define-fun x () Int 1))' >&4
        read verdict <&5; echo $verdict
        echo 'sat ((define-fun x () Int 5))' >&4
        read verdict <&5; echo $verdict";
    assert_eq!(run(command, &(long_script() + "(check-sat)"), "").text(), "valid\ninvalid\n");
}

#[test]
fn a_model_may_use_what_is_declared_after_the_assertion() {
    let script = "(set-logic ALL)(declare-const a Int)(assert (= a 1))
        (declare-datatype Box ((box (content Int))))(declare-const b Box)(check-sat)";
    for (content, verdict) in [(1, "valid\n"), (2, "invalid\n")] {
        let response =
            format!("sat ((define-fun a () Int (content b)) (define-fun b () Box (box {content})))");
        assert_eq!(run("dl-eval --model m.rsmt2 p.smt2", script, &response).text(), verdict);
    }
}

#[test]
fn a_symbol_has_one_value_for_all_the_assertions() {
    let script = "(set-logic ALL)(declare-const a Int)(assert (= a 1))
        (define-fun d () Int 2)(push 1)(pop 1)(assert (= a 2))(check-sat)";
    let response = "sat ((define-fun a () Int d) (define-fun d () Int 1))";
    for model in ["m.rsmt2", "-"] {
        assert_eq!(
            run(&format!("cat m.rsmt2 | dl-eval p.smt2 --model {model}"), script, response).text(),
            "invalid\n"
        );
    }
}

#[test]
fn a_pop_takes_the_values_of_its_own_symbols_only() {
    let script = "(set-logic ALL)(declare-const a Int)(assert (= a 1))(push 1)(declare-const b Int)(pop 1)
        (push 1)(declare-const c Int)(assert (= c 3))(pop 1)(declare-const d Int)(assert (= d (+ a 2)))(check-sat)";
    for (d, verdict) in [(3, "valid\n"), (4, "invalid\n")] {
        let response =
            format!("sat ((define-fun a () Int 1)(define-fun c () Int 3)(define-fun d () Int {d}))");
        assert_eq!(run("dl-eval --model m.rsmt2 p.smt2", script, &response).text(), verdict);
    }
}

/// Evaluating every assertion for every query would take some 400 million evaluations.
#[test]
fn queries_do_not_evaluate_again_what_their_models_share() {
    const COUNT: usize = 20_000;
    let assertions: String = (0..COUNT).map(|bound| format!("(assert (< x {bound}))")).collect();
    let queries: String =
        (0..COUNT).map(|value| format!("(push 1)(assert (= y {value}))(check-sat)(pop 1)")).collect();
    let script = format!("(set-logic QF_LIA)(declare-const x Int)(declare-const y Int){assertions}{queries}");
    let model = |y: usize| format!("sat ((define-fun x () Int (- 1)) (define-fun y () Int {y}))\n");
    let outcome =
        run("timeout 60 dl-eval --model m.rsmt2 p.smt2", &script, &(0..COUNT).map(model).collect::<String>());
    assert_eq!((outcome.status, &*outcome.text()), (0, &*"valid\n".repeat(COUNT)));
}
