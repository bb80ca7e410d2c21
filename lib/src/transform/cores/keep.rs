//! Keeps the labelled assertions and the assumptions that a solver's cores name.

use std::rc::Rc;

use foldhash::HashSet;

use super::labels_of;
use super::response::{Cores, Member};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, counted};
use crate::ir::{
    Builtin, Command, Head, Key, Marks, Script, Sharing, Statement, SymbolId, SymbolKind, TermId, Terms,
};
use crate::syntax::Kind;
use crate::transform::declarers::Declarers;
use crate::transform::held::{Release, Selection};
use crate::transform::{Item, Next, Pass, labels};

pub struct KeepCore {
    cores: Rc<Cores>,
    /// Its optional statements are the labelled assertions. One that is reached and not kept has its label used.
    selection: Selection,
    release: Release,
    declarers: Declarers,
    /// By labelled assertion.
    is_kept: Vec<bool>,
    /// The labelled assertions in force, and how many of the first are known to be kept.
    live: Vec<usize>,
    settled: usize,
    marks: Marks<usize>,
    queries: usize,
    last: Last,
    /// The members of the cores that the script has, by their response and their place in it.
    found: HashSet<(usize, usize)>,
}

/// What the last query needs of the labelled assertions, while it may still be asked for its core.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Nothing,
    All,
    /// Its list names no assertion, so it is taken for one of assumptions unless `get-unsat-core` follows.
    AllUnlessCore,
}

/// The name of an assumption that is a literal, and whether it is negated.
fn literal<'a>(term: TermId, terms: &Terms, script: &'a Script) -> Option<(&'a [u8], bool)> {
    let is_negated = matches!(terms[term].head, Head::Builtin(Builtin::Not, _));
    let atom = &terms[if is_negated { terms.first(terms[term].arguments) } else { term }];
    match atom.head {
        Head::Symbol(id, _) if atom.arguments.is_empty() => Some((script.signature.name(id), is_negated)),
        Head::Builtin(constant @ (Builtin::True | Builtin::False), _) => {
            Some((constant.name().as_bytes(), is_negated))
        }
        _ => None,
    }
}

impl KeepCore {
    pub fn new(cores: Rc<Cores>, script: &Script) -> KeepCore {
        let (selection, declarers, is_kept, live, marks, found) = Default::default();
        let (release, last) = (Release::new(script), Last::Nothing);
        KeepCore {
            cores,
            selection,
            release,
            declarers,
            is_kept,
            live,
            settled: 0,
            marks,
            queries: 0,
            last,
            found,
        }
    }

    fn keep(&mut self, number: usize) {
        self.is_kept[number] = true;
        self.selection.reach(number);
    }

    fn settle_last_query(&mut self) {
        if std::mem::replace(&mut self.last, Last::Nothing) != Last::Nothing {
            (self.settled..self.live.len()).for_each(|place| self.keep(self.live[place]));
            self.settled = self.live.len();
        }
    }

    /// Keeps the assertions that the next query needs. Gives the assumptions that it needs, if those are known.
    fn query(&mut self, assumptions: &[TermId], terms: &Terms, script: &Script) -> Option<Vec<TermId>> {
        let (cores, index) = (self.cores.clone(), if self.cores.has_answers { self.queries } else { 0 });
        self.queries += 1;
        let response = cores.responses.get(index);
        let Some(response) = response.filter(|response| response.lists > 0) else {
            self.last = if response.is_some_and(|it| it.is_satisfiable) { Last::Nothing } else { Last::All };
            return None;
        };
        let assumed: HashSet<_> =
            assumptions.iter().filter_map(|&term| literal(term, terms, script)).collect();
        let (mut named, mut names_assertion) = (HashSet::default(), false);
        for (place, Member { name, is_negated, .. }) in response.members.iter().enumerate() {
            let is_label =
                |&id: &SymbolId| !is_negated && script.signature.symbol(id).kind == SymbolKind::Label;
            let label = script.signature.lookup(Key::new(name)).symbol.filter(is_label);
            let assumption = assumed.get(&(&**name, *is_negated));
            if let Some(number) = label.and_then(|label| self.declarers.of_symbol(label)) {
                self.keep(number);
            }
            named.extend(assumption.copied());
            names_assertion |= label.is_some() && assumption.is_none();
            if label.is_some() || assumption.is_some() {
                self.found.insert((index, place));
            }
        }
        let has_both = response.lists > 1 && cores.has_answers;
        self.last = if names_assertion || has_both || assumptions.is_empty() {
            Last::Nothing
        } else {
            Last::AllUnlessCore
        };
        let is_needed = |term: &&TermId| literal(**term, terms, script).is_none_or(|it| named.contains(&it));
        (has_both || !named.is_empty()).then(|| assumptions.iter().filter(is_needed).copied().collect())
    }

    fn check_names(&self) -> Result<()> {
        let Cores { file, responses, .. } = &*self.cores;
        if responses.len() > self.queries {
            let (answers, queries) = (counted(responses.len(), "answer"), self.queries);
            let message = format!("the response has {answers}, and the script asks for {queries}");
            return Err(Diagnostic::new(Code::Usage, message).in_file(file));
        }
        for (index, response) in responses.iter().enumerate() {
            let mut members = response.members.iter().enumerate();
            if let Some((_, Member { name, is_negated, span })) =
                members.find(|&(place, _)| !self.found.contains(&(index, place)))
            {
                let name = format!("{}{}", if *is_negated { "the negation of " } else { "" }, Quoted(name));
                let message =
                    format!("the core names {name}, which is no label and no assumption of its query");
                return Err(Diagnostic::new(Code::UnboundId, message).at(*span).in_file(file));
            }
        }
        Ok(())
    }
}

impl Pass for KeepCore {
    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, signature) = (item.statement, &script.signature);
        match statement.command {
            Command::Request(Kind::GetUnsatCore) if self.last == Last::AllUnlessCore => {
                self.last = Last::Nothing
            }
            Command::Request(_) | Command::Query(..) | Command::Echo(_) => {}
            _ => self.settle_last_query(),
        }
        self.declarers.follow(&statement.command, signature);
        if statement.command.forgets()
            && let Some(count) = self.marks.backtrack(signature)
        {
            self.live.truncate(count);
            self.settled = self.settled.min(count);
        }
        // The instances of a polymorphic assertion have no label, so no core names it.
        if statement.parameters.is_empty() && labels_of(statement).next().is_some() {
            self.declarers.needs(statement, signature, |number| self.selection.add_need(number));
            let number = self.selection.hold_optional(item, script)?;
            self.declarers.declare(statement, signature, number);
            self.marks.mark(signature, || self.live.len());
            self.live.push(number);
            self.is_kept.push(false);
            return Ok(());
        }
        self.declarers.needs(statement, signature, |number| self.selection.reach(number));
        let terms = &statement.terms;
        let assumptions =
            if let Command::CheckSatAssuming(list) = statement.command { terms.list(list) } else { &[] };
        let needed = statement.command.is_query().then(|| self.query(assumptions, terms, script)).flatten();
        match needed.filter(|needed| needed.len() < assumptions.len()) {
            Some(needed) => {
                let query = Statement::from(Command::CheckSatAssuming(Default::default()));
                let query = Statement { parameters: statement.parameters.clone(), ..query };
                self.selection.hold(
                    &Item::new(&query.with_roots(terms, &needed, Sharing::None), item.source_map),
                    script,
                )
            }
            None => self.selection.hold(item, script),
        }
    }

    fn close(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        if self.queries == 0 {
            self.query(&[], &Terms::default(), script);
        }
        self.settle_last_query();
        self.check_names()?;
        let reached = (0..self.is_kept.len()).filter(|&number| self.selection.is_reached(number));
        let stays_asserted: Vec<bool> = reached.map(|number| self.is_kept[number]).collect();
        if stays_asserted.iter().all(|&stays| stays) {
            self.selection.replay(|bytes| self.release.send(bytes, next, script))?;
            return self.release.end(next, script);
        }
        // An assertion that goes, and whose label is used, leaves the label as a definition.
        let mut stays_asserted = stays_asserted.into_iter();
        self.selection.replay(|bytes| {
            self.release.retype(bytes, script, |statement, source_map, script| {
                let is_labelled = statement.parameters.is_empty() && labels_of(statement).next().is_some();
                if !is_labelled || stays_asserted.next() != Some(false) {
                    return next.forward(&mut Item::new(statement, source_map), script);
                }
                let mut definitions = labels::hoist(statement, None, &mut script.signature)?;
                definitions.pop();
                definitions.iter().try_for_each(|definition| next.emit(definition, source_map, script))
            })
        })?;
        self.release.end(next, script)
    }
}
