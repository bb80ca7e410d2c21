//! `dl-fmt` keeps every token, settles at once, and takes any depth.

use fastrand::Rng;

use crate::support::{generate, nested, output, sh, text};

const ATOMS: [&str; 12] = [
    "let",
    "forall",
    "x",
    "set-info",
    ":key",
    "sat",
    "#f3m7",
    "\"a ;\"\"(\"",
    "|é\n )|",
    "a|b|c",
    "define-fun",
    "1.5",
];
const GAPS: [&str; 8] = [" ", " ", " ", "\n", "\r\n\r\n", "\t ", " ; note (\"\n", "\n;|\r"];

/// Balanced text that follows no grammar.
fn scribble(rng: &mut Rng) -> String {
    let (mut text, mut depth) = (String::new(), 0);
    for _ in 0..4000 {
        let token = match rng.u8(..10) {
            0..3 => "(",
            3..7 if depth > 0 => ")",
            _ => ATOMS[rng.usize(..ATOMS.len())],
        };
        depth = depth + usize::from(token == "(") - usize::from(token == ")");
        text.extend([token, if token.len() == 1 && rng.bool() { "" } else { GAPS[rng.usize(..GAPS.len())] }]);
    }
    text + &")".repeat(depth)
}

/// Its atoms, parentheses and comments.
fn tokens(text: &str) -> Vec<String> {
    let (mut tokens, mut closers) = (vec![String::new()], "");
    for letter in text.chars() {
        let is_within = !(closers.is_empty() || closers.len() == 2 && closers.contains(letter));
        closers = match letter {
            _ if is_within => closers.strip_prefix(letter).unwrap_or(closers),
            '"' => "\"",
            '|' => "|",
            ';' => "\r\n",
            _ => "",
        };
        match letter {
            '(' | ')' if !is_within => tokens.extend([letter.into(), String::new()]),
            ';' if !is_within => tokens.push(letter.into()),
            _ if !is_within && letter.is_ascii_whitespace() => tokens.push(String::new()),
            _ => tokens.last_mut().unwrap().push(letter),
        }
    }
    tokens.retain(|token| !token.is_empty());
    tokens
}

#[test]
fn every_token_stays_and_a_second_run_changes_nothing() {
    for (seed, width) in (0..).zip([1, 2, 7, 20, 40, 80, 3000]) {
        let (source, tool) =
            (scribble(&mut Rng::with_seed(seed)), format!("dl-fmt --from smt2 --width {width}"));
        let laid_out = text(&tool, &source);
        assert!(tokens(&laid_out) == tokens(&source), "seed {seed}");
        assert!(text(&tool, &laid_out) == laid_out, "seed {seed}");
        assert_eq!([&source, &laid_out].map(|it| sh(&format!("{tool} --check"), it).status), [8, 0]);
        assert!(text("dl-fmt --from smt2 --keep-layout", &source) == source, "seed {seed}");
        assert!(text(&format!("dd bs=3 2>/dev/null | {tool}"), &source) == laid_out, "seed {seed}");
    }
}

#[test]
fn the_layout_is_that_of_the_printer() {
    for seed in 0..10 {
        let script = generate::script(seed);
        assert_eq!(text("dl-print | dl-fmt --width 30", &script), text("dl-print --width 30", &script));
    }
}

#[test]
fn a_depth_of_a_million_gives_short_lines() {
    for (open, close) in [("(let ((x y)) ", ")"), ("(f ", " a)")] {
        let laid_out = output("dl-fmt", format!("(assert {})", nested(open, "x", close, 1_000_000)));
        assert!(laid_out.split(|&byte| byte == b'\n').all(|line| line.len() <= 80));
        assert_eq!(
            laid_out.iter().filter(|&&byte| byte == b'x').count(),
            open.matches('x').count() * 1_000_000 + 1
        );
    }
}

#[test]
fn edits_reach_past_what_fits_in_memory() {
    let script = |logic, status| {
        let body = "(assert   true) ; é\r\n".repeat(30_000);
        format!("(set-logic {logic}){body}(set-info :status {status})(check-sat)")
    };
    let edited = text("dl-fmt --keep-layout --info status=sat | dl-logic --fix", script("ALL", "unknown"));
    assert!(edited == script("QF_UF", "sat"));
    let fault = sh("dl-fmt --check --report short", script("ALL", "sat") + "\n  )").stderr;
    assert_eq!(fault, "<stdin>:30002:3: error[parsing-error]: this `)` closes nothing\n");
}
