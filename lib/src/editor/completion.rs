//! The names that can stand at the cursor.

use std::ops::Range;

use foldhash::HashSet;

use super::{Category, Document, Point, spelling};
use crate::ir::{Builtin, Extensions, Logic, SortConstructor};
use crate::source::Language;
use crate::syntax::Kind;

/// With more candidates than this, only those that start as the word does are given.
const MAX_CANDIDATES: usize = 1000;

const SMTLIB: &str = "as exists forall lambda let match par BitVec FloatingPoint :named :pattern";
const TPTP: &str = "cnf fof tcf tff thf include axiom conjecture definition hypothesis lemma negated_conjecture \
    theorem type $true $false $i $o $int $rat $real $tType $distinct $ite $let $less $lesseq $greater $greatereq \
    $uminus $sum $difference $product $quotient $quotient_e $quotient_t $quotient_f $remainder_e $remainder_t \
    $remainder_f $floor $ceiling $truncate $round $is_int $is_rat $to_int $to_rat $to_real";
const ALT_ERGO: &str = "ac and axiom bitv bool case_split check check_sat check_valid cut distinct else end exists \
    extends false farray forall function goal if in int let logic match not of or predicate prop real rewriting \
    then theory true type unit void with xor";
const ZF: &str = "and assert data def else end exists false forall fun goal if in include int lemma let match pi \
    prop rewrite then true type val where with";

/// A word that can stand at the cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// With the quotes that it needs.
    pub text: String,
    /// What it is.
    pub category: Category,
    /// Its sort, if it is known.
    pub sort: Option<String>,
}

/// The words that can stand at the cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completions {
    /// What has been typed of the word, which a candidate replaces.
    pub range: Range<Point>,
    /// The buffer's own names come first, the latest before the others.
    pub candidates: Vec<Completion>,
    /// Whether some were left out, so that it is worth asking again as the word changes.
    pub is_partial: bool,
}

fn word(text: impl Into<String>, category: Category) -> Completion {
    Completion { text: text.into(), category, sort: None }
}

impl Document {
    /// The names in scope at `point`, the symbols of the logic, and the words of the language.
    pub fn completions(&self, point: Point) -> Completions {
        let offset = self.text.offset(point);
        let before = &self.text()[..offset];
        let mut start = offset
            - before.bytes().rev().take_while(|&byte| spelling::is_name_byte(byte, self.language)).count();
        if self.language.is_smtlib() && before[..start].ends_with(['|', ':']) {
            start -= 1;
        }
        let mut candidates =
            if self.language.is_smtlib() && before[..start].trim_end().ends_with("(set-logic") {
                Logic::all(Extensions::NONE).map(|logic| word(logic.to_string(), Category::Keyword)).collect()
            } else {
                [self.names_in_scope(offset), self.words(offset)].concat()
            };
        let is_partial = candidates.len() > MAX_CANDIDATES;
        if is_partial {
            candidates.retain(|candidate| candidate.text.starts_with(&before[start..]));
        }
        let mut seen = HashSet::default();
        candidates
            .retain(|candidate| seen.insert((candidate.text.clone(), candidate.category == Category::Sort)));
        candidates.truncate(MAX_CANDIDATES);
        Completions { range: self.text.points(&(start..offset)), candidates, is_partial }
    }

    fn names_in_scope(&self, offset: usize) -> Vec<Completion> {
        let index = self.index();
        let in_scope = index.entities.iter().rev().filter(|entity| {
            let is_being_typed = entity.site.in_buffer().is_some_and(|range| range.end == offset);
            let is_visible = (entity.scope.start..=entity.scope.end).contains(&offset);
            entity.category != Category::Formula && is_visible && !is_being_typed
        });
        let mut names: Vec<Completion> = in_scope
            .filter_map(|entity| {
                let text = match entity.site.in_buffer() {
                    Some(range) => self.text()[range.clone()].to_owned(),
                    None => spelling::quoted(&String::from_utf8_lossy(&entity.name), self.language)?,
                };
                Some(Completion { text, category: entity.category, sort: entity.sort.clone() })
            })
            .collect();
        // TPTP's parser keeps nothing of a formula that it refuses, but a variable shows in its capital.
        let unparsed = index.opaque.iter().find(|range| (range.start..=range.end).contains(&offset));
        if let Some(range) = unparsed.filter(|_| self.language == Language::Tptp) {
            let words =
                self.text()[range.start..offset].rsplit(|it: char| !it.is_ascii_alphanumeric() && it != '_');
            let variables = words.skip(1).filter(|word| word.starts_with(|it: char| it.is_ascii_uppercase()));
            names.splice(..0, variables.map(|name| word(name, Category::Variable)));
        }
        names
    }

    fn words(&self, offset: usize) -> Vec<Completion> {
        let keywords = |list: &'static str| list.split(' ').map(|name| word(name, Category::Keyword));
        match self.language {
            Language::Tptp => return keywords(TPTP).collect(),
            Language::AltErgo => return keywords(ALT_ERGO).collect(),
            Language::Zf => return keywords(ZF).collect(),
            Language::Dimacs | Language::Icnf => return Vec::new(),
            _ => {}
        }
        let logic = self.logic_at(offset);
        let builtins = Builtin::ALL.iter().filter(|it| logic.has(it.theory()) && !it.name().starts_with('$'));
        let builtins = builtins.map(|builtin| {
            word(builtin.name(), if builtin.arity() == 0 { Category::Constant } else { Category::Function })
        });
        let commands = Kind::ALL.iter().take_while(|&&kind| kind != Kind::Goal);
        builtins
            .chain(SortConstructor::names().map(|name| word(name, Category::Sort)))
            .chain(commands.map(|kind| word(kind.name(), Category::Keyword)))
            .chain(keywords(SMTLIB))
            .collect()
    }
}
