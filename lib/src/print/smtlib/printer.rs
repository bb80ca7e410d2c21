//! Where each statement's text goes, and when it is released.

use super::application::Builtins;
use super::finish::Finisher;
use super::names::Names;
use super::part::{Demands, Header, Part};
use super::writer::{State, Style};
use crate::diagnostic::{Code, Diagnostic, Mode, Result};
use crate::ir::{Command, Logic, Marks, Script, SortSymbolKind, Version};
use crate::logic::Analysed;
use crate::output::{Output, Spool};
use crate::print::{Queries, Target};
use crate::source::Origin;
use crate::syntax::{Effect, Kind, NodeKind};
use crate::transform::{
    DefineLabels, Item, MonomorphicGoals, Monomorphise, NameAssumptions, Next, Pass, RationalsAsReals,
    Standardise, StateStatus, avoids_2_7, unchecked,
};

const EXIT: &[u8] = b"(exit)\n";

pub struct Printer {
    queries: Queries,
    output: Output,
    finisher: Finisher,
    target: Target,
    header: Header,
    scripts: u64,
    script: Progress,
}

/// What is known of the script in hand.
#[derive(Default)]
struct Progress {
    writer: State,
    part: Part,
    /// The part's logic, once its text goes straight to the output.
    released: Option<Logic>,
    /// The size and the demands of the body, when queries are taken out.
    marks: Marks<(u64, Demands)>,
    /// The `:status` of the next query, when queries are taken out.
    status: Vec<u8>,
    queries: u64,
    /// After `exit`, or after the one query that is wanted.
    is_over: bool,
    /// Whether it is a whole script of SMT-LIB that has had no `exit`, so that commands can be appended to the output.
    is_open: bool,
    /// Whether something has been written as a solver has it.
    has_kept: bool,
}

/// Which of a part's spools takes a statement.
#[derive(Clone, Copy)]
enum Section {
    Preamble,
    Settings,
    Globals,
    Body,
}

impl Printer {
    pub fn new(target: Target, queries: Queries, width: Option<usize>, output: Output) -> Printer {
        Printer {
            queries,
            output,
            finisher: Finisher::new(width),
            target,
            header: Header { target, given: None, reads_as_2_6: false },
            scripts: 0,
            script: Progress::default(),
        }
    }

    #[inline]
    fn style(&self, script: &Script) -> Style {
        Style {
            has_wildcards: !avoids_2_7(self.target.version(), script),
            flattens: script.conventions().is_infix,
            has_par: self.target == Target::Psmt2,
            keeps_dialect: script.findings.mode == Mode::Lenient && script.conventions().has_logic,
            has_function_values: self.script.part.is_higher_order && script.findings.mode == Mode::Lenient,
            terminator: self.finisher.terminator(),
        }
    }

    #[inline]
    fn write(&mut self, section: Section, item: &Analysed, script: &mut Script) -> Result<()> {
        let style = self.style(script);
        let Progress { writer, part, has_kept, .. } = &mut self.script;
        let (spool, demands): (&mut Spool, _) = match section {
            Section::Preamble => (&mut part.preamble, &mut part.global_demands),
            Section::Settings => (&mut part.settings, &mut part.global_demands),
            Section::Globals => (&mut part.globals, &mut part.global_demands),
            Section::Body => (&mut part.body, &mut part.demands),
        };
        spool.write(|out| {
            let notes = writer.write(out, item.statement, &script.signature, item.source_map, style)?;
            demands.add(Demands::new(item.needs, notes));
            if let Some((origin, kept)) = notes.kept.filter(|_| style.keeps_dialect && !*has_kept) {
                *has_kept = true;
                let warning =
                    || kept.warning(item.statement, &script.signature).at(item.source_map.span(origin));
                script.findings.warn(Code::DialectKept, warning)?;
            }
            match notes.new_in_2_7.filter(|_| self.target.version() == Some(Version::V26)) {
                Some((origin, what)) => Err(not_in_2_6(what).at(item.source_map.span(origin))),
                None => Ok(()),
            }
        })
    }

    fn release(&mut self, script: &mut Script) -> Result<Logic> {
        let logic = self.script.part.write(&mut self.header, script, &mut self.finisher, &self.output)?;
        self.header.given = None;
        self.script.part.body.truncate(0).map(|()| logic)
    }

    fn end_part(&mut self, script: &mut Script) -> Result<()> {
        if self.script.released.take().is_none() {
            self.release(script)?;
        }
        self.script.part = Part::default();
        Ok(())
    }

    fn whole_script(&mut self, item: &Analysed, script: &mut Script) -> Result<()> {
        let command = &item.statement.command;
        if *command == Command::Reset {
            self.end_part(script)?;
            return self.output.put(|out| out.extend(b"(reset)\n"));
        }
        let section = if self.script.part.has_started { Section::Body } else { Section::Preamble };
        let before = self.script.part.demands;
        self.write(section, item, script)?;
        let part = &mut self.script.part;
        part.queries += u64::from(command.is_query());
        if let Some(logic) = self.script.released {
            if part.demands != before && !part.demands.are_met_by(logic) {
                let message =
                    format!("the logic {logic} does not admit this command, and has been written already");
                let error =
                    Diagnostic::new(Code::Inexpressible, message).at(item.source_map.span(Origin::STATEMENT));
                return Err(error.hint("with --lenient the output waits until its logic is certain"));
            }
            if self.header.given.is_some() || (part.demands.needs_2_7 && self.header.reads_as_2_6) {
                self.header.write(script, part.demands, &self.output)?;
                self.header.given = None;
            }
            self.finisher.copy(&mut part.body, logic, part.queries, &self.output)?;
            return part.body.truncate(0);
        }
        // A solver at the other end of a pipe may be waited for. Strict input keeps to its logic, and needs no repair.
        if matches!(command, Command::CheckSat | Command::CheckSatAssuming(_))
            && script.findings.mode == Mode::Strict
            && self.target.version() != Some(Version::V26)
            && !self.target.instantiates(script)
            && part.declared.is_some_and(|logic| part.demands.are_met_by(logic))
        {
            self.script.released = Some(self.release(script)?);
        }
        Ok(())
    }

    fn single_queries(&mut self, item: &Analysed, script: &mut Script) -> Result<()> {
        let (statement, is_global) = (item.statement, script.signature.global_declarations);
        let Progress { part, marks, .. } = &mut self.script;
        if statement.command.forgets()
            && let Some((size, demands)) = marks.backtrack(&script.signature)
        {
            part.body.truncate(size)?;
            part.demands = demands;
        }
        marks.mark(&script.signature, || (part.body.size(), part.demands));
        match statement.command {
            Command::Push(_) | Command::Pop(_) | Command::ResetAssertions => {}
            Command::Reset => (*part, self.script.status) = Default::default(),
            ref command if command.is_query() => self.query(item, script)?,
            Command::SetInfo { key, .. } if statement.terms.text(key) == b":status" => {
                let style = self.style(script);
                let Progress { writer, status, .. } = &mut self.script;
                status.clear();
                writer.write(status, statement, &script.signature, item.source_map, style)?;
            }
            Command::SetOption { key, .. }
                if statement.terms.text(key) == b":global-declarations"
                    && part.body.size() + part.globals.size() > 0 =>
            {
                let message = "a single query cannot be taken out of a script where `:global-declarations` is set \
                    after the first declaration";
                return Err(
                    Diagnostic::new(Code::Inexpressible, message).at(item.source_map.span(Origin::STATEMENT))
                );
            }
            Command::SetInfo { .. } | Command::SetOption { .. } => {
                let section = if part.has_started { Section::Settings } else { Section::Preamble };
                self.write(section, item, script)?
            }
            Command::GetValue(_) | Command::Echo(_) | Command::Query(..) | Command::Request(_) => {}
            Command::Solver(command) if command.effect() == Effect::Inquires => {}
            Command::Unchecked(_) => {
                return Err(unchecked(item.statement, item.source_map, "take out a query"));
            }
            Command::Assert(_) => self.write(Section::Body, item, script)?,
            Command::Solver(command) if command.effect() == Effect::Constrains => {
                self.write(Section::Body, item, script)?
            }
            _ => self.write(if is_global { Section::Globals } else { Section::Body }, item, script)?,
        }
        Ok(())
    }

    fn query(&mut self, item: &Analysed, script: &mut Script) -> Result<()> {
        self.script.queries += 1;
        let status = std::mem::take(&mut self.script.status);
        if matches!(self.queries, Queries::Nth(wanted) if wanted != self.script.queries) {
            return Ok(());
        }
        let (size, demands) = (self.script.part.body.size(), self.script.part.demands);
        self.script.part.body.write(|out| {
            out.extend(status);
            Ok(())
        })?;
        self.write(Section::Body, item, script)?;
        let Queries::Split(folder) = &self.queries else {
            // It is released at the end, so that a later error leaves no whole problem behind.
            self.script.is_over = true;
            return Ok(());
        };
        let (target, part) = (self.target, &mut self.script.part);
        let file = self.output.split().next_file(folder, &script.file, target.extension())?;
        self.header.reads_as_2_6 = false;
        part.write(&mut self.header, script, &mut self.finisher, file.output())?;
        file.output().put(|out| out.extend(EXIT))?;
        part.demands = demands;
        part.body.truncate(size).and_then(|()| file.commit())
    }
}

fn not_in_2_6(what: &str) -> Diagnostic {
    let what = if what.contains(' ') { what.to_owned() } else { format!("`{what}`") };
    Diagnostic::new(Code::Inexpressible, format!("SMT-LIB 2.6 cannot express this use of {what}"))
        .hint("`--to smt2.7` can")
}

impl Pass for Printer {
    fn prerequisites(&self, script: &Script) -> Vec<Box<dyn Pass>> {
        let version = self.target.version();
        let passes: [(bool, Box<dyn Pass>); 7] = [
            (self.target.instantiates(script), Box::<Monomorphise>::default()),
            (!self.target.instantiates(script), Box::new(MonomorphicGoals)),
            (script.conventions().has_rationals, Box::<RationalsAsReals>::default()),
            (self.queries != Queries::Only, Box::new(DefineLabels::Lasting)),
            (true, Box::new(Standardise::new(version))),
            (true, Box::new(NameAssumptions(version))),
            (script.status.is_some(), Box::<StateStatus>::default()),
        ];
        passes.into_iter().filter_map(|(is_needed, pass)| is_needed.then_some(pass)).collect()
    }

    fn reads_needs(&self) -> bool {
        true
    }

    fn begin(&mut self, script: &mut Script) -> Result<()> {
        (self.script, self.header.given) = (Progress::default(), None);
        self.script.writer.names = Names::new(script.conventions());
        self.script.writer.builtins = Builtins::new(self.style(script).flattens);
        self.script.is_open = self.queries == Queries::Only && script.conventions().has_logic;
        self.scripts += 1;
        if self.scripts > 1 && !matches!(self.queries, Queries::Split(_)) {
            self.output.put(|out| out.extend(b"(reset)\n"))?;
        }
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, progress) = (item.statement, &mut self.script);
        if progress.is_over {
            return Ok(());
        }
        progress.writer.update(statement, &script.signature);
        let part = &mut progress.part;
        match statement.command {
            Command::Request(Kind::Exit) => (progress.is_over, progress.is_open) = (true, false),
            Command::SetLogic(name) => {
                part.set_logic(statement.terms.text(name), item.source_map.span(Origin(0)))
            }
            // Each `par` binds its own parameters.
            Command::DeclareSort(id)
                if self.target == Target::Psmt2
                    && script.signature.sort_symbol(id).kind == SortSymbolKind::Parameter => {}
            Command::SetInfo { key, value: Some(value), .. }
                if statement.terms.text(key) == b":smt-lib-version"
                    && matches!(value.kind, NodeKind::Numeral | NodeKind::Decimal) =>
            {
                self.header.given = Some(statement.terms.text(value.text).to_vec())
            }
            ref command => {
                part.has_started |= command.follows_logic();
                return match self.queries {
                    Queries::Only => self.whole_script(&item.analysed(), script),
                    _ => self.single_queries(&item.analysed(), script),
                };
            }
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        if self.script.is_open { Ok(()) } else { self.output.put(|out| out.extend(EXIT)) }
    }

    fn end(&mut self, _: &mut Next, script: &mut Script) -> Result<()> {
        self.queries.check_count(self.script.queries).map_err(|error| error.in_file(&script.file))?;
        if matches!(self.queries, Queries::Split(_)) { Ok(()) } else { self.end_part(script) }
    }
}
