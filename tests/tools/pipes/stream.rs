//! The stream: the same bytes however stages are joined, any JSON spelling, and edits into nonsense.

use std::fmt::Write as _;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use fastrand::Rng;
use serde_json::Value;

use crate::support::samples::FULL_SAMPLES;
use crate::support::{binaries, generate, output, records, sh, text};

/// A script that has every kind of statement and of node.
const FULL_SCRIPT: &str = FULL_SAMPLES[0].problem;

fn scripts(count: u64) -> impl Iterator<Item = Vec<u8>> {
    [FULL_SCRIPT.as_bytes().to_vec()].into_iter().chain((0..count).map(generate::script))
}

#[test]
fn pipes_and_one_process_give_the_same_bytes() {
    for script in scripts(60) {
        let direct = sh("dl-type --report short", &script);
        assert_eq!(sh("dl-parse | dl-type --report short", &script), direct);
        assert_eq!(text("dl-type", &direct.stdout), direct.text());
        assert_eq!(text("dl-parse | dl-parse", &script), text("dl-parse", &script));
        assert_eq!(text("dl-logic --explain", &direct.stdout), text("dl-logic --explain", &script));
    }
}

/// Writes `value` with random key order, blanks, escapes and extra keys.
fn respell(value: &Value, rng: &mut Rng, out: &mut String) {
    *out += ["", "", " ", "\r\n\t"][rng.usize(..4)];
    match value {
        Value::Array(items) => {
            out.push('[');
            for (index, item) in items.iter().enumerate() {
                *out += if index > 0 { "," } else { "" };
                respell(item, rng, out);
            }
            out.push(']');
        }
        Value::Object(fields) => {
            let note = serde_json::json!({"stmt": [null]});
            let mut fields: Vec<(&str, &Value)> =
                fields.iter().map(|(key, value)| (key.as_str(), value)).collect();
            fields.extend(rng.bool().then_some(("note", &note)));
            rng.shuffle(&mut fields);
            for (index, (key, value)) in fields.into_iter().enumerate() {
                out.push(if index > 0 { ',' } else { '{' });
                respell(&key.into(), rng, out);
                out.push(':');
                if key == "note" { *out += &value.to_string() } else { respell(value, rng, out) }
            }
            out.push('}');
        }
        Value::String(text) if rng.u8(..4) == 0 => {
            *out += &(text.encode_utf16().fold("\"".to_owned(), |json, unit| format!("{json}\\u{unit:04X}"))
                + "\"");
        }
        Value::Number(number) if rng.u8(..8) == 0 => write!(out, "{number}.0e0").unwrap(),
        other => *out += &other.to_string(),
    }
}

#[test]
fn any_json_spelling_reads_as_our_own() {
    let mut rng = Rng::with_seed(1);
    for script in scripts(30) {
        let expected = text("dl-type", &script);
        for stream in [output("dl-parse", &script), expected.clone().into_bytes()] {
            let mut respelt = String::new();
            records(&stream).iter().for_each(|record| respell(record, &mut rng, &mut respelt));
            assert_eq!(text("dl-type", &respelt), expected, "from {respelt}");
        }
    }
}

/// Replaces, swaps or removes one value somewhere in `record`, drawing on the nodes of the whole stream.
fn damage(record: &mut Value, pool: &[Value], rng: &mut Rng) {
    let fields = record.as_object_mut().unwrap();
    let keys: Vec<String> = fields.keys().filter(|key| *key != "at" || rng.u8(..8) == 0).cloned().collect();
    let field = fields.get_mut(&keys[rng.usize(..keys.len())]).unwrap();
    let arity = |node: &Value| match node {
        Value::Array(items) => items.last().and_then(Value::as_u64),
        Value::Object(form) => form.values().next().map(|value| value.as_u64().unwrap_or(1)),
        _ => Some(0),
    };
    match field.as_array_mut().filter(|nodes| !nodes.is_empty()) {
        Some(nodes) => {
            let (index, other) = (rng.usize(..nodes.len()), rng.usize(..nodes.len()));
            // A node of the same arity keeps the tree whole, so that the damage gets past the reader.
            let alike: Vec<&Value> = pool.iter().filter(|node| arity(node) == arity(&nodes[index])).collect();
            match rng.u8(..8) {
                0 => drop(nodes.remove(index)),
                1 | 2 => nodes.swap(index, other),
                _ => nodes[index] = alike[rng.usize(..alike.len())].clone(),
            }
        }
        None => *field = pool[rng.usize(..pool.len())].clone(),
    }
}

#[test]
fn a_damaged_stream_gets_a_result_or_a_diagnostic() {
    let mut rng = Rng::with_seed(2);
    let mut refused = 0;
    for producer in ["dl-parse", "dl-type"] {
        let whole = records(output(producer, FULL_SCRIPT));
        let values = whole.iter().flat_map(|record| record.as_object().unwrap().values());
        let pool: Vec<Value> = values
            .flat_map(|value| value.as_array().cloned().unwrap_or_else(|| vec![value.clone()]))
            .collect();
        for _ in 0..500 {
            let (mut stream, index) = (whole.clone(), rng.usize(..whole.len().min(33)));
            match rng.u8(..12) {
                0 => drop(stream.remove(index)),
                1 => stream.insert(index, whole[index].clone()),
                _ => damage(&mut stream[index], &pool, &mut rng),
            }
            let stream: String = stream.iter().map(|record| format!("{record}\n")).collect();
            let outcome = sh("dl-type --keep-going | dl-logic --explain", &stream);
            let is_refusal = matches!(outcome.status, 2..=4)
                && outcome.stderr.contains("error[")
                && outcome.stdout.is_empty();
            assert!(
                is_refusal || (outcome.status == 0 && !outcome.stdout.is_empty()),
                "{outcome:?} on\n{stream}"
            );
            refused += usize::from(is_refusal);
        }
    }
    assert!((500..1000).contains(&refused), "{refused} of 1000 were refused");
}

#[test]
fn a_script_or_a_stream_that_is_cut_never_passes() {
    let script = "(set-logic QF_S)(declare-const |a b| String)(assert (= |a b| \"x\"))";
    for length in
        (1..script.len()).filter(|&length| !script[..length].ends_with(')') || length == script.len() - 1)
    {
        assert_eq!(sh("dl-logic", &script[..length]).status, 3, "{}", &script[..length]);
    }
    let stream = output("dl-type", script);
    for length in 0..stream.len() - 1 {
        let outcome = sh("dl-logic", &stream[..length]);
        assert_eq!((outcome.status, outcome.text().as_str()), (3, ""), "at {length}");
    }
}

#[test]
fn the_end_of_a_read_may_fall_anywhere() {
    const READ: usize = 64 * 1024;
    let script = "(set-info :a |é\r\nb|);c\r\n(set-logic ALL)(assert (= \"x\"\"y\" (str.from_int 120) (_ char\t#xAB)))";
    let folder = tempfile::tempdir().unwrap();
    let run = |command: &str, content: &[u8], split: usize| {
        // Blank lines move `content` to where a read ends, and leave its columns alone.
        let path = folder.path().join("input");
        std::fs::write(&path, [&b"\n".repeat(READ - split), content].concat()).unwrap();
        let mut read = records(output(&format!("{command} < {}", path.display()), ""));
        read.iter_mut().for_each(|record| drop(record.get_mut("at").map(|at| at[0].take())));
        read
    };
    for content in [script.as_bytes().to_vec(), output("dl-parse", script)] {
        let expected = run("dl-type", &content, 0);
        assert_eq!(expected.len(), 5);
        (1..content.len())
            .for_each(|split| assert_eq!(run("dl-type", &content, split), expected, "at {split}"));
    }
}

#[test]
fn each_statement_comes_through_before_the_next_is_written() {
    let command = format!("{0}/dl-parse | {0}/dl-type", binaries().display());
    let mut chain = Command::new("sh")
        .args(["-c", &command])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, output) = (chain.stdin.take().unwrap(), BufReader::new(chain.stdout.take().unwrap()));
    let (sender, lines) = std::sync::mpsc::channel();
    std::thread::spawn(move || output.lines().skip(1).for_each(|line| drop(sender.send(line.unwrap()))));
    for (statement, kind) in
        [("(set-logic QF_UF)", "set-logic"), ("(assert true)", "assert"), ("(check-sat)", "check-sat")]
    {
        input.write_all(statement.as_bytes()).unwrap();
        let line =
            lines.recv_timeout(std::time::Duration::from_secs(60)).expect("the statement was held back");
        assert!(line.starts_with(&format!("{{\"stmt\":\"{kind}\"")), "{line}");
    }
    drop(input);
    assert!(chain.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_is_status_141_and_silent() {
    let script = format!("(set-logic QF_UF){}", "(assert true)\n".repeat(200_000));
    let outcome = sh("{ dl-type; echo $? >&2; } | head -c 1", script);
    assert_eq!((outcome.text().as_str(), outcome.stderr.as_str()), ("{", "141\n"));
}
