//! Commands other than declarations.

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Mode, Quoted, Result, counted};
use crate::ir::{Atom, Command, Formula, List, Logic, Sort, TermId};
use crate::source::{Language, Origin, Text};
use crate::syntax::{Field, Kind, NodeKind};

impl Checker<'_> {
    #[inline(always)]
    pub(super) fn command(&mut self) -> Result<()> {
        // Each arm stores for itself: a command that goes through a temporary stalls on its unaligned copy.
        match self.parsed.kind {
            Kind::Assert => self.statement.command = Command::Assert(self.formula()?),
            Kind::DeclareFun | Kind::DeclareConst => {
                self.statement.command = Command::DeclareFun(self.declare_function()?)
            }
            kind => self.statement.command = self.other_command(kind)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn other_command(&mut self, kind: Kind) -> Result<Command> {
        if matches!(kind, Kind::DefineConst | Kind::DeclareSortParameter) && self.is_2_6() {
            self.tolerate_syntax(
                Origin::STATEMENT,
                &format!("`{}` came with SMT-LIB 2.7, and this script is 2.6", kind.name()),
            )?;
        }
        Ok(match kind {
            Kind::Goal => Command::Goal(self.formula()?),
            Kind::DefineFun | Kind::DefineConst => self.define_function()?,
            Kind::DefineFunRec | Kind::DefineFunsRec => self.define_recursive_functions()?,
            Kind::DeclareSort => self.declare_sort()?,
            Kind::DeclareSortParameter => self.declare_sort_parameter()?,
            Kind::DefineSort => self.define_sort()?,
            Kind::DeclareDatatype | Kind::DeclareDatatypes => self.declare_datatypes()?,
            Kind::CheckSat if self.parsed.field(Field::Terms).is_empty() => Command::CheckSat,
            Kind::CheckSat => {
                self.tolerate_grammar(Origin(0), "only z3's `check-sat` takes assumptions")?;
                Command::CheckSatAssuming(self.term_list(Self::assumption)?)
            }
            Kind::CheckSatAssuming => Command::CheckSatAssuming(self.term_list(Self::assumption)?),
            Kind::GetValue => self.get_value()?,
            Kind::Push => self.push()?,
            Kind::Pop => self.pop()?,
            Kind::ResetAssertions => {
                self.script.signature.reset_assertions();
                self.forget_faulty_names(0);
                Command::ResetAssertions
            }
            Kind::Reset => {
                self.script.signature.reset();
                self.forget_faulty_names(0);
                (self.state.has_logic, self.state.is_higher_order) = (false, false);
                self.state.real_numerals = self.state.forced_logic.is_some_and(Logic::has_real_numerals);
                Command::Reset
            }
            Kind::SetLogic => self.set_logic(),
            Kind::SetInfo => self.set_info()?,
            Kind::SetOption => self.set_option()?,
            Kind::Echo => Command::Echo(self.keep(Field::Text).unwrap_or_default()),
            Kind::GetInfo | Kind::GetOption => Command::Query(kind, self.keyword()?),
            Kind::Exit
            | Kind::GetAssertions
            | Kind::GetAssignment
            | Kind::GetModel
            | Kind::GetProof
            | Kind::GetUnsatAssumptions
            | Kind::GetUnsatCore => Command::Request(kind),
            Kind::Unchecked => self.unchecked_command()?,
            _ if let Some((owner, _)) = kind.of_solver() => self.solver_command(kind, owner)?,
            _ => return Err(self.malformed(Origin::STATEMENT, "a command of SMT-LIB")),
        })
    }

    /// Copies a field's text to the typed statement.
    #[inline(always)]
    fn keep(&mut self, field: Field) -> Option<Text> {
        self.parsed.field_text(field).map(|text| self.statement.terms.store_text(text))
    }

    #[inline(always)]
    fn formula(&mut self) -> Result<Formula> {
        let name = self.keep(Field::Name);
        self.listed_parameters()?;
        self.next = self.parsed.field(Field::Term).start;
        let term = if self.next == 0 { self.sole_term() } else { self.term() }?;
        Ok(Formula { name, term: self.expect(term, Sort::BOOL, || "this formula".to_owned())? })
    }

    pub(super) fn term_list(&mut self, read: fn(&mut Self) -> Result<TermId>) -> Result<List> {
        let mut terms = Vec::new();
        self.each(Field::Terms, |this| read(this).map(|term| terms.push(term)))?;
        Ok(self.statement.terms.store_list(&terms))
    }

    fn assumption(&mut self) -> Result<TermId> {
        let origin = Origin(self.next as u32);
        let negation = usize::from(self.peek().arity == 1 && self.text(origin) == b"not");
        let atom = self.parsed.nodes[self.next + negation];
        if self.is_2_6() && !(atom.kind.is_symbol() && atom.arity == 0) {
            self.tolerate_syntax(origin, "in SMT-LIB 2.6 an assumption is a symbol or its negation")?;
        }
        let term = self.term()?;
        self.expect(term, Sort::BOOL, || "this assumption".to_owned())
    }

    /// The numeral of a field, or `default` where solvers let it be left out.
    pub(super) fn count(&mut self, field: Field, default: u64) -> Result<u64> {
        match self.parsed.first(field) {
            Some(origin) => self.numeral(origin),
            None => {
                let message =
                    format!("`{}` needs a numeral; solvers read none as {default}", self.parsed.kind.name());
                self.tolerate_syntax(Origin::STATEMENT, &message).map(|()| default)
            }
        }
    }

    pub(super) fn numeral(&self, origin: Origin) -> Result<u64> {
        if self.parsed.node(origin).kind != NodeKind::Numeral {
            return Err(self.malformed(origin, "a numeral"));
        }
        lexical_core::parse(self.text(origin))
            .map_err(|_| self.error(Code::LimitReached, origin, "this count does not fit in 64 bits"))
    }

    fn push(&mut self) -> Result<Command> {
        let levels = self.count(Field::Levels, 1)?;
        if self.script.signature.depth().checked_add(levels).is_none() {
            return Err(self.error(
                Code::LimitReached,
                Origin::STATEMENT,
                "the number of levels does not fit in 64 bits",
            ));
        }
        self.script.signature.push(levels);
        Ok(Command::Push(levels))
    }

    fn pop(&mut self) -> Result<Command> {
        let (levels, depth) = (self.count(Field::Levels, 1)?, self.script.signature.depth());
        if levels > depth {
            let message = format!("cannot pop {} with {depth} pushed", counted(levels as usize, "level"));
            return Err(self.error(Code::EmptyPop, Origin::STATEMENT, message));
        }
        self.script.signature.pop(levels);
        self.forget_faulty_names((depth - levels).saturating_add(1));
        Ok(Command::Pop(levels))
    }

    fn forget_faulty_names(&mut self, level: u64) {
        if !self.script.signature.global_declarations {
            self.state.faulty.forget_from(level);
        }
    }

    fn set_logic(&mut self) -> Command {
        let name = match self.state.forced_logic {
            Some(logic) => self.statement.terms.store_text(logic.to_string().as_bytes()),
            None => self.keep(Field::Logic).unwrap_or_default(),
        };
        let spelt = self.statement.terms.text(name);
        (self.state.has_logic, self.state.is_higher_order) = (true, spelt.starts_with(b"HO_"));
        self.state.real_numerals = Logic::named(spelt).is_some_and(Logic::has_real_numerals);
        Command::SetLogic(name)
    }

    fn keyword(&mut self) -> Result<Text> {
        match self.parsed.first(Field::Key) {
            Some(origin) if self.parsed.node(origin).kind == NodeKind::Keyword => {
                Ok(self.statement.terms.store_text(self.text(origin)))
            }
            _ => Err(self.malformed(Origin::STATEMENT, "a keyword")),
        }
    }

    fn value(&mut self) -> Result<Option<Atom>> {
        let Some(origin) = self.parsed.first(Field::Value) else { return Ok(None) };
        self.check_literal(origin)?;
        Ok(Some(Atom {
            kind: self.parsed.node(origin).kind,
            text: self.statement.terms.store_text(self.text(origin)),
        }))
    }

    fn set_info(&mut self) -> Result<Command> {
        let parse = |origin: Origin| {
            let language = String::from_utf8_lossy(self.text(origin)).parse::<Language>().ok();
            language
                .filter(|language| language.is_smtlib() && self.script.language.is_smtlib())
                .ok_or_else(|| self.malformed(origin, "a version of the stream's language"))
        };
        let language = self.parsed.first(Field::Lang).map(parse).transpose()?;
        self.script.language = language.unwrap_or(self.script.language);
        Ok(Command::SetInfo { key: self.keyword()?, value: self.value()?, language })
    }

    fn set_option(&mut self) -> Result<Command> {
        let mut key = self.keyword()?;
        // The standard lets a solver ignore an option, so only a lenient script means z3's.
        if self.statement.terms.text(key) == b":global-decls" && self.script.findings.mode == Mode::Lenient {
            let fault = "`:global-decls` is z3's name for `:global-declarations`";
            self.tolerate_at(Code::Extension, Origin(0), fault)?;
            key = self.statement.terms.store_text(b":global-declarations");
        }
        if self.statement.terms.text(key) == b":global-declarations" {
            self.script.signature.global_declarations = match self.parsed.field_text(Field::Value) {
                Some(b"true") => true,
                Some(b"false") => false,
                _ => {
                    let error =
                        Diagnostic::new(Code::BadAttribute, "`:global-declarations` is `true` or `false`");
                    return Err(
                        error.at(self.span(self.parsed.first(Field::Value).unwrap_or(Origin::STATEMENT)))
                    );
                }
            };
        }
        self.check_option_value()?;
        Ok(Command::SetOption { key, value: self.value()? })
    }

    /// The standard's options each take one kind of value (section 4.1.7). A solver's own take any.
    fn check_option_value(&mut self) -> Result<()> {
        let (parsed, key) = (self.parsed, self.parsed.field_text(Field::Key).unwrap_or_default());
        let value = parsed.first(Field::Value);
        let kind = value.map(|value| parsed.node(value).kind);
        let (fits, expected) = match key {
            b":diagnostic-output-channel" | b":regular-output-channel" => {
                (kind == Some(NodeKind::String), "a string")
            }
            b":random-seed" | b":reproducible-resource-limit" | b":verbosity" => {
                (kind == Some(NodeKind::Numeral), "a numeral")
            }
            b":global-declarations"
            | b":interactive-mode"
            | b":print-success"
            | b":produce-assertions"
            | b":produce-assignments"
            | b":produce-models"
            | b":produce-proofs"
            | b":produce-unsat-assumptions"
            | b":produce-unsat-cores" => {
                let is_truth_value = matches!(parsed.field_text(Field::Value), Some(b"true" | b"false"));
                (is_truth_value && kind.is_some_and(NodeKind::is_symbol), "`true` or `false`")
            }
            _ => return Ok(()),
        };
        if fits {
            return Ok(());
        }
        self.tolerate(Code::BadOptionValue, || {
            let message = format!("the option {} takes {expected}", Quoted(key));
            Diagnostic::new(Code::BadOptionValue, message)
                .at(parsed.source_map.span(value.unwrap_or(Origin::STATEMENT)))
        })
    }
}
