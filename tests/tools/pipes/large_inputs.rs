//! Inputs so large that a second thread parses them, or that their records are handed over in parts.

use std::fs;
use std::path::Path;

use fastrand::Rng;

use crate::support::samples::misspelt;
use crate::support::{folder_with, gzip, output, sh, sh_in};

const HEAD: &str =
    "(set-info :smt-lib-version 2.6)(set-logic ALL)(declare-const x Int)(declare-const |é y| Real)
(declare-const s String)(declare-const b (_ BitVec 8))\n";

/// Between them they have every kind of item that a record can hold.
const FORMULAS: [&str; 8] = [
    "(< x 12)",
    "(let ((v (+ x 1)) (w x))\r\n  (= v w))",
    "(> |é y| 0.5)",
    "(= s \"a\"\"b\\\")",
    "(= ((_ extract 3 0) b) #x1 (_ bv1 4))",
    "(exists ((a_variable_with_a_name_of_more_than_32_bytes Int)) (= a_variable_with_a_name_of_more_than_32_bytes x))",
    "(distinct 1 2 3 4 5 6 7 8 9 10 11)",
    "(let ((unused x)) true)",
];

fn conjunction(formulas: &[&str], count: usize, rng: &mut Rng) -> String {
    let parts: Vec<&str> = (0..count).map(|_| *rng.choice(formulas).unwrap()).collect();
    format!("(assert (and true {}))", parts.join(" "))
}

/// About 300 kB, in which a few statements are longer than a queue.
fn script(separator: &str, faults: usize, rng: &mut Rng) -> String {
    let mut statements: Vec<String> =
        (0..2000).map(|index| conjunction(&FORMULAS, if index % 900 == 7 { 2000 } else { 1 }, rng)).collect();
    for _ in 0..faults {
        let index = rng.usize(..statements.len());
        statements[index] = misspelt(&statements[index], rng);
    }
    format!("{HEAD}{}", statements.join(separator))
}

/// Only a file that is given by its name is read ahead.
fn assert_read_ahead_alike(folder: &Path, language: &str, bytes: &[u8], is_valid: bool) {
    assert!(bytes.len() > 128 << 10);
    fs::write(folder.join("p"), bytes).unwrap();
    for tool in ["dl-type --keep-going --max-warn 9999", "dl-logic --json", "dl-stats --json"] {
        let [ahead, here] = ["/dev/stdin <p", "<p"].map(|input| {
            let outcome =
                sh_in(folder, &format!("{tool} --from {language} --include-dir \"$PWD\" {input}"), b"");
            let unnamed = |text: String| {
                text.replace("/dev/stdin", "<stdin>").replace(&format!("{}/", folder.display()), "")
            };
            (outcome.status, unnamed(outcome.text()), unnamed(outcome.stderr))
        });
        assert_eq!(ahead.0 == 0, is_valid, "{tool}: {}", ahead.2);
        assert_eq!((ahead.0, &ahead.2), (here.0, &here.2), "{tool} --from {language}");
        assert!(ahead.1 == here.1, "the output of `{tool} --from {language}` differs");
    }
}

#[test]
fn a_file_that_is_read_ahead_gives_what_standard_input_gives() {
    let (folder, rng) = (folder_with(&[]), &mut Rng::with_seed(3));
    for (separator, faults, is_compressed) in
        [("\n", 0, false), (" ", 40, false), (" ; é\r\n", 40, false), ("\n", 3, true)]
    {
        let mut bytes = script(separator, faults, rng).into_bytes();
        if is_compressed {
            // Noise keeps it large, and the cut makes reading fail.
            let noise: String = (0..200_000).map(|_| rng.alphanumeric()).collect();
            bytes = gzip(&[&bytes, format!(";{noise}").as_bytes()].concat());
            bytes.truncate(bytes.len() - 100);
        }
        assert_read_ahead_alike(folder.path(), "smt2", &bytes, faults == 0);
    }
}

#[test]
fn so_does_a_file_in_another_language() {
    let includes =
        [("a.ax", "fof(a, whim, 'é').\nfof(b, axiom, q)."), ("a.zf", "val a : prop. val a : prop.")];
    let (folder, rng) = (folder_with(&includes), &mut Rng::with_seed(6));
    for (language, head, statement, rare) in [
        ("tptp", "", "fof(n, axiom, ![X]: (p(X) | 'a b' = X)). ", "include('a.ax', [a, b]).\n"),
        (
            "ae",
            "logic p : int -> prop\n",
            "axiom n : forall x : int. p(x) or x > 1 (* é *) ",
            "logic a : int\n",
        ),
        ("zf", "val p : int -> prop.\n", "assert forall x. p x || x > 1 && x < 20. ", "include \"a.zf\".\n"),
    ] {
        for faults in [0, 20] {
            let mut parts: Vec<String> =
                (0..4000).map(|index| if index % 700 == 5 { rare } else { statement }.into()).collect();
            for _ in 0..faults {
                let index = rng.usize(..parts.len());
                parts[index] = format!("{}?{}", &statement[..rng.usize(1..30)], parts[index]);
            }
            assert_read_ahead_alike(
                folder.path(),
                language,
                (head.to_owned() + &parts.concat()).as_bytes(),
                faults == 0,
            );
        }
    }
}

#[test]
fn a_long_record_is_the_same_through_pipes() {
    let rng = &mut Rng::with_seed(4);
    // The second is skimmed, and the third is then handed on as it came.
    for formulas in [&FORMULAS[..], &FORMULAS[..3], &FORMULAS[..1]] {
        let script = format!("{HEAD}{}(check-sat)", conjunction(formulas, 30_000, rng));
        let [direct, piped, typed_twice] = ["dl-type", "dl-parse | dl-type", "dl-parse | dl-type | dl-type"]
            .map(|command| output(&format!("{{ {command}; }} 2>/dev/null"), &script));
        assert!(direct == piped && piped == typed_twice);
        assert!(output("dl-print", &piped) == output("dl-print --warn=-all", &script));
    }
}

#[test]
fn a_failure_in_the_middle_of_a_long_record_is_passed_on() {
    let stream =
        output("dl-parse", format!("{HEAD}{}", conjunction(&FORMULAS, 5000, &mut Rng::with_seed(5))));
    let error = b"{\"stmt\":\"error\",\"status\":2,\"code\":\"limit-reached\"}\n";
    for length in 100_000..100_040 {
        let outcome = sh("dl-logic", [&stream[..length], error].concat());
        assert_eq!((outcome.status, outcome.text().as_str(), outcome.stderr.as_str()), (2, "", ""));
    }
}
