//! `dl-lsp`, as an editor sees it.

mod client;
#[cfg(feature = "external")]
mod external;
mod names;

use client::Client;
use serde_json::{Value, json};

/// Each diagnostic's code, and the text that it marks.
fn faults(path: &str, text: &str) -> Vec<String> {
    let mut client = Client::start(&["--stdio"]);
    let found = client.open(path, text);
    found
        .iter()
        .map(|it| format!("{} {}", it["code"].as_str().unwrap(), client.slice(&it["range"])))
        .collect()
}

#[test]
fn every_fault_is_marked_whatever_the_characters_and_line_ends() {
    for end in ["\n", "\r\n", "\r"] {
        let text = "(set-logic ALL) ; é\n(declare-const |😀\né| Int)(assert (> |😀\né| b))\n(assert (> 1\n(echo \"😀\r\")(assert 1)";
        let found = faults("/p.smt2", &text.replace('\n', end));
        assert_eq!([&found[0], &found[2]], ["unbound-id b", "type-mismatch 1"]);
        assert!(found.len() == 3 && found[1].starts_with("parsing-error"), "{found:?}");
    }
    assert_eq!(faults("/p.smt2", "\u{feff}(set-logic ALL)(assert x)"), ["encoding ", "unbound-id x"]);
}

#[test]
fn a_declared_theory_is_known() {
    let folder = crate::support::folder_with(&[("t.smt2", "(theory T :funs ((odd Int Bool)))")]);
    let mut client = Client::start(&["--theory", folder.path().join("t.smt2").to_str().unwrap()]);
    let found = client.open("/p.smt2", "(set-logic ALL)(assert (odd 1))(assert (odd true))");
    assert_eq!(found.iter().map(|it| client.slice(&it["range"])).collect::<Vec<_>>(), ["(odd true)"]);
}

#[test]
fn a_buffer_is_formatted_with_its_own_line_ends() {
    let mut client = Client::start(&["--width", "20"]);
    let mut format = |path: &str, text: &str| {
        client.open(path, text);
        let uri = format!("file://{path}");
        let edits = client.request("textDocument/formatting", json!({"textDocument": {"uri": uri}}))?;
        let old = edits.get(0).map(|edit| client.slice(&edit["range"]).to_owned());
        Ok::<_, Value>(old.map(|old| [old, edits[0]["newText"].as_str().unwrap().to_owned()]))
    };
    let edit = format("/p.smt2", "; 😀\r\n(assert  (and undeclared other))\r\n(exit)\r\n").unwrap().unwrap();
    assert_eq!(
        edit,
        ["(assert  (and undeclared other))\r\n", "(assert\r\n  (and undeclared\r\n    other))\r\n"]
    );
    assert_eq!(format("/q.smt2", "(exit)\n"), Ok(None));
    assert_eq!(format("/p.p", "fof(a,   axiom, p)."), Ok(None));
    let refusal = format("/r.smt2", "\n(exit").unwrap_err();
    assert_eq!(refusal["message"], "cannot format the buffer at line 2: this `(` is never closed");
}

#[test]
fn every_language_is_checked() {
    assert_eq!(faults("/p.ae", "(* 😀 *) goal g : x goal h : y"), ["unbound-id x", "unbound-id y"]);
    assert_eq!(faults("/p.zf", "val a : int. goal a."), ["type-mismatch a"]);
    assert_eq!(
        faults("/p.p", "/* 😀 */ fof(a, axiom, p & ).\nfof(b, axiom, q q)."),
        ["parsing-error )", "parsing-error q"]
    );
    assert_eq!(faults("/p.cnf", "p cnf 1 1\n1 0\n"), [""; 0]);
    assert!(faults("/p.cnf", "p cnf 1 1\n1 x 0\n")[0].ends_with(" x"));
    assert_eq!(faults("/p.rsmt2", "sat ((define-fun a () U b))"), [""; 0]);
    assert_eq!(faults("/untitled", "fof(a, axiom, p)."), [""; 0]);
}

#[test]
fn included_files_are_followed_and_never_edited() {
    let folder = tempfile::Builder::new().prefix("dl").tempdir().unwrap();
    std::fs::write(folder.path().join("a.ax"), "tff(t, type, c: $int).\nfof(a, axiom, &).\n").unwrap();
    let mut client = Client::start(&[]);
    let found = client
        .open(&format!("{}/p.p", folder.path().display()), "% p\ninclude('a.ax').\ntff(g, axiom, ‸c = 1).");
    assert_eq!((found.len(), client.slice(&found[0]["range"])), (1, "include('a.ax')."));
    assert_eq!(
        found[0]["relatedInformation"][0]["location"]["range"]["start"],
        json!({"line": 1, "character": 14})
    );
    let definition = client.ask("definition", "").unwrap();
    assert_eq!(definition["uri"], format!("file://{}/a.ax", folder.path().display()));
    assert_eq!(definition["range"]["start"], json!({"line": 0, "character": 13}));
    assert!(client.ask("rename", "d").unwrap_err()["message"].as_str().unwrap().ends_with("a.ax has it too"));
}

#[test]
fn the_quick_fix_sets_the_minimal_logic() {
    let fixed = |text: &str| {
        let mut client = Client::start(&[]);
        client.open("/p.smt2", text);
        client.ask("codeAction", "").unwrap().get(0).map(|action| client.applied(&action["edit"]))
    };
    let body = "(declare-const a Int)\r\n(assert (> (* a a) 0))";
    for head in
        ["(set-logic ALL)\r\n", "(set-logic QF_LIA)\r\n", "(set-logic QF_LRA)\r\n", "(set-logic Q)\r\n", ""]
    {
        assert_eq!(fixed(&format!("{head}{body}")), Some(format!("(set-logic QF_NIA)\r\n{body}")), "{head}");
    }
    assert_eq!(fixed(&format!("(set-logic QF_NIA){body}")), None);
    assert_eq!(fixed(&format!("(set-logic ALL){body}(assert (bvult")), None);
    let second = fixed(&format!("(set-logic ALL)(reset)(set-logic ‸ALL){body}"));
    assert_eq!(second, Some(format!("(set-logic ALL)(reset)(set-logic QF_NIA){body}")));
}

#[test]
fn a_client_gets_only_what_it_has_announced() {
    let text = "(set-logic ALL)(declare-const n Int)(assert (> ‸n 0))";
    let mut bare = Client::spawn(&[]);
    let offer = bare.initialize(json!({"codeAction": {"dynamicRegistration": true}}));
    assert_eq!([&offer["codeActionProvider"], &offer["renameProvider"]], [false, true]);
    let answers = |client: &mut Client| {
        client.open("/p.smt2", text);
        let items = client.ask("completion", "").unwrap()["items"].take();
        let item = items.as_array().unwrap().iter().find(|item| item["label"] == "n").unwrap();
        let actions = client.ask("codeAction", "").unwrap();
        let preferred: Value =
            actions.as_array().unwrap().iter().map(|it| it["isPreferred"].clone()).collect();
        json!([item["kind"], client.ask("hover", "").unwrap()["contents"], preferred])
    };
    assert_eq!(answers(&mut bare), json!([6, {"language": "plaintext", "value": "n : Int"}, []]));
    assert_eq!(
        answers(&mut Client::start(&[])),
        json!([21, {"kind": "plaintext", "value": "n : Int"}, [true]])
    );

    let found = bare.open("/q.smt2", "(set-logic ALL)\n(declare-const n Int)\n(declare-const n Int)");
    assert!(found[0].get("relatedInformation").is_none());
    assert!(found[0]["message"].as_str().unwrap().ends_with(" at line 2"), "{found:?}");
}

#[test]
fn every_spelling_of_a_file_uri_finds_the_included_files() {
    use std::os::unix::ffi::OsStrExt;
    let top = tempfile::Builder::new().prefix("dl").tempdir().unwrap();
    let folder = top.path().join(std::ffi::OsStr::from_bytes(b"d\xe9j\xe0 vu"));
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(folder.join("a.ax"), "fof(a, axiom, p).").unwrap();
    for start in ["file:", "file://", "FILE://", "file://localhost"] {
        let uri = format!("{start}{}/d%E9j%e0%20vu/p.p", top.path().display());
        assert_eq!(Client::start(&[]).open_uri(uri, "include('a.ax')."), [Value::Null; 0], "{start}");
    }
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let found = Client::start(&[]).open("/p.smt2", &format!("(set-logic ALL){}", "(assert 1)".repeat(2000)));
    assert_eq!(
        (found.len(), &found[1000]["message"]),
        (1001, &json!("checking stops here, after 1000 errors"))
    );
}

#[test]
fn a_half_typed_buffer_never_stops_it() {
    let (mut client, mut random) = (Client::start(&[]), fastrand::Rng::with_seed(1));
    for (path, text) in names::SAMPLES
        .iter()
        .chain(&[("/p.icnf", "p inccnf\n1 -2 0\na 1 0\n"), ("/p.rsmt2", "sat ((define-fun a () Int 1))")])
    {
        let text: Vec<char> = text.chars().collect();
        for _ in 0..150 {
            let cut = random.usize(..=text.len());
            let rest = if random.bool() { text.len() } else { (cut + random.usize(..8)).min(text.len()) };
            let marked: String = text[..cut].iter().chain(&['‸']).chain(&text[rest..]).collect();
            assert!(client.open(path, &marked).iter().all(|found| found["code"].is_string()), "{marked}");
            for method in
                ["hover", "definition", "references", "documentSymbol", "completion", "codeAction", "rename"]
            {
                assert!(
                    client.ask(method, "z").err().is_none_or(|error| error["code"] == -32803),
                    "{method}: {marked}"
                );
            }
        }
    }
}

#[test]
fn depth_costs_no_stack() {
    let (mut client, depth) = (Client::start(&[]), 100_000);
    let text = format!(
        "(set-logic ALL)(declare-const ‸a Bool)(assert {}a{})",
        "(not ".repeat(depth),
        ")".repeat(depth)
    );
    assert_eq!(client.open("/p.smt2", &text).len(), 0);
    assert_eq!(client.ask("references", "").unwrap().as_array().unwrap().len(), 2);
}

#[test]
fn faults_of_the_protocol_are_answered() {
    let mut client = Client::spawn(&[]);
    let code = |result: Result<Value, Value>| result.unwrap_err()["code"].clone();
    assert_eq!(code(client.request("shutdown", Value::Null)), -32002);
    client.request("initialize", json!({})).unwrap();
    assert_eq!(code(client.request("textDocument/other", json!({}))), -32601);
    assert_eq!(code(client.ask("hover", "")), -32602);
    client.send_bytes(b"{");
    assert_eq!(client.receive()["error"]["code"], -32700);

    // A Latin-1 byte and half a surrogate pair take one column each.
    let open = br#"{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"a","text":"(echo \""#;
    client.send_bytes(&[open, &b"\xe9"[..], br#"\ud83d\")(assert x)"}}}"#].concat());
    let range = client.diagnostics()[0]["range"].clone();
    assert_eq!(range["start"], json!({"line": 0, "character": 19}));
    let change = json!({"textDocument": {"uri": "a"}, "contentChanges": [{"range": range, "text": "true"}]});
    client.notify("textDocument/didChange", change);
    assert_eq!(client.diagnostics()[0]["code"], "missing-smt-logic");
    client.notify("textDocument/didClose", json!({"textDocument": {"uri": "a"}}));
    assert_eq!(client.diagnostics().len(), 0);

    assert_eq!(client.request("shutdown", Value::Null), Ok(Value::Null));
    assert_eq!(client.exit(), Some(0));
    assert_eq!(Client::start(&[]).exit(), Some(1));
}
