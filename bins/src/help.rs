//! The answer to `--help`: the tool's own options, then those that tools share, by subject.

use argh::{CommandInfoWithArgs, FlagInfo, FlagInfoKind, Optionality};

const WIDTH: usize = 80;
/// Where the descriptions of options start.
const COLUMN: usize = 28;

/// Each heading with its options, in their order. Any other option is the tool's own.
const SHARED: &[(&str, &[&str])] = &[
    ("Reading", &["--from", "--include-dir"]),
    (
        "Checking",
        &[
            "--lenient",
            "--logic",
            "--theory",
            "--headers",
            "--header-license",
            "--header-version",
            "--flow",
            "--keep-going",
        ],
    ),
    ("Reporting", &["--quiet", "--report", "--color", "--warn", "--max-warn"]),
    ("About", &["--help", "--version"]),
];

/// An example is shell text: a comment that says what it does, and then its command.
pub fn page(tool: &str, info: &CommandInfoWithArgs) -> String {
    let required = info.flags.iter().filter(|flag| flag.optionality == Optionality::Required);
    let required: String = required.map(|flag| format!(" {}", spelt(flag))).collect();
    // A tool that runs a command cannot do without it.
    let operand =
        |name: &str| if name.contains(" -- ") { format!(" {name}...") } else { format!(" [{name}...]") };
    let operands: String = info.positionals.iter().map(|it| operand(it.name)).collect();
    let mut page =
        format!("Usage: {tool}{required} [OPTIONS]{operands}\n\n{}", entry("", 0, info.description));
    let mut section = |heading: &str, body: String| {
        if !body.is_empty() {
            page += &format!("\n{heading}:\n{body}");
        }
    };
    // `argh` doubles the braces in a description.
    let describe = |name: &str, text: &str| entry(&format!("  {name}"), COLUMN, &text.replace("{{}}", "{}"));
    let operands = info.positionals.iter().map(|it| describe(it.name, it.description));
    section("Arguments", operands.collect());
    let is_own = |flag: &&FlagInfo| SHARED.iter().all(|(_, shared)| !shared.contains(&flag.long));
    section("Options", info.flags.iter().filter(is_own).map(option).collect());
    if info.flags.iter().any(|flag| flag.long == "--pass") {
        let pass = |pass: &dl::Rewrite| entry(&format!("  {}", pass.name()), COLUMN, pass.summary());
        section("Passes", dl::Rewrite::ALL.iter().map(pass).collect());
    }
    for (heading, shared) in SHARED {
        let flags = shared.iter().flat_map(|long| info.flags.iter().find(|flag| flag.long == *long));
        section(heading, flags.map(option).collect());
    }
    let example = |example: &&str| format!("  {}\n", example.replace('\n', "\n  "));
    section(
        "Examples",
        info.examples.iter().map(example).collect::<String>().replace("{command_name}", tool),
    );
    info.notes.iter().fold(page, |page, note| page + "\n" + &entry("", 0, note))
}

fn spelt(flag: &FlagInfo) -> String {
    match flag.kind {
        FlagInfoKind::Option { arg_name } => format!("{} {arg_name}", flag.long),
        FlagInfoKind::Switch => flag.long.to_owned(),
    }
}

fn option(flag: &FlagInfo) -> String {
    let short = flag.short.or((flag.long == "--help").then_some('h'));
    let short = short.map_or(String::new(), |letter| format!("-{letter}, "));
    entry(&format!("  {short}{}", spelt(flag)), COLUMN, flag.description)
}

/// `label`, and `text` filled from `column` on. Two spaces at least part them, which completions rely on.
fn entry(label: &str, column: usize, text: &str) -> String {
    let mut lines = vec![if label.is_empty() { String::new() } else { format!("{label}  ") }];
    let mut space = "";
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.len().max(column) + space.len() + word.len() <= WIDTH) {
            Some(line) => *line = format!("{line:column$}{space}{word}"),
            None => lines.push(format!("{:column$}{word}", "")),
        }
        space = " ";
    }
    lines.join("\n") + "\n"
}
