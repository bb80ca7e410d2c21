//! Declarations of datatypes (section 4.2.3).

use std::ops::Range;

use super::Checker;
use crate::diagnostic::{Code, Result, counted};
use crate::ir::{Command, Rank, Sort, SortSymbolId, SortSymbolKind, SymbolKind};
use crate::source::Origin;
use crate::syntax::{Field, Form, Kind, NodeKind, Spelt};
use crate::typing::datatype::Group;
use crate::typing::mismatch::ill_founded;

impl Checker<'_> {
    pub(super) fn declare_datatypes(&mut self) -> Result<Command> {
        let mark = self.script.signature.mark();
        // Half a datatype would make every later `match` on it an error.
        self.datatypes().inspect_err(|_| self.script.signature.restore(mark))
    }

    /// Whether this is the syntax of 2.5, where the datatypes share their parameters and each has its name.
    pub(super) fn is_old_datatype(&self) -> bool {
        self.parsed.kind == Kind::DeclareDatatypes && self.parsed.field(Field::Heads).is_empty()
    }

    fn datatypes(&mut self) -> Result<Command> {
        let names = self.datatype_names()?;
        let first = self.script.signature.sort_symbols().len() as u32;
        let ids = first..first + names.len() as u32;
        for &(name, arity) in &names {
            self.declare_sort_symbol(name, arity, SortSymbolKind::Datatype { constructors: Vec::new() })?;
        }
        let mut pending = ids.clone().map(SortSymbolId);
        self.each(Field::Datatypes, |this| match pending.next() {
            Some(id) => this.datatype(id, ids.clone()),
            None => Err(this.malformed(Origin::STATEMENT, "one head for each datatype")),
        })?;
        if names.is_empty() || pending.next().is_some() {
            return Err(self.malformed(Origin::STATEMENT, "one datatype for each head"));
        }
        if let Some(id) = (Group { ids: ids.clone(), signature: &self.script.signature }).ill_founded() {
            let (name, _) = names[(id.0 - first) as usize];
            return Err(ill_founded("datatype", self.spelt(name)).at(self.span(name)));
        }
        self.statement.parameters.clear();
        Ok(Command::DeclareDatatypes(ids))
    }

    /// The name and the arity of each datatype.
    fn datatype_names(&mut self) -> Result<Vec<(Origin, u64)>> {
        let (nodes, datatypes) = (&self.parsed.nodes, self.parsed.field(Field::Datatypes));
        if self.parsed.kind == Kind::DeclareDatatype {
            let parameters = nodes[datatypes].get(1).filter(|node| node.kind == NodeKind::Form(Form::Params));
            return Ok(vec![(self.name(), parameters.map_or(0, |node| node.arity.into()))]);
        }
        let mut names = Vec::new();
        if self.is_old_datatype() {
            self.tolerate_syntax(
                Origin::STATEMENT,
                "these datatypes are in the syntax that SMT-LIB 2.6 replaced",
            )?;
            let arity = self.parsed.field(Field::Params).len() as u64;
            let starts = datatypes.filter(|&index| {
                nodes[index].kind == NodeKind::Form(Form::Datatype) && nodes[index].arity > 0
            });
            names.extend(starts.map(|index| (Origin(index as u32 + 1), arity)));
        }
        self.each(Field::Heads, |this| {
            let (origin, head) = this.take();
            if head.kind != NodeKind::Form(Form::Head) || head.arity != 2 {
                return Err(this.malformed(origin, "the head of a datatype"));
            }
            let (name, (arity, node)) = (this.take_name()?, this.take());
            names.push((name, this.numeral(arity)?));
            if node.arity == 0 { Ok(()) } else { Err(this.malformed(arity, "a numeral")) }
        })?;
        Ok(names)
    }

    fn datatype(&mut self, id: SortSymbolId, group: Range<u32>) -> Result<()> {
        let (origin, node) = self.take();
        if node.kind != NodeKind::Form(Form::Datatype) || node.arity == 0 {
            return Err(self.malformed(origin, "a datatype"));
        }
        self.statement.parameters.clear();
        self.state.local_parameters.clear();
        let has_prefix = if self.is_old_datatype() {
            self.take_name()?;
            let constructors = self.next;
            self.listed_parameters()?;
            self.next = constructors;
            true
        } else {
            self.parameter_form()?
        };
        let parameters = self.statement.parameters.clone();
        let symbol = self.script.signature.sort_symbol(id);
        if parameters.len() != symbol.arity as usize {
            let message = format!(
                "{} has arity {}, but {}",
                Spelt(&symbol.name, self.script.language),
                symbol.arity,
                counted(parameters.len(), "parameter")
            );
            return Err(self.error(Code::BadSortArity, origin, message));
        }
        if node.arity == u32::from(has_prefix) {
            return Err(self.malformed(origin, "a constructor"));
        }
        let sort = self.script.signature.apply_sort(id, &parameters)?;
        (u32::from(has_prefix)..node.arity)
            .try_for_each(|_| self.constructor(id, sort, &parameters, group.clone()))
    }

    fn constructor(
        &mut self,
        datatype: SortSymbolId,
        result: Sort,
        parameters: &[Sort],
        group: Range<u32>,
    ) -> Result<()> {
        self.skip_loose("only z3 takes a constructor that has no parentheses")?;
        let (name, node) = self.take();
        if !node.kind.is_symbol() {
            return Err(self.malformed(name, "a constructor"));
        }
        let (mut selectors, mut fields) = (Vec::new(), Vec::new());
        for _ in 0..node.arity {
            selectors.push(self.take_binding()?);
            let (origin, sort) = (Origin(self.next as u32), self.sort()?);
            self.check_no_other_parameter(parameters.len(), origin)?;
            if (Group { ids: group.clone(), signature: &self.script.signature }).is_nested_in(sort) {
                let message = "a datatype being declared occurs below the top symbol of this sort";
                self.tolerate_at(Code::NestedDatatype, origin, message)?;
            }
            fields.push(sort);
        }
        let constructor = self.declare(
            name,
            SymbolKind::Constructor(datatype),
            Rank { parameters, arguments: &fields, result },
        )?;
        self.script.signature.add_constructor(datatype, constructor);
        for (selector, field) in selectors.into_iter().zip(fields) {
            self.declare(
                selector,
                SymbolKind::Selector(constructor),
                Rank { parameters, arguments: &[result], result: field },
            )?;
        }
        Ok(())
    }
}
