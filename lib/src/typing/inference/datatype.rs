//! Declarations of algebraic types and records.

use std::ops::Range;

use foldhash::HashMap;

use super::{Checker, Rules};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Rank, Sort, SortSymbolId, SortSymbolKind, SymbolId, SymbolKind};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind, Op, Spelt};
use crate::typing::datatype::Group;
use crate::typing::mismatch::ill_founded;

/// The datatype whose constructors are being read.
struct Owner {
    id: SortSymbolId,
    parameters: Vec<Sort>,
    sort: Sort,
}

/// The constructors and fields that have a name in the source, with the node of that name.
type Members = Vec<(Origin, SymbolId)>;

impl<R: Rules> Checker<'_, R> {
    /// Declares types that may refer to one another. Each has its name applied to its parameters as a first child.
    pub fn datatypes(&mut self, definitions: &[Origin]) -> Result<()> {
        let (tree, mark) = (self.tree, self.script.signature.mark());
        let head = |&definition: &Origin| {
            let is_type = tree.kind(definition) == NodeKind::Form(Form::Datatype)
                || tree.op(definition) == Some(Op::Record);
            let head = (is_type && tree.arity(definition) >= 2).then(|| tree.child(definition, 0));
            head.filter(|&head| tree.kind(head).is_symbol())
                .ok_or_else(|| tree.malformed(definition, "a datatype"))
        };
        let heads: Vec<Origin> = definitions.iter().map(head).collect::<Result<_>>()?;
        self.check_distinct("type", heads.iter().copied())?;
        let hidden: Vec<_> =
            heads.iter().map(|&head| self.state.names.types.get(tree.text(head)).copied()).collect();
        let first = self.script.signature.sort_symbols().len() as u32;
        let group = first..first + heads.len() as u32;
        let members = self.group(definitions, &heads, group.clone()).inspect_err(|_| {
            // Half a datatype would make every later `match` on it an error.
            self.script.signature.restore(mark);
            for (&head, hidden) in heads.iter().zip(hidden) {
                self.state.names.types.remove(tree.text(head));
                self.state.names.types.extend(hidden.map(|hidden| (tree.text(head).into(), hidden)));
            }
        })?;
        members.into_iter().try_for_each(|(name, symbol)| self.publish_member(name, symbol))?;
        self.emit(Command::DeclareDatatypes(group))
    }

    /// Refuses a name that one declaration gives twice.
    pub fn check_distinct(&self, what: &str, names: impl Iterator<Item = Origin>) -> Result<()> {
        let (tree, mut seen) = (self.tree, HashMap::default());
        for name in names {
            if let Some(first) = seen.insert(tree.text(name), name) {
                let message =
                    format!("the {what} {} is declared twice here", Spelt(tree.text(name), R::LANGUAGE));
                let error = Diagnostic::new(Code::Redeclaration, message).at(tree.name_span(name));
                return Err(error.related(tree.name_span(first), "the first declaration is"));
            }
        }
        Ok(())
    }

    fn group(&mut self, definitions: &[Origin], heads: &[Origin], group: Range<u32>) -> Result<Members> {
        let (tree, mut members) = (self.tree, Members::new());
        for &head in heads {
            let kind = SortSymbolKind::Datatype { constructors: Vec::new() };
            let id = self.add_type(tree.text(head), tree.arity(head), kind);
            self.publish_type(head, id)?;
        }
        for ((&definition, &head), id) in definitions.iter().zip(heads).zip(group.clone().map(SortSymbolId)) {
            let parameters = self.type_parameters(head)?;
            let sort = self.script.signature.apply_sort(id, &parameters)?;
            let owner = Owner { id, parameters, sort };
            if tree.op(definition) == Some(Op::Record) {
                let name = [b"mk_", tree.text(head)].concat();
                let fields = tree.children(definition).skip(1).collect();
                self.add_constructor(&owner, &name, fields, &mut members)?;
                continue;
            }
            for name in tree.children(definition).skip(1) {
                if !tree.kind(name).is_symbol() {
                    return Err(tree.malformed(name, "a constructor"));
                }
                let fields = tree.children(name).collect();
                let constructor = self.add_constructor(&owner, tree.text(name), fields, &mut members)?;
                members.push((name, constructor));
            }
        }
        self.check_distinct(
            "constructor",
            members.iter().map(|&(name, _)| name).filter(|&name| tree.kind(name).is_symbol()),
        )?;
        let types = Group { ids: group.clone(), signature: &self.script.signature };
        let Some(nested) = types.founded_by_nesting() else { return Ok(members) };
        let head_of = |id: SortSymbolId| heads[(id.0 - group.start) as usize];
        let Some(head) = types.ill_founded().map(head_of) else {
            let (head, code) = (head_of(nested), Code::NestedDatatype);
            let message = format!(
                "each constructor of {} has a type being declared in its fields",
                Spelt(tree.text(head), R::LANGUAGE)
            );
            return self.script.findings.tolerate(code, || tree.error(code, head, message)).map(|()| members);
        };
        Err(ill_founded("type", Spelt(tree.text(head), R::LANGUAGE)).at(tree.span(head)))
    }

    /// Makes the children of `head` the only type variables.
    pub fn type_parameters(&mut self, head: Origin) -> Result<Vec<Sort>> {
        let (tree, mut parameters) = (self.tree, Vec::new());
        self.check_distinct("type variable", tree.children(head))?;
        self.state.type_variables = HashMap::default();
        for name in tree.children(head) {
            let parameter =
                self.script.signature.sorts.parameter(&[R::PARAMETER_MARK, tree.text(name)].concat())?;
            self.state.type_variables.insert(tree.text(name).into(), self.state.types.known(parameter));
            parameters.push(parameter);
        }
        Ok(parameters)
    }

    fn add_constructor(
        &mut self,
        owner: &Owner,
        name: &[u8],
        fields: Vec<Origin>,
        members: &mut Members,
    ) -> Result<SymbolId> {
        let (tree, parameters) = (self.tree, &owner.parameters[..]);
        let is_named = |&field: &Origin| tree.kind(field) == NodeKind::Binding;
        self.check_distinct("field", fields.iter().copied().filter(is_named))?;
        let sort =
            |field: &Origin| self.field_sort(if is_named(field) { tree.child(*field, 0) } else { *field });
        let sorts: Vec<Sort> = fields.iter().map(sort).collect::<Result<_>>()?;
        let rank = Rank { parameters, arguments: &sorts, result: owner.sort };
        let constructor = self.add_symbol(name, SymbolKind::Constructor(owner.id), rank);
        self.script.signature.add_constructor(owner.id, constructor);
        for (index, (field, result)) in fields.into_iter().zip(sorts).enumerate() {
            let (kind, rank) =
                (SymbolKind::Selector(constructor), Rank { parameters, arguments: &[owner.sort], result });
            if is_named(&field) {
                members.push((field, self.add_symbol(tree.text(field), kind, rank)));
            } else {
                self.add_symbol(&[name, format!(".{index}").as_bytes()].concat(), kind, rank);
            }
        }
        Ok(constructor)
    }

    fn field_sort(&mut self, origin: Origin) -> Result<Sort> {
        let (tree, ty) = (self.tree, self.type_expression(origin)?);
        if let Some(&(name, _)) = self.state.unknowns.first() {
            return Err(tree.error(
                Code::UnboundId,
                name,
                "this type variable is not a parameter of the type",
            ));
        }
        self.sort_of(ty, origin)
    }

    /// A field is a function too, unless it would hide one.
    fn publish_member(&mut self, name: Origin, symbol: SymbolId) -> Result<()> {
        if self.tree.kind(name).is_symbol() {
            return self.publish(name, symbol);
        }
        let (key, names) = (self.tree.key(name), &mut self.state.names);
        let earlier = names.fields.insert(key.name.into(), symbol);
        if names.symbol(key, &self.script.signature).is_none_or(|other| Some(other) == earlier) {
            names.set_symbol(key.name, symbol, &self.script.signature);
        }
        earlier.map_or(Ok(()), |earlier| {
            self.warn_of_hiding("field", name, self.script.signature.symbol(earlier).at)
        })
    }
}
