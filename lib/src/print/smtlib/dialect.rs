//! What the standard cannot say, written as the solver that has it reads it.

use super::term::{Context, Task};
use super::writer::{Writer, separate};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{
    Atom, Builtin, Head, Key, Signature, SolverCommand, Sort, Statement, SymbolKind, Term, TermId, base_name,
    identifier_parts,
};
use crate::source::{Origin, Text};
use crate::syntax::{Field, Kind, NodeKind};

const WHOLE: Origin = Origin::STATEMENT;

/// Something that is written as a solver has it.
#[derive(Clone, Copy, Debug)]
pub enum Kept {
    Command,
    Operator(Head),
    Sort(Sort),
    NestedDatatype,
    FunctionValue,
}

impl Kept {
    pub fn warning(self, statement: &Statement, signature: &Signature) -> Diagnostic {
        let what = match self {
            Kept::Operator(Head::Builtin(builtin, indices)) => {
                statement.terms.builtin_name(builtin, indices).to_string()
            }
            Kept::Sort(sort) => format!("the sort {}", signature.describe(sort)),
            Kept::FunctionValue => "a function as a value".to_owned(),
            Kept::NestedDatatype => "a nested datatype".to_owned(),
            Kept::Command | Kept::Operator(_) => "this command".to_owned(),
        };
        let message = format!("{what} is written as the input had it, so the output is not standard SMT-LIB");
        Diagnostic::new(Code::DialectKept, message)
    }
}

impl<'a> Writer<'a> {
    pub(super) fn note_kept(&mut self, origin: Origin, kept: Kept) {
        self.notes.kept.get_or_insert((origin, kept));
    }

    pub(super) fn unchecked(&mut self, text: Text) -> Result<()> {
        if self.state.names.has_inventions() {
            let message =
                "this command is not checked, and may mention a symbol that the output has to rename";
            return Err(self.refuse(WHOLE, message));
        }
        self.note_kept(WHOLE, Kept::Command);
        self.verbatim(self.terms.text(text), WHOLE)
    }

    /// Writes the arguments of a command.
    pub(super) fn solver_command(&mut self, command: SolverCommand) -> Result<()> {
        self.note_kept(WHOLE, Kept::Command);
        let (first, body) = command.fields(self.terms);
        for slot in command.kind.slots() {
            match (slot.field, command.symbol, command.label, command.options) {
                (Field::Name, Some(id), ..) => self.declared(id),
                (Field::Args, Some(id), ..) => {
                    self.open();
                    self.signature.rank(id).arguments.iter().try_for_each(|&sort| self.sort(sort, WHOLE))?;
                    self.put(b")");
                }
                (Field::Sort, Some(id), ..) => self.sort(command.sort(id, self.signature), WHOLE)?,
                (Field::Term, _, Some(text), _) => self.atom(Atom { kind: NodeKind::Quoted, text })?,
                (Field::Term, ..)
                    if command.kind == Kind::HornQuery && self.terms.sort(first[0]) != Sort::BOOL =>
                {
                    self.function(first[0], "query")?
                }
                (Field::Term, ..) => self.term(first[0])?,
                (Field::Terms, ..) => self.term_list(first)?,
                (Field::Body, ..) if slot.optional => self.term(body[0])?,
                (Field::Body, ..) => self.term_list(body)?,
                (Field::Options, .., Some(options)) => {
                    let list = self.terms.text(options);
                    separate(self.out);
                    self.verbatim(&list[1..list.len() - 1], WHOLE)?
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub(super) fn theory_sort(&mut self, sort: Sort, origin: Origin) -> Result<()> {
        let name = self.signature.sort_identifier(sort).name;
        if self.signature.lookup_sort(name).is_some() && name != b"Array" {
            return Err(self.hidden(name, origin));
        }
        self.note_kept(origin, Kept::Sort(sort));
        self.put(name);
        Ok(())
    }

    /// A pass may have moved a theory's name to where the script has declared the same.
    fn hidden(&self, name: &[u8], origin: Origin) -> Diagnostic {
        self.refuse(origin, format!("the script's own {} would hide the theory's here", Quoted(name)))
    }

    /// Starts the application of a function that the standard does not have.
    pub(super) fn theory_term(&mut self, node: &Term, identifier: &[u8]) -> Result<()> {
        self.note_kept(node.origin, Kept::Operator(node.head));
        let arguments = self.terms.arguments(node);
        let (name, indices) = identifier_parts(identifier);
        let is_extension = self.signature.theories.is_extension(identifier);
        match (if is_extension { name } else { b"" }, arguments) {
            // To z3 a `lambda` is an array, and a set is one too.
            (b"as-array", &[function]) if !self.is_declared_function(function) => {
                self.then(arguments, Context::Any)
            }
            (b"as-array" | b"map" | b"transitive-closure", [function, rest @ ..]) => {
                self.apply(rest, Context::Any);
                self.put(&[b"(_ ", name].concat());
                self.function(*function, &String::from_utf8_lossy(name))?;
                self.put(b")");
            }
            (b"fmf.card", &[domain]) => {
                self.put(b"(_ fmf.card");
                self.sort(self.signature.sorts.arguments(self.terms.sort(domain))[0], node.origin)?;
                self.put(&[b" ", indices[0].text, b")"].concat());
            }
            (b"set.comprehension", &[predicate, element]) => self.comprehension(node, predicate, element)?,
            _ => {
                let meaning = self.signature.lookup(Key::new(identifier));
                if indices.is_empty() && meaning.symbol.is_some() && meaning.builtin.is_none() {
                    return Err(self.hidden(identifier, node.origin));
                }
                self.state.variables.mention_theory(identifier);
                if self.signature.needs_as(node, self.terms) {
                    return self.qualified(node, |this| this.put(identifier));
                }
                self.apply(arguments, Context::TheoryArgument);
                self.put(identifier);
            }
        }
        Ok(())
    }

    /// Starts a `lambda` as `f` or `(f a)`, if typing has made it of that, and tells whether it has. cvc5 often
    /// decides a problem in that form and not in the other.
    pub(super) fn function_value(&mut self, lambda: &Term) -> bool {
        let terms = self.terms;
        let Some((&body, variables)) = terms.arguments(lambda).split_last() else { return false };
        let (Head::Symbol(symbol, instance), arguments) = (terms[body].head, terms.arguments(&terms[body]))
        else {
            return false;
        };
        if self.uses.is_empty() {
            self.uses.resize(terms.nodes().len(), 0);
            for node in terms.nodes() {
                if let Head::Variable(binding) = node.head {
                    self.uses[binding.0 as usize] += 1;
                }
            }
        }
        let (given, last) = arguments.split_at(arguments.len().saturating_sub(variables.len()));
        let is_passed = |(&binding, &argument): (&TermId, &TermId)| {
            matches!(terms[binding].head, Head::Binding(name, _) if base_name(terms.text(name)) != terms.text(name))
                && terms[argument].head == Head::Variable(binding)
                && self.uses[binding.0 as usize] == 1
        };
        if !(instance.is_empty()
            && last.len() == variables.len()
            && variables.iter().zip(last).all(is_passed))
        {
            return false;
        }
        self.note_kept(lambda.origin, Kept::FunctionValue);
        self.apply(given, Context::Any);
        self.mention(symbol);
        true
    }

    /// The variables and the body of a `lambda`, which a `let` may have named.
    fn lambda(&self, mut term: TermId) -> Option<(&'a [TermId], TermId)> {
        let terms = self.terms;
        while let Head::Variable(binding) = terms[term].head {
            term = *terms.arguments(&terms[binding]).first()?;
        }
        let (&body, variables) = terms.arguments(&terms[term]).split_last()?;
        (terms[term].head == Head::Lambda).then_some((variables, body))
    }

    /// The body of a `lambda` that only applies a declared or a standard function to its variables.
    fn applied(&self, function: TermId) -> Option<&'a Term> {
        let (terms, (variables, body)) = (self.terms, self.lambda(function)?);
        let bindings = terms.arguments(&terms[body]).iter().map(|&argument| match terms[argument].head {
            Head::Variable(binding) => binding,
            _ => argument,
        });
        let mut bindings: Vec<TermId> = bindings.collect();
        match terms[body].head {
            Head::Symbol(_, instance) if instance.is_empty() => {}
            Head::Builtin(builtin, _) if builtin != Builtin::Declared && builtin.index_count() == 0 => {
                bindings[terms[body].commuting()].sort()
            }
            _ => return None,
        }
        (bindings == variables).then_some(&terms[body])
    }

    /// z3 takes no defined function for the index of `as-array`.
    fn is_declared_function(&self, function: TermId) -> bool {
        let symbol = self.applied(function).and_then(|node| node.head.symbol());
        symbol.is_some_and(|id| {
            matches!(self.signature.symbol(id).kind, SymbolKind::Declared | SymbolKind::Recursive)
        })
    }

    /// Writes the name of a function where `user` takes nothing but a name.
    fn function(&mut self, function: TermId, user: &str) -> Result<()> {
        match self.applied(function) {
            Some(&Term { head: Head::Symbol(symbol, _), .. }) => self.symbol(symbol),
            // z3 tells its overloaded operators apart by the rank.
            Some(node @ &Term { head: Head::Builtin(builtin, _), origin, .. }) => {
                self.open();
                self.put(builtin.name().as_bytes());
                self.open();
                self.terms
                    .arguments(node)
                    .iter()
                    .try_for_each(|&it| self.sort(self.terms.sort(it), origin))?;
                self.put(b")");
                self.sort(node.sort, origin)?;
                self.put(b")");
            }
            _ => {
                return Err(self.refuse(
                    self.terms[function].origin,
                    format!("z3's `{user}` takes only the name of a function"),
                ));
            }
        }
        Ok(())
    }

    /// One list of variables binds in both terms.
    fn comprehension(&mut self, node: &Term, predicate: TermId, element: TermId) -> Result<()> {
        let lambdas = self.lambda(predicate).zip(self.lambda(element));
        let Some(((variables, predicate), (others, element))) =
            lambdas.filter(|(it, other)| it.0.len() == other.0.len())
        else {
            return Err(
                self.refuse(node.origin, "cvc5's `set.comprehension` takes only variables and two terms")
            );
        };
        self.put(b"(set.comprehension");
        let depth = self.sorted_variables(variables)?;
        others
            .iter()
            .zip(variables)
            .for_each(|(&other, &variable)| self.state.variables.identify(other, variable));
        self.state.tasks.push(Task::Leave(depth));
        self.then(&[predicate, element], Context::Any);
        Ok(())
    }
}
