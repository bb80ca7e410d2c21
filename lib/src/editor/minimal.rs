//! The edit that sets the minimal logic.

use std::ops::Range;

use super::check::Observer;
use super::text::Text;
use super::{Document, Edit, Point};
use crate::diagnostic::{Diagnostic, Severity};
use crate::ir::{Command, Logic, Script};
use crate::logic::{Analysed, Usage};
use crate::source::Origin;
use crate::syntax::{Kind, Statement};

enum Place {
    /// The name in the `set-logic`, and the logic if it is one.
    Name(Range<usize>, Option<Logic>),
    /// The first command that needs a logic and has none.
    Before(usize),
}

/// A part of a script between `reset`s, which has a logic of its own.
#[derive(Default)]
pub struct Part {
    start: usize,
    place: Option<Place>,
    usage: Usage,
    /// How many statements have not been typed, so that what they need is not known.
    untyped: usize,
    has_errors: bool,
}

struct Survey<'a> {
    text: &'a Text,
    earlier: Vec<Part>,
    part: Part,
}

impl Observer for Survey<'_> {
    fn parsed(&mut self, _: &Statement, _: &Script) {
        self.part.untyped += 1;
    }

    fn unparsed(&mut self, _: &Statement, _: &Script) {
        self.part.untyped += 1;
    }

    fn typed(&mut self, item: &Analysed, _: &Statement, _: &Script) {
        let part = &mut self.part;
        part.untyped = part.untyped.saturating_sub(1);
        part.usage.add(item.needs);
        match item.statement.command {
            Command::SetLogic(name) if part.place.is_none() => {
                let logic = Logic::named(item.statement.terms.text(name));
                part.place = Some(Place::Name(self.text.range(item.source_map.span(Origin(0))), logic));
            }
            ref command if part.place.is_none() && command.follows_logic() => {
                part.place = Some(Place::Before(self.text.locate(item.source_map.at)));
            }
            _ => {}
        }
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.part.has_errors |= diagnostic.severity == Severity::Error;
    }

    fn checked(&mut self, parsed: &Statement, _: &Script) {
        if parsed.kind == Kind::Reset {
            let start = self.text.range(parsed.source_map.span(Origin::STATEMENT)).end;
            self.earlier.push(std::mem::replace(&mut self.part, Part { start, ..Part::default() }));
        }
    }
}

impl Document {
    /// A minimal logic for the part of an SMT-LIB script around `point`, and the edit that sets it.
    ///
    /// None if the declared logic is minimal, or if the part would have an error under the new one.
    pub fn minimal_logic(&self, point: Point) -> Option<(Logic, Edit)> {
        if !self.language.is_smtlib() || self.options.logic.is_some() {
            return None;
        }
        let offset = self.text.offset(point);
        let number = self.parts().iter().rposition(|part| part.start <= offset)?;
        let part = Some(&self.parts()[number]).filter(|part| part.untyped == 0)?;
        let (place, answer) = (part.place.as_ref()?, part.usage.answer(self.options.mode));
        let (smaller, logic) = match *place {
            Place::Name(_, Some(declared)) if answer.is_admitted_by(declared) => {
                (None, answer.smaller_than(declared)?)
            }
            // A wrong logic may have made reals of the numerals, and so have added to what they need.
            Place::Name(_, Some(declared)) if declared.has_real_numerals() => {
                let mut unrestricted = self.with_text(self.text().to_owned());
                unrestricted.options.logic = Some(Logic::ALL);
                let other = unrestricted.parts().get(number).map(|part| part.usage.answer(self.options.mode));
                (other.and_then(|other| other.smaller_than(answer.logic)), answer.logic)
            }
            _ => (None, answer.logic),
        };
        smaller
            .into_iter()
            .chain([logic])
            .find_map(|logic| Some((logic, self.sound_edit(number, place, logic)?)))
    }

    /// The logic decides how numerals are read and which names are free, so the edit is tried first.
    fn sound_edit(&self, part: usize, place: &Place, logic: Logic) -> Option<Edit> {
        let (range, text) = match *place {
            Place::Name(ref range, _) => (range.clone(), logic.to_string()),
            Place::Before(at) => (at..at, format!("(set-logic {logic}){}", self.text.line_end())),
        };
        let edited = self.with_text(self.text.spliced([(range.clone(), text.as_str())]));
        let is_sound = edited.parts().get(part).is_some_and(|part| part.untyped == 0 && !part.has_errors);
        is_sound.then(|| Edit { range: self.text.points(&range), text })
    }

    fn parts(&self) -> &[Part] {
        self.parts.get_or_init(|| {
            let mut survey = Survey { text: &self.text, earlier: Vec::new(), part: Part::default() };
            self.check(&mut survey);
            survey.earlier.push(survey.part);
            survey.earlier
        })
    }
}
