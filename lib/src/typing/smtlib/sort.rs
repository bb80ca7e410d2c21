//! Sorts and their parameters (section 3.5).

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Mode, Result, counted};
use crate::ir::{Sort, SortConstructor, SortSymbolId, SortSymbolKind, Sorts, TheorySort};
use crate::source::Origin;
use crate::syntax::smtlib::spelling::Indexed;
use crate::syntax::{Field, Form, Node, NodeKind, Spelt};
use crate::typing::curried;
use crate::typing::mismatch::{declared, unbound, wrong_count};

/// What a node of a sort names.
#[derive(Clone, Copy)]
enum SortHead {
    Whole(Sort),
    Theory(SortConstructor),
    /// A sort symbol of a declared theory, with its arity or, if it is variadic, the least.
    Declared {
        arity: usize,
        is_variadic: bool,
        is_extension: bool,
    },
    Symbol(SortSymbolId),
}

impl Checker<'_> {
    #[inline(always)]
    pub(super) fn sort(&mut self) -> Result<Sort> {
        if let node @ Node { kind: NodeKind::Symbol, arity: 0, .. } = self.peek()
            && let name = self.parsed.text(node)
            && let Some(sort) = Sort::frequent(name)
            && self.state.local_parameters.is_empty()
            && self.script.signature.lookup_sort(name).is_none()
        {
            self.next += 1;
            self.note_integers(sort == Sort::INT);
            return Ok(sort);
        }
        self.any_sort()
    }

    /// A lenient script that has the sort has integers whatever its logic says, so its numerals are integers too.
    #[inline(always)]
    fn note_integers(&mut self, is_int: bool) {
        self.state.real_numerals &= !(is_int && self.script.findings.mode == Mode::Lenient);
    }

    fn any_sort(&mut self) -> Result<Sort> {
        let mut open: Vec<(SortHead, Origin, usize)> = Vec::new();
        loop {
            self.skip_loose("only z3 takes a sort with no argument in parentheses")?;
            let (origin, node) = self.take();
            let head = self.sort_head(origin, node)?;
            if node.arity > 0 {
                open.push((head, origin, self.state.sorts.len()));
                continue;
            }
            let mut sort = self.apply_sort(head, origin, self.state.sorts.len())?;
            loop {
                let Some(&(head, origin, base)) = open.last() else { return Ok(sort) };
                self.state.sorts.push(sort);
                if self.state.sorts.len() - base < self.parsed.node(origin).arity as usize {
                    break;
                }
                sort = self.apply_sort(head, origin, base)?;
                self.state.sorts.truncate(base);
                open.pop();
            }
        }
    }

    /// Moves past the mark of loose parentheses, of which `fault` complains, and tells whether there is one.
    #[inline]
    pub(super) fn skip_loose(&mut self, fault: &str) -> Result<bool> {
        if !matches!(self.peek(), Node { kind: NodeKind::Form(Form::Loose), arity: 1, .. }) {
            return Ok(false);
        }
        let (origin, _) = self.take();
        self.tolerate_grammar(origin, fault).map(|()| true)
    }

    fn sort_head(&mut self, origin: Origin, node: Node) -> Result<SortHead> {
        let name = self.parsed.text(node);
        match node.kind {
            NodeKind::Group
                if !name.starts_with(b"(_ BitVec ")
                    && !name.starts_with(b"(_ FloatingPoint ")
                    && let Some(head) = self.declared_sort(origin)? =>
            {
                return Ok(head);
            }
            NodeKind::Group => return self.indexed_sort(origin).map(SortHead::Whole),
            NodeKind::String if self.is_explicit() => {
                return self.script.signature.sorts.parameter(name).map(SortHead::Whole);
            }
            NodeKind::Symbol | NodeKind::Quoted => {}
            _ => return Err(self.malformed(origin, "a sort")),
        }
        let theory = SortConstructor::named(name).filter(|&known| {
            node.kind == NodeKind::Symbol && (known != SortConstructor::Rat || self.is_explicit())
        });
        if !(self.is_explicit() && theory.is_some()) {
            if let Some(&parameter) = self.state.local_parameters.get(name).filter(|_| !self.is_explicit()) {
                return Ok(SortHead::Whole(parameter));
            }
            if let Some(id) = self.script.signature.lookup_sort(name) {
                return Ok(SortHead::Symbol(id));
            }
        }
        let Some(constructor) = theory else {
            return self.declared_sort(origin)?.ok_or_else(|| self.unbound_sort(origin));
        };
        if constructor == SortConstructor::Rat && self.script.language.is_smtlib() {
            return Err(self.malformed(origin, "a sort of SMT-LIB, which `begin` names as the `lang`,"));
        }
        if constructor == SortConstructor::Map {
            self.check_is_2_7(origin)?;
        }
        self.note_integers(constructor == SortConstructor::Int);
        Ok(SortHead::Theory(constructor))
    }

    fn declared_sort(&mut self, origin: Origin) -> Result<Option<SortHead>> {
        let (name, theories) = (self.text(origin), &self.script.signature.theories);
        let is_own = self.parsed.node(origin).kind == NodeKind::Quoted || self.state.faulty.contains(name);
        let Some(&TheorySort { arity, is_variadic, source, .. }) = theories.sort(name).filter(|_| !is_own)
        else {
            return Ok(None);
        };
        self.tolerate_extension(source, origin)?;
        Ok(Some(SortHead::Declared { arity, is_variadic, is_extension: source.is_some() }))
    }

    fn indexed_sort(&mut self, origin: Origin) -> Result<Sort> {
        let Some(indexed) = Indexed::parse(self.text(origin)) else {
            return Err(self.malformed(origin, "a sort"));
        };
        let sort = match indexed.name {
            b"BitVec" => Sort::of_width(self.indices(indexed, 1, origin)?[0].into()),
            b"FloatingPoint" => {
                let [exponent, significand] = self.indices(indexed, 2, origin)?;
                self.script.signature.sorts.float(exponent.into(), significand.into())
            }
            name => Err(unbound(
                self.script,
                "indexed sort",
                name,
                [&b"BitVec"[..], b"FloatingPoint"].into_iter(),
            )),
        };
        sort.map_err(|error| error.at(self.span(origin)))
    }

    #[cold]
    fn unbound_sort(&mut self, origin: Origin) -> Diagnostic {
        let name = self.text(origin);
        self.state.is_cascade = self.state.faulty.contains(name);
        let declared = self.script.signature.sort_symbols().iter().map(|symbol| &*symbol.name);
        let parameters = self.state.local_parameters.keys().map(|name| &**name);
        let known = SortConstructor::names().map(|name| name.as_bytes()).chain(parameters).chain(declared);
        unbound(self.script, "sort", name, known).at(self.parsed.name_span(origin))
    }

    /// Applies `head` to the sorts from `base` on.
    fn apply_sort(&mut self, head: SortHead, origin: Origin, base: usize) -> Result<Sort> {
        let (is_old_datatype, count) = (self.is_old_datatype(), self.state.sorts.len() - base);
        if let (SortHead::Theory(SortConstructor::Array), 3..) = (head, count) {
            let error =
                wrong_count(Code::BadSortArity, "`Array`", "2 sort arguments", count).at(self.span(origin));
            self.tolerate(Code::Extension, || error.hint("several indices are an extension of z3"))?;
            return self.script.signature.sorts.declared(b"Array", &self.state.sorts[base..]);
        }
        let (arguments, signature) = (&self.state.sorts[base..], &mut self.script.signature);
        let arity = match head {
            SortHead::Symbol(id) => signature.sort_symbol(id).arity as usize,
            SortHead::Declared { arity, is_variadic, .. } => {
                if is_variadic {
                    count.max(arity)
                } else {
                    arity
                }
            }
            SortHead::Theory(SortConstructor::Array) => 2,
            SortHead::Theory(SortConstructor::Map) => arguments.len().max(2),
            _ => 0,
        };
        let sort = match (head, arguments.split_last()) {
            // In the old syntax a datatype may go without the parameters of its own declaration.
            (SortHead::Symbol(id), None)
                if is_old_datatype
                    && arity == self.statement.parameters.len()
                    && signature.sort_symbol(id).at == self.parsed.source_map.at =>
            {
                signature.apply_sort(id, &self.statement.parameters)
            }
            _ if arguments.len() != arity => {
                let name = Spelt(self.parsed.text(self.parsed.node(origin)), self.script.language);
                let error =
                    wrong_count(Code::BadSortArity, name, &counted(arity, "sort argument"), arguments.len());
                Err(if let SortHead::Symbol(id) = head {
                    declared(error, name, signature.sort_symbol(id).at)
                } else {
                    error
                })
            }
            (SortHead::Theory(SortConstructor::Map), Some((&range, domains))) => {
                curried(&mut signature.sorts, domains.iter().copied(), range)
            }
            (SortHead::Theory(constructor), _) => signature.sorts.apply(constructor, arguments),
            (SortHead::Symbol(id), _) => signature.apply_sort(id, arguments),
            (SortHead::Declared { is_extension, .. }, _) => {
                let apply = if is_extension { Sorts::of_extension } else { Sorts::declared };
                apply(&mut signature.sorts, self.parsed.text(self.parsed.node(origin)), arguments)
            }
            (SortHead::Whole(sort), _) => Ok(sort),
        };
        let sort = sort.map_err(|error| error.at(self.span(origin)))?;
        if let SortConstructor::Parameter(_) = self.script.signature.sorts.constructor(sort) {
            self.note_parameter(sort);
        }
        Ok(sort)
    }

    /// Brings the parameters of a function's head back into scope for its body.
    pub(super) fn restore_parameters(&mut self, parameters: &[Sort]) {
        self.state.local_parameters.clear();
        for &parameter in parameters {
            let sorts = &self.script.signature.sorts;
            if let SortConstructor::Parameter(index) = sorts.constructor(parameter) {
                self.state.local_parameters.insert(sorts.parameter_name(index).into(), parameter);
            }
            self.note_parameter(parameter);
        }
    }

    fn note_parameter(&mut self, parameter: Sort) {
        let (parameters, rank) =
            (&mut self.statement.parameters, self.state.parameter_ranks.entry(parameter).or_default());
        if parameters.get(*rank) != Some(&parameter) {
            *rank = parameters.len();
            parameters.push(parameter);
        }
    }

    /// Binds the parameters in the statement's own field.
    #[inline(always)]
    pub(super) fn listed_parameters(&mut self) -> Result<()> {
        self.each(Field::Params, Self::bind_parameter)
    }

    /// Binds the parameters of the next node, if it is a list of them.
    pub(super) fn parameter_form(&mut self) -> Result<bool> {
        if self.peek().kind != NodeKind::Form(Form::Params) {
            return Ok(false);
        }
        (0..self.take().1.arity).try_for_each(|_| self.bind_parameter()).map(|()| true)
    }

    fn bind_parameter(&mut self) -> Result<()> {
        let (origin, node) = self.take();
        if node.arity > 0 || !(node.kind.is_symbol() || node.kind == NodeKind::String) {
            return Err(self.malformed(origin, "a sort parameter"));
        }
        let (name, spelt) = (self.text(origin), self.spelt(origin));
        let parameter = self.script.signature.sorts.parameter(name)?;
        if self.state.local_parameters.insert(name.into(), parameter).is_some() {
            return Err(self.error(
                Code::RepeatedVariable,
                origin,
                format!("the parameter {spelt} is bound twice"),
            ));
        }
        self.note_parameter(parameter);
        let (signature, source_map) = (&self.script.signature, &self.parsed.source_map);
        let hidden = signature.lookup_sort(name).map(|id| signature.sort_symbol(id));
        if let Some(hidden) =
            hidden.filter(|hidden| hidden.kind != SortSymbolKind::Parameter && !self.is_explicit())
        {
            self.script.findings.warn(Code::Shadowing, || {
                let warning =
                    Diagnostic::new(Code::Shadowing, format!("the parameter {spelt} shadows a sort"));
                declared(warning.at(source_map.span(origin)), spelt, hidden.at)
            })?;
        }
        self.check_unreserved(origin)
    }
}
