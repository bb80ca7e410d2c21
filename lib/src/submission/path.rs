//! Where a benchmark stands in the SMT-LIB library: `[non-]incremental/LOGIC/YYYYMMDD-NAME/.../FILE.smt2`.

use std::path::{Component, Path};

use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::container::inner_extension;

const SCHEME: &str = "[non-]incremental/LOGIC/YYYYMMDD-NAME/.../FILE.smt2";

/// What a benchmark's folders say of it.
pub struct Folders {
    pub is_incremental: bool,
    pub logic: Vec<u8>,
}

fn is_date(digits: &[u8]) -> bool {
    let number = |range: std::ops::Range<usize>| lexical_core::parse::<u32>(&digits[range]).unwrap_or(0);
    let (year, month, day) = (number(0..4), number(4..6), number(6..8));
    let days = match month {
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => 0,
    };
    digits.iter().all(u8::is_ascii_digit) && (1..=days).contains(&day)
}

fn is_set(name: &[u8]) -> bool {
    matches!(name.split_at_checked(8), Some((date, [b'-', _, ..])) if is_date(date))
}

/// What the folders of `path` say, as far as they follow the scheme, and whether all of it does.
pub fn read(path: &Path) -> (Option<Folders>, Result<()>) {
    let fault = |message: String| {
        Err(Diagnostic::new(Code::PathLayout, message).hint(format!("the path is {SCHEME}")))
    };
    // The run may start anywhere in the library.
    let (absolute, mut folders) = (std::path::absolute(path).unwrap_or(path.into()), Vec::new());
    for component in absolute.parent().into_iter().flat_map(Path::components) {
        match component {
            Component::Normal(name) => folders.push(name.as_encoded_bytes()),
            Component::ParentDir => drop(folders.pop()),
            _ => {}
        }
    }
    // A set may have a folder of such a name, and so may the library's own path.
    let tops =
        (0..folders.len()).filter(|&index| matches!(folders[index], b"incremental" | b"non-incremental"));
    let Some(top) = tops.max_by_key(|&top| folders.get(top + 2).is_some_and(|set| is_set(set))) else {
        return (None, fault("the file is in no folder `incremental` or `non-incremental`".into()));
    };
    let is_incremental = folders[top] == b"incremental";
    let found = folders.get(top + 1).map(|logic| Folders { is_incremental, logic: logic.to_vec() });
    let layout = match folders.get(top + 2) {
        None => fault("the file is not in the folder of a set".into()),
        Some(set) if !is_set(set) => {
            fault(format!("the name of the set, {}, is not a date and a name", Quoted(set)))
        }
        _ if inner_extension(path).as_deref() != Some("smt2") => fault("the extension is not `.smt2`".into()),
        _ => Ok(()),
    };
    (found, layout)
}
