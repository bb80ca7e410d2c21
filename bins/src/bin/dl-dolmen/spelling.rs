//! The ways in which Dolmen lets an option be written, brought to the one that `argh` reads.

use std::ffi::OsString;

use anyhow::{anyhow, bail, ensure};
use argh::{ArgsInfo, FlagInfoKind};
use dl::Input;
use dl_tools::escaped;

use crate::arguments::Dolmen;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    /// It is the option of this name in [`Dolmen`].
    Kept(&'static str),
    /// It tunes OCaml's runtime.
    Ignored,
    Refused,
}

#[derive(Clone, Copy)]
struct Known {
    long: &'static str,
    short: Option<char>,
    takes_value: bool,
    usage: Use,
}

fn known() -> Vec<Known> {
    let own = Dolmen::get_args_info().flags.iter().map(|flag| Known {
        long: flag.long,
        short: flag.short,
        takes_value: matches!(flag.kind, FlagInfoKind::Option { .. }),
        usage: Use::Kept(flag.long),
    });
    let others = [
        ("--lang", None, true, Use::Kept("--input")),
        ("--gc", Some('g'), false, Use::Ignored),
        ("--backtrace", Some('b'), false, Use::Ignored),
    ];
    let tuning = ["--gc-env", "--gc-s", "--gc-i", "--gc-o", "--gc-O", "--gc-a"];
    let refused = [
        "--abort-on-bug",
        "--debug",
        "--ext",
        "--internal-smtlib2-extension",
        "--list-extensions",
        "--memtrace",
        "--memtrace-rate",
        "--stats",
        "--syntax-error-ref",
    ];
    let others = (others.into_iter())
        .chain(tuning.map(|long| (long, None, true, Use::Ignored)))
        .chain(refused.map(|long| (long, None, false, Use::Refused)));
    own.chain(others.map(|(long, short, takes_value, usage)| Known { long, short, takes_value, usage }))
        .collect()
}

/// The choice that is called `name`, or else the only one that starts so. The error lists those that do.
pub fn by_prefix<'a, T: Copy>(name: &str, choices: &[(&'a str, T)]) -> Result<T, Vec<&'a str>> {
    let fitting: Vec<_> =
        choices.iter().filter(|(known, _)| !name.is_empty() && known.starts_with(name)).collect();
    match (fitting.iter().find(|(known, _)| *known == name), fitting.as_slice()) {
        (Some((_, choice)), _) | (None, [(_, choice)]) => Ok(*choice),
        _ => Err(fitting.iter().map(|(known, _)| *known).collect()),
    }
}

pub fn respell(arguments: &[OsString]) -> anyhow::Result<Vec<OsString>> {
    let known = known();
    let longs: Vec<(&str, Known)> = known.iter().map(|option| (option.long, *option)).collect();
    let (mut rest, mut respelled) = (arguments.iter().cloned().peekable(), Vec::new());
    while let Some(argument) = rest.next() {
        let mut text = Input::name_of(argument.as_ref());
        if text == "--" {
            respelled.extend([argument].into_iter().chain(rest));
            break;
        } else if text == "-" || text == "-h" || !text.starts_with('-') {
            respelled.push(argument);
            continue;
        }
        let unknown = |name: &str| anyhow!("there is no option {}", escaped(name));
        let (option, value) = loop {
            if text.starts_with("--") {
                let (name, value) =
                    text.split_once('=').map_or((&*text, None), |(name, value)| (name, Some(value)));
                let option = by_prefix(name, &longs).map_err(|fitting| match fitting.is_empty() {
                    true => unknown(name),
                    false => anyhow!("{name} may be {}", fitting.join(" or ")),
                })?;
                break (option, value.map(|value| Input::path_of(value).into()));
            }
            let mut letters = text[1..].chars();
            let letter = letters.next();
            let option = *known.iter().find(|option| option.short == letter).ok_or_else(|| unknown(&text))?;
            match letters.as_str() {
                "" => break (option, None),
                glued if option.takes_value => break (option, Some(Input::path_of(glued).into())),
                // The switches that have a letter do nothing, and more letters may follow them.
                more => text = format!("-{more}"),
            }
        };
        let value = match (option.long, value) {
            _ if option.usage == Use::Refused => bail!("Dolmen's option {} is not supported", option.long),
            // Its value is the format of the page.
            ("--help", _) => None,
            ("--compute-logic", None) => {
                rest.next_if(|next| next == "true" || next == "false").or(Some("true".into()))
            }
            (long, None) if option.takes_value => {
                Some(rest.next().ok_or_else(|| anyhow!("{long} needs a value"))?)
            }
            (long, value) => {
                ensure!(option.takes_value || value.is_none(), "{long} takes no value");
                value
            }
        };
        if let Use::Kept(long) = option.usage {
            respelled.extend([long.into()].into_iter().chain(value));
        }
    }
    Ok(respelled)
}
