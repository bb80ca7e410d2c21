//! Terms and functions over the images of their sorts.

use super::encoder::{Encoder, Purpose};
use super::sorts::{Image, Valid};
use super::{polymorphism, rank_of, refusal};
use crate::diagnostic::{Quoted, Result};
use crate::ir::{
    Builtin, Command, Head, Indices, Sort, Statement, SymbolId, SymbolKind, Term, TermId, Theory, base_name,
};
use crate::source::Origin;
use crate::transform::Builder;
use crate::transform::rewrite::Visit;

impl Encoder<'_> {
    fn images(&mut self, sorts: &[Sort]) -> Result<Vec<Image>> {
        sorts.iter().map(|&sort| self.image(sort)).collect()
    }

    /// Puts the image of `symbol` in the signature.
    pub fn declare_image(&mut self, symbol: SymbolId) -> Result<SymbolId> {
        let name = base_name(self.signature.name(symbol)).to_vec();
        if self.signature.symbol(symbol).parameter_count > 0 {
            return Err(polymorphism(&format!("the polymorphic function {}", Quoted(&name))));
        }
        let images = self.images(&rank_of(symbol, self.signature))?;
        let sorts: Vec<Sort> = images.iter().map(|image| image.sort).collect();
        let (kind, arity) = (self.signature.symbol(symbol).kind, sorts.len() - 1);
        let image = self.new_symbol(&name, kind, &sorts[..arity], sorts[arity]);
        *self.additions.functions.entry(symbol) = Some(image);
        self.signature.retire(symbol);
        Ok(image)
    }

    fn function(&self, symbol: SymbolId) -> SymbolId {
        self.additions.functions.get(symbol).copied().flatten().unwrap_or(symbol)
    }

    /// Whether each application of a symbol that gives a bit-vector is taken `mod` its range.
    fn is_wrapped(&self, symbol: SymbolId) -> bool {
        let signature = &self.signature;
        match signature.symbol(symbol).kind {
            SymbolKind::Declared => signature.symbol(symbol).arity > 0,
            SymbolKind::Recursive => true,
            SymbolKind::Selector(constructor) => matches!(signature.symbol(constructor).kind,
                SymbolKind::Constructor(datatype) if signature.constructors(datatype).len() > 1),
            _ => false,
        }
    }

    /// For a function that is declared, or whose recursion may leave it open.
    pub fn assume_valid_results(&mut self, symbol: SymbolId) -> Result<()> {
        let mut arguments = self.images(&rank_of(symbol, self.signature))?;
        let valid = arguments.pop().map_or(Valid::All, |result| result.valid);
        if valid == Valid::All || (matches!(valid, Valid::Bits(_)) && self.is_wrapped(symbol)) {
            return Ok(());
        }
        let sorts: Vec<Sort> = arguments.iter().map(|image| image.sort).collect();
        // A definition gives a filler for the other arguments.
        arguments.retain(|_| self.signature.symbol(symbol).kind == SymbolKind::Recursive);
        self.axiom(&sorts, |this, variables| {
            let result = this.invocation(this.function(symbol), variables);
            let conclusion = this.validity(valid, result).expect("not all values are valid");
            let premise =
                this.validity_of_all(arguments.iter().map(|it| it.valid).zip(variables.iter().copied()));
            premise.map_or(conclusion, |premise| term!(this, (Implies premise conclusion)))
        });
        Ok(())
    }

    /// The statement over the images of its terms and of what it defines.
    pub fn terms_of(&mut self, statement: &Statement) -> Result<Statement> {
        if !statement.parameters.is_empty() {
            return Err(polymorphism("the bit-vectors in a polymorphic statement"));
        }
        for definition in &statement.definitions {
            if self.affected.rank(definition.symbol, self.builder.signature) {
                self.declare_image(definition.symbol)?;
            }
        }
        let Encoder { builder, affected, additions, at, is_inquiry } = self;
        builder.rewrite(|builder, visit| {
            let origin = builder.origin;
            let (graph, signature) = builder.parts();
            let mut builder = Builder::new(graph, signature);
            builder.origin = origin;
            Encoder { builder, affected, additions, at: *at, is_inquiry: *is_inquiry }.term(&visit)
        })?;
        self.builder.origin = Origin::STATEMENT;
        if statement.command == Command::DefineRecursive {
            self.guard_recursion(statement)?;
        }
        let mut encoded = self.statements(statement).0;
        encoded.definitions.iter_mut().for_each(|it| it.symbol = self.function(it.symbol));
        Ok(encoded)
    }

    /// A recursion that ends on valid arguments may have no solution on others.
    fn guard_recursion(&mut self, statement: &Statement) -> Result<()> {
        let mut first = 0;
        for definition in &statement.definitions {
            let (old, body) =
                (statement.terms.list(definition.variables), first + definition.variables.len());
            let new: Vec<TermId> = self.roots[first..body].iter().map(|root| root.term).collect();
            if let Some(guard) = self.guard(old, &new)? {
                let result = self.signature.rank(self.function(definition.symbol)).result;
                self.roots[body].term =
                    term!(self, (Ite guard {self.roots[body].term} {self.filler(result)}));
            }
            first = body + 1;
        }
        Ok(())
    }

    /// The formula that the variables of the `new` bindings are valid.
    fn guard(&mut self, old: &[TermId], new: &[TermId]) -> Result<Option<TermId>> {
        let mut variables = Vec::new();
        for (&old, &new) in old.iter().zip(new) {
            variables.push((self.image(self.terms.sort(old))?.valid, self.mention(new)));
        }
        Ok(self.validity_of_all(variables))
    }

    fn term(&mut self, visit: &Visit) -> Result<TermId> {
        let (Term { head, sort, .. }, operands) = (self.terms[visit.new], self.arguments(visit.new).to_vec());
        let (old, Encoder { builder, affected, .. }) = (self.arguments(visit.old).to_vec(), &mut *self);
        let sorts: Vec<Sort> = old.iter().map(|&operand| builder.terms.sort(operand)).collect();
        let is_affected = affected.node(&builder.terms[visit.old], &builder.terms, builder.signature)
            || sorts.iter().any(|&sort| affected.sort(sort, builder.signature));
        match head {
            Head::Named(label) if self.affected.rank(label, self.builder.signature) => {
                self.declare_image(label).and_then(|label| self.node(Head::Named(label), &[]))
            }
            Head::Annotated if visit.new != visit.old => self.without_hints(visit.new),
            _ if !is_affected => Ok(visit.new),
            Head::BitVector(text) => Ok(self.literal(text)),
            Head::Binding(name, spelt) => {
                let image = self.image(spelt)?.sort;
                self.node(Head::Binding(name, image), &operands)
            }
            Head::Forall | Head::Exists => self.quantifier(head, &old, operands),
            Head::Match => {
                let mut parts = operands;
                for case in &mut parts[1..] {
                    let head = self.member(self.terms[*case].head, sorts[0])?;
                    let bindings_and_body = self.arguments(*case).to_vec();
                    *case = self.node(head, &bindings_and_body)?;
                }
                self.node(Head::Match, &parts)
            }
            Head::Tester(_) => self.member(head, sorts[0]).and_then(|head| self.node(head, &operands)),
            Head::Symbol(symbol, values) => {
                let head = match self.signature.symbol(symbol).kind {
                    SymbolKind::Constructor(_) => self.member(head, sort)?,
                    SymbolKind::Selector(_) => self.member(head, sorts[0])?,
                    _ if values.is_empty() => Head::Symbol(self.function(symbol), values),
                    _ => {
                        let name = Quoted(self.signature.name(symbol));
                        return Err(polymorphism(&format!("the polymorphic function {name} on bit-vectors")));
                    }
                };
                let result = self.node(head, &operands)?;
                Ok(sort
                    .width()
                    .filter(|_| self.is_wrapped(symbol))
                    .map_or(result, |it| self.wrap(result, it)))
            }
            Head::Builtin(builtin, indices) => self.theory_symbol(visit, builtin, indices, &sorts, &operands),
            Head::Lambda => Err(refusal("the bit-vectors of a function that is a value")),
            _ => self.node(head, &operands),
        }
    }

    /// `head` with its constructor or selector replaced by that of the image of `datatype`.
    fn member(&mut self, head: Head, datatype: Sort) -> Result<Head> {
        self.image(datatype)?;
        let image = head.symbol().and_then(|member| self.additions.symbol(Purpose::Member(member, datatype)));
        Ok(match (head, image) {
            (Head::Symbol(..), Some(image)) => Head::Symbol(image, Default::default()),
            _ => head.map_symbol(|member| image.unwrap_or(member)),
        })
    }

    /// Keeps only the labels of an annotated term. Patterns and the like were meant for the term as it was.
    fn without_hints(&mut self, term: TermId) -> Result<TermId> {
        let (Head::Annotated, [inner, attributes @ ..]) = (self.terms[term].head, self.arguments(term))
        else {
            return Ok(term);
        };
        let labels = attributes.iter().filter(|&&it| matches!(self.terms[it].head, Head::Named(_)));
        let parts: Vec<TermId> = [inner].into_iter().chain(labels).copied().collect();
        if let [inner] = parts[..] { Ok(inner) } else { self.node(Head::Annotated, &parts) }
    }

    fn quantifier(&mut self, head: Head, old: &[TermId], mut parts: Vec<TermId>) -> Result<TermId> {
        let last = parts.len() - 1;
        if let Some(guard) = self.guard(old, &parts[..last])? {
            let body = self.without_hints(parts[last])?;
            parts[last] = self.operation(
                if head == Head::Forall { Builtin::Implies } else { Builtin::And },
                &[guard, body],
            );
        }
        self.node(head, &parts)
    }

    /// `sorts` are those that the operands had.
    fn theory_symbol(
        &mut self,
        visit: &Visit,
        builtin: Builtin,
        indices: Indices,
        sorts: &[Sort],
        operands: &[TermId],
    ) -> Result<TermId> {
        use Builtin::*;
        let widths: Vec<u32> = sorts.iter().filter_map(|sort| sort.width()).collect();
        let is_literal = |&operand: &TermId| matches!(self.terms[operand].head, Head::BitVector(_));
        let encoded = match builtin {
            Equal | Distinct | Ite | Select | Store => Some(self.apply(builtin, operands)?),
            ConstArray => Some(self.constant_array(self.terms.sort(visit.old), operands[0])?),
            // This is how a floating-point value is written.
            Fp | BitsToFp if self.arguments(visit.old).iter().all(is_literal) => Some(visit.old),
            UbvToFp | SbvToFp => {
                let integer =
                    if builtin == SbvToFp { self.signed(operands[1], widths[0]) } else { operands[1] };
                let real = term!(self, (ToReal integer));
                Some(self.node(Head::Builtin(RealToFp, indices), &[operands[0], real])?)
            }
            _ if matches!(builtin.theory(), Theory::BitVectors | Theory::BitVectorsInts) => {
                self.operator(builtin, indices, &widths, operands)
            }
            _ => None,
        };
        encoded.ok_or_else(|| {
            refusal(&format!("the bit-vectors of {}", self.terms.builtin_name(builtin, indices)))
        })
    }

    /// A valid array has a filler at the indices that are not valid, so it is not constant.
    fn constant_array(&mut self, array: Sort, value: TermId) -> Result<TermId> {
        let [index, element] = [0, 1].map(|place| self.signature.sorts.arguments(array)[place]);
        let (index, element, sort) = (self.image(index)?, self.image(element)?, self.image(array)?.sort);
        if index.valid == Valid::All {
            let sort = self.signature.sorts.canonical(sort);
            return self.node_at(Head::Builtin(Builtin::ConstArray, [0; 2]), sort, &[value]);
        }
        let node = self.terms[value];
        let add = |this: &mut Self, arguments: &[Sort]| {
            let symbol = this.declare(b"const_array", arguments, sort);
            this.axiom(&[&[index.sort], arguments].concat(), |this, variables| {
                let value = variables.get(1).copied().unwrap_or_else(|| this.add(node.head, node.sort, &[]));
                let inside = this.validity(index.valid, variables[0]).expect("not all indices are valid");
                let read = term!(this, (Select {this.invocation(symbol, &variables[1..])} {variables[0]}));
                term!(this, (Equal read (Ite inside value {this.filler(element.sort)})))
            });
            symbol
        };
        // Solvers do far better with a constant than with a function of the element.
        Ok(if matches!(node.head, Head::Number(_) | Head::Builtin(Builtin::True | Builtin::False, _)) {
            let symbol = add(self, &[]);
            self.invocation(symbol, &[])
        } else {
            let symbol = self.symbol_for(Purpose::ConstantArray(array), |this| add(this, &[element.sort]));
            self.invocation(symbol, &[value])
        })
    }
}
