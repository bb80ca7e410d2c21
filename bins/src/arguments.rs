//! The command line, mended once for `argh`, which takes neither `--option=value`, `-ovalue`, a bare `-`, nor a
//! file name that is not UTF-8.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail, ensure};
use argh::{ArgsInfo, FlagInfo, FlagInfoKind, FromArgs};
use dl::Input;

use crate::{help, shown_name};

/// What a command line asks for.
pub enum Parsed<T> {
    /// The options, and the files.
    Run(T, Vec<PathBuf>),
    /// The answer to `--help` or `--version`.
    Print(String),
}

/// Reads the value of an option that takes a `FILE` or a `DIR`: `#[argh(option, from_str_fn(dl_tools::path))]`.
pub fn path(value: &str) -> Result<PathBuf, String> {
    Ok(Input::path_of(value))
}

/// An option's name, and the value that is attached to it.
fn split<'a>(text: &'a str, flags: &[FlagInfo]) -> (&'a str, Option<&'a str>) {
    match text.split_at_checked(2) {
        Some((flag, value)) if !value.is_empty() && find(flag, flags).is_some() => {
            (flag, Some(value.strip_prefix('=').unwrap_or(value)))
        }
        _ => text.split_once('=').map_or((text, None), |(flag, value)| (flag, Some(value))),
    }
}

fn find<'a>(flag: &str, flags: &'a [FlagInfo]) -> Option<&'a FlagInfoKind<'a>> {
    let is_it = |known: &&FlagInfo| {
        known.long == flag || known.short.is_some_and(|short| flag == format!("-{short}"))
    };
    flags.iter().find(is_it).map(|known| &known.kind)
}

/// Reads the arguments of the tool `name`.
pub fn parse<T: FromArgs + ArgsInfo>(name: &str, raw: &[OsString]) -> anyhow::Result<Parsed<T>> {
    let info = T::get_args_info();
    let (mut options, mut files): (Vec<String>, Vec<PathBuf>) = Default::default();
    // Arguments are spelt as the names of files are, which loses no byte.
    let mut rest = raw.iter().map(|argument| Input::name_of(Path::new(argument)));
    while let Some(text) = rest.next() {
        if text == "--" {
            files.extend(rest.by_ref().map(|name| Input::path_of(&name)));
        } else if text == "-" || !text.starts_with('-') {
            files.push(Input::path_of(&text));
        } else {
            let (flag, value) = split(&text, info.flags);
            options.push(if flag == "-h" { "--help" } else { flag }.to_owned());
            let value = || value.map(String::from);
            match find(flag, info.flags) {
                Some(FlagInfoKind::Option { arg_name: "FILE" | "DIR" }) => {
                    options.extend(value().or_else(|| rest.next()))
                }
                Some(FlagInfoKind::Option { .. }) => {
                    let value =
                        value().or_else(|| rest.next()).map(|it| Input::path_of(&it).into_os_string());
                    let value = value.map(OsString::into_string).transpose();
                    options.extend(value.map_err(|_| anyhow!("the value of {flag} is not UTF-8"))?)
                }
                Some(FlagInfoKind::Switch) => ensure!(value().is_none(), "{flag} takes no value"),
                None => {}
            }
            if flag == "--version" {
                return Ok(Parsed::Print(format!("{name} {}\n", env!("CARGO_PKG_VERSION"))));
            }
        }
    }
    if let ([], [file, ..]) = (info.positionals, &files[..]) {
        bail!("{name} takes no file, and was given {file:?}");
    }
    match T::from_args(&[name], &options.iter().map(String::as_str).collect::<Vec<&str>>()) {
        Ok(tool) => Ok(Parsed::Run(tool, files)),
        // The options of `dl-dolmen` are Dolmen's, which the shared headings do not fit.
        Err(exit) if exit.status.is_ok() && name == "dl-dolmen" => Ok(Parsed::Print(exit.output)),
        Err(exit) if exit.status.is_ok() => Ok(Parsed::Print(help::page(name, &info))),
        // `argh` lists what is missing on indented lines.
        Err(exit) => Err(anyhow!(shown_name(&exit.output.trim_end().replace("\n    ", " ")))),
    }
}

/// The path that has these bytes.
pub fn path_of(name: Vec<u8>) -> PathBuf {
    #[cfg(unix)]
    return <OsString as std::os::unix::ffi::OsStringExt>::from_vec(name).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(&name).into_owned().into();
}
