//! The fields of each typed statement, in the order of `Kind::slots`.

use std::ops::Range;

use super::Writer;
use crate::ir::{
    Atom, Command, Definition, Formula, SolverCommand, Sort, SortSymbolId, SortSymbolKind, Statement,
    SymbolId, TermId,
};
use crate::source::Text;
use crate::stream::record::write_number;
use crate::syntax::{Field, Form, NodeKind};

impl Writer<'_> {
    #[inline(always)]
    pub(super) fn fields(&mut self, statement: &Statement) {
        let (terms, signature) = (self.terms, self.signature);
        match statement.command {
            Command::Assert(Formula { name, term }) | Command::Goal(Formula { name, term }) => {
                if let Some(name) = name {
                    self.record.name(Field::Name, terms.text(name));
                }
                self.parameters(&statement.parameters);
                self.term_field(Field::Term, &[term]);
            }
            Command::DeclareFun(id) => {
                let rank = signature.rank(id);
                self.function_name(id);
                if !rank.arguments.is_empty() {
                    self.sort_field(Field::Args, rank.arguments);
                }
                self.sort_field(Field::Sort, &[rank.result]);
            }
            Command::Define | Command::DefineRecursive => self.definitions(&statement.definitions),
            Command::DeclareSort(id) => self.sort_symbol(id),
            Command::DeclareDatatypes(ref ids) => self.datatypes(ids.clone()),
            Command::CheckSatAssuming(list) | Command::GetValue(list) => {
                self.term_field(Field::Terms, terms.list(list))
            }
            Command::Push(levels) | Command::Pop(levels) => {
                self.record.open(Field::Levels);
                self.numeral(levels);
            }
            Command::SetLogic(name) => self.record.name(Field::Logic, terms.text(name)),
            Command::SetInfo { key, value, language } => {
                self.setting(key, value);
                if let Some(language) = language {
                    self.record.name(Field::Lang, language.name().as_bytes());
                }
            }
            Command::SetOption { key, value } => self.setting(key, value),
            Command::Query(_, key) => self.setting(key, None),
            Command::Echo(text) => self.record.name(Field::Text, terms.text(text)),
            Command::Solver(command) => self.solver_command(command),
            Command::Unchecked(text) => self.group(Field::Value, text),
            Command::CheckSat | Command::Reset | Command::ResetAssertions | Command::Request(_) => {}
        }
    }

    fn group(&mut self, field: Field, text: Text) {
        self.record.open(field);
        self.record.node(NodeKind::Group, self.terms.text(text), 0);
    }

    fn solver_command(&mut self, command: SolverCommand) {
        let (terms, signature) = (self.terms, self.signature);
        let (first, body) = command.fields(terms);
        for slot in command.kind.slots() {
            match (slot.field, command.symbol, command.label, command.options) {
                (Field::Name, Some(id), ..) => self.function_name(id),
                (Field::Args, Some(id), ..) => self.sort_field(Field::Args, signature.rank(id).arguments),
                (Field::Sort, Some(id), ..) => self.sort_field(Field::Sort, &[command.sort(id, signature)]),
                (Field::Term, _, Some(label), _) => {
                    self.record.open(Field::Term);
                    self.record.node(NodeKind::Quoted, terms.text(label), 0);
                    self.record.close();
                }
                (Field::Term | Field::Terms, ..) => self.term_field(slot.field, first),
                (Field::Body, ..) => self.term_field(Field::Body, body),
                (Field::Options, .., Some(options)) => self.group(Field::Options, options),
                _ => {}
            }
        }
    }

    fn numeral(&mut self, number: u64) {
        self.record.item(0, |out| write_number(out, number));
    }

    fn setting(&mut self, key: Text, value: Option<Atom>) {
        self.record.open(Field::Key);
        self.record.node(NodeKind::Keyword, self.terms.text(key), 0);
        if let Some(Atom { kind, text }) = value {
            self.record.open(Field::Value);
            self.record.node(kind, self.terms.text(text), 0);
        }
    }

    #[inline(always)]
    fn term_field(&mut self, field: Field, terms: &[TermId]) {
        self.record.open(field);
        terms.iter().for_each(|&term| self.term(term));
        self.record.close();
    }

    #[inline(always)]
    fn sort_field(&mut self, field: Field, sorts: &[Sort]) {
        self.record.open(field);
        sorts.iter().for_each(|&sort| self.sort(sort));
        self.record.close();
    }

    #[inline]
    fn parameters(&mut self, parameters: &[Sort]) {
        if !parameters.is_empty() {
            self.sort_field(Field::Params, parameters);
        }
    }

    fn parameter_form(&mut self, parameters: &[Sort]) {
        if !parameters.is_empty() {
            self.record.form(Form::Params, parameters.len());
            parameters.iter().for_each(|&parameter| self.sort(parameter));
        }
    }

    fn function_name(&mut self, id: SymbolId) {
        if self.signature.symbol(id).is_plain {
            self.record.open(Field::Name);
            self.symbol(id, 0);
        } else {
            self.record.name(Field::Name, self.signature.name(id));
        }
        self.parameters(self.signature.rank(id).parameters);
    }

    fn definitions(&mut self, definitions: &[Definition]) {
        let (terms, signature) = (self.terms, self.signature);
        if let &[Definition { symbol, variables, body }] = definitions {
            self.function_name(symbol);
            self.term_field(Field::Vars, terms.list(variables));
            self.sort_field(Field::Sort, &[signature.rank(symbol).result]);
            return self.term_field(Field::Term, &[body]);
        }
        self.record.name(Field::Name, signature.name(definitions[0].symbol));
        self.record.open(Field::Heads);
        for &Definition { symbol, variables, .. } in definitions {
            let rank = signature.rank(symbol);
            self.record.form(Form::Head, 2 + usize::from(!rank.parameters.is_empty()) + rank.arguments.len());
            self.symbol(symbol, 0);
            self.parameter_form(rank.parameters);
            terms.list(variables).iter().for_each(|&variable| self.term(variable));
            self.sort(rank.result);
        }
        self.record.close();
        let bodies: Vec<TermId> = definitions.iter().map(|definition| definition.body).collect();
        self.term_field(Field::Terms, &bodies);
    }

    fn sort_symbol(&mut self, id: SortSymbolId) {
        let symbol = self.signature.sort_symbol(id);
        self.record.name(Field::Name, &symbol.name);
        match &symbol.kind {
            SortSymbolKind::Parameter => {}
            SortSymbolKind::Alias { parameters, body } => {
                self.sort_field(Field::Params, parameters);
                self.sort_field(Field::Sort, &[*body]);
            }
            _ => {
                self.record.open(Field::Arity);
                self.numeral(symbol.arity.into());
            }
        }
    }

    fn datatypes(&mut self, ids: Range<u32>) {
        let signature = self.signature;
        self.record.name(Field::Name, &signature.sort_symbol(SortSymbolId(ids.start)).name);
        self.record.open(Field::Heads);
        for id in ids.clone().map(SortSymbolId) {
            self.record.form(Form::Head, 2);
            self.sort_name(id, 0);
            self.numeral(signature.sort_symbol(id).arity.into());
        }
        self.record.close();
        self.record.open(Field::Datatypes);
        for constructors in ids.map(|id| signature.constructors(SortSymbolId(id))) {
            let parameters = signature.rank(constructors[0]).parameters;
            self.record.form(Form::Datatype, usize::from(!parameters.is_empty()) + constructors.len());
            self.parameter_form(parameters);
            for &constructor in constructors {
                let fields = signature.rank(constructor).arguments;
                self.symbol(constructor, fields.len());
                for (selector, &sort) in signature.selectors(constructor).zip(fields) {
                    self.record.node(NodeKind::Binding, signature.name(selector), 1);
                    self.sort(sort);
                }
            }
        }
        self.record.close();
    }
}
