//! The edits that set a script's logics.

use super::outline::{Outline, Place};
use super::splice::Splice;
use crate::diagnostic::Result;
use crate::source::Buffer;

/// A part of a script between `reset`s.
#[derive(Default)]
struct Part {
    has_logic: bool,
    /// Where a missing `set-logic` goes: as early as the version and the options allow.
    place: Option<Place>,
    has_started: bool,
}

/// `logics` has a name for each part of the script, or none for a part that stays as it is.
pub fn set_logics(text: Buffer, logics: &[Option<String>]) -> Result<Vec<Splice>> {
    let (mut outline, mut splices, mut missing) = (Outline::new(text), Vec::new(), Vec::new());
    for logic in logics {
        let mut part = Part::default();
        while let Some(command) = outline.next()? {
            let (is_logic, is_reset) = (command.word(0) == b"set-logic", command.word(0) == b"reset");
            let precedes = command.word(0) == b"set-option" || command.word(1) == b":smt-lib-version";
            part.has_started |= !matches!(command.word(0), b"set-info" | b"set-option" | b"echo");
            part.has_logic |= is_logic;
            splices
                .extend(logic.as_ref().filter(|_| is_logic).and_then(|it| command.replace(1, it.as_bytes())));
            part.place.get_or_insert(outline.before());
            if precedes && !part.has_started {
                part.place = Some(outline.after()?);
            } else if is_reset {
                break;
            }
        }
        missing.extend(logic.as_ref().zip(part.place).filter(|_| !part.has_logic));
    }
    let add = |(logic, place): (&String, Place)| {
        place.insert(format!("(set-logic {logic})").as_bytes(), outline.line_end())
    };
    Ok(splices.into_iter().chain(missing.into_iter().map(add)).collect())
}
