//! The command line, mended once for `argh`, which takes neither `--option=value`, a bare `-`, nor a
//! file name that is not UTF-8.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{anyhow, bail};
use argh::{ArgsInfo, FlagInfoKind, FromArgs};

/// What a command line asks for.
pub enum Parsed<T> {
    /// The options, and the files.
    Run(T, Vec<PathBuf>),
    /// The answer to `--help` or `--version`.
    Print(String),
}

/// Reads the arguments of the tool `name`.
pub fn parse<T: FromArgs + ArgsInfo>(name: &str, raw: &[OsString]) -> anyhow::Result<Parsed<T>> {
    let argh::CommandInfoWithArgs { flags, positionals, .. } = T::get_args_info();
    let (mut options, mut files): (Vec<String>, Vec<PathBuf>) = Default::default();
    let mut rest = raw.iter();
    while let Some(argument) = rest.next() {
        let text = argument.to_string_lossy();
        if text == "--" {
            files.extend(rest.by_ref().map(PathBuf::from));
        } else if text == "-" || !text.starts_with('-') {
            files.push(argument.into());
        } else {
            let (flag, value) =
                text.split_once('=').map_or((&*text, None), |(flag, value)| (flag, Some(value.to_owned())));
            let is_it = |known: &&argh::FlagInfo| {
                known.long == flag || known.short.is_some_and(|short| flag == format!("-{short}"))
            };
            let takes_value =
                flags.iter().find(is_it).map(|known| matches!(known.kind, FlagInfoKind::Option { .. }));
            options.push(if flag == "-h" { "--help" } else { flag }.to_owned());
            match (takes_value, value) {
                (Some(false), Some(_)) => bail!("{flag} takes no value"),
                (Some(true), value) => options
                    .extend(value.or_else(|| rest.next().map(|value| value.to_string_lossy().into_owned()))),
                _ if flag == "--version" => {
                    return Ok(Parsed::Print(format!("{name} {}\n", env!("CARGO_PKG_VERSION"))));
                }
                _ => {}
            }
        }
    }
    if let ([], [file, ..]) = (positionals, &files[..]) {
        bail!("{name} takes no file, and was given {file:?}");
    }
    match T::from_args(&[name], &options.iter().map(String::as_str).collect::<Vec<&str>>()) {
        Ok(tool) => Ok(Parsed::Run(tool, files)),
        Err(exit) if exit.status.is_ok() => Ok(Parsed::Print(exit.output)),
        Err(exit) => {
            Err(anyhow!("{}", exit.output.trim_end().escape_debug().to_string().replace("\\'", "'")))
        }
    }
}
