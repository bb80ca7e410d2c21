//! Renaming. The edit is tried on a copy, and given only if every statement means what it did.

use std::ops::Range;

use super::index::{Entity, Index, Occurrence, Outcome};
use super::{Category, Document, Edit, Point, spelling};
use crate::diagnostic::{Quoted, shown_file};
use crate::ir::{Builtin, SortConstructor};

const CLASH: &str = "that name is taken or reserved";
const CAPTURE: &str = "a name would then stand for something else";

impl Document {
    /// The name at `point`, or why it cannot be renamed whatever the new name.
    pub fn renamable(&self, point: Point) -> Result<Range<Point>, String> {
        self.target(point).map(|occurrence| self.text.points(&occurrence.range))
    }

    /// The edits that give what is named at `point` a new name, with quotes if that needs them; or why
    /// they would change the meaning of the buffer.
    pub fn rename(&self, point: Point, new_name: &str) -> Result<Vec<Edit>, String> {
        let (index, id) = (self.index(), self.target(point)?.entity);
        let (entity, name) = (&index[id], spelling::unquoted(new_name, self.language));
        let refuse = |reason: &str| {
            format!("{} cannot be renamed to {}: {reason}", Quoted(&entity.name), Quoted(name.as_bytes()))
        };
        let plain = spelling::spell(&name, entity.category, self.language).map_err(refuse)?;
        let prefixed = spelling::quoted(&format!("is-{name}"), self.language).unwrap_or_default();
        let replacements = || {
            index
                .uses(id)
                .map(|it| (it.range.clone(), if it.is_prefixed { prefixed.as_str() } else { plain.as_str() }))
        };
        let is_namesake = |other: &Entity| {
            other.category == Category::Formula
                && *other.name == *name.as_bytes()
                && other.name != entity.name
        };
        if entity.category == Category::Formula && index.entities.iter().any(is_namesake) {
            return Err(refuse("another formula has that name"));
        }
        if self.is_theory_name(&name, entity) {
            return Err(refuse(CLASH));
        }
        if let Some(line) = self.opaque_mention(name.as_bytes(), &entity.scope) {
            return Err(refuse(&format!("line {line} may use that name, in text that cannot be analysed")));
        }
        let renamed = self.with_text(self.text.spliced(replacements()));
        if let Some(reason) = difference(index, renamed.index()) {
            return Err(refuse(reason));
        }
        Ok(replacements()
            .map(|(range, text)| Edit { range: self.text.points(&range), text: text.into() })
            .collect())
    }

    /// Whether `name` would be that of a symbol or a sort of the logic. Typing may only warn of it, or stop
    /// at another error first.
    fn is_theory_name(&self, name: &str, entity: &Entity) -> bool {
        let logic = self.logic_at(entity.statement.start);
        self.language.is_smtlib()
            && match entity.category {
                Category::Sort | Category::Parameter => SortConstructor::named(name.as_bytes())
                    .and_then(SortConstructor::theory)
                    .is_some_and(|it| logic.has(it)),
                _ => Builtin::simple().any(|(known, builtin)| known == name && logic.has(builtin.theory())),
            }
    }

    fn target(&self, point: Point) -> Result<&Occurrence, String> {
        let index = self.index();
        let found =
            index.at(self.text.offset(point)).ok_or("there is no name here that the buffer declares")?;
        let entity = &index[found.entity];
        let name = Quoted(&entity.name);
        if let Some(file) = &entity.also_in {
            return Err(format!("{name} cannot be renamed: {} has it too", shown_file(file)));
        }
        match self.opaque_mention(&entity.name, &(entity.statement.start..entity.scope.end)) {
            Some(line) => Err(format!(
                "{name} cannot be renamed: line {line} may use it, in text that cannot be analysed"
            )),
            None => Ok(found),
        }
    }

    /// The first line, from 1, on which text that the index does not cover has `name` as a word.
    fn opaque_mention(&self, name: &[u8], scope: &Range<usize>) -> Option<u32> {
        let text = self.text().as_bytes();
        let is_letter =
            |byte: Option<&u8>| byte.is_some_and(|&byte| spelling::is_name_byte(byte, self.language));
        let opaque =
            self.index().opaque.iter().filter(|range| range.start <= scope.end && scope.start < range.end);
        let at = opaque
            .flat_map(|range| {
                memchr::memmem::find_iter(&text[range.clone()], name).map(|at| range.start + at)
            })
            .find(|&at| {
                (!is_letter(text[..at].last()) || text[..at].ends_with(b"is-"))
                    && !is_letter(text.get(at + name.len()))
            })?;
        Some(self.text.points(&(at..at)).start.line + 1)
    }
}

/// How a renaming has changed more than a name. Typing has its say too, so that a use which the index
/// had missed or mistaken shows.
fn difference(before: &Index, after: &Index) -> Option<&'static str> {
    let pairs = || before.outcomes.iter().zip(&after.outcomes);
    let errors = |index: &Index| index.outcomes.iter().map(|outcome| outcome.errors).sum::<u32>();
    let any = |differs: fn(&Outcome, &Outcome) -> bool| pairs().any(|(old, new)| differs(old, new));
    if before.entities.len() != after.entities.len() || before.outcomes.len() != after.outcomes.len() {
        Some(CLASH)
    } else if !before.occurrences.iter().map(|it| it.entity).eq(after.occurrences.iter().map(|it| it.entity))
    {
        Some(CAPTURE)
    } else if any(|old, new| new.errors > old.errors || new.clashes > old.clashes) {
        Some(CLASH)
    } else {
        // A renaming that mends an error lets more statements be typed.
        (errors(before) == errors(after) && any(|old, new| new.shape != old.shape)).then_some(CAPTURE)
    }
}
