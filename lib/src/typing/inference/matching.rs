//! `match`. Flat patterns stay one; nested ones become tests of constructors, tried in order.

use super::draft::{Callee, DraftId, Shape};
use super::term::Task;
use super::types::Type;
use super::{Checker, Rules};
use crate::diagnostic::{Code, Result};
use crate::ir::{Builtin, Head, Key, SymbolId, SymbolKind};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind, Spelt};
use crate::typing::stance::Stance;

/// What a node of a pattern is.
#[derive(Clone, Copy)]
pub struct Pattern {
    /// None for a variable or a wildcard.
    pub constructor: Option<SymbolId>,
    /// Stands for the value that the node matches.
    binding: DraftId,
}

impl<R: Rules> Checker<'_, R> {
    pub fn find_constructor(&self, name: &[u8]) -> Option<SymbolId> {
        let symbol = self.symbol(Key::new(name))?;
        matches!(self.script.signature.symbol(symbol).kind, SymbolKind::Constructor(_)).then_some(symbol)
    }

    pub(super) fn pattern(&self, origin: Origin) -> Pattern {
        self.state.patterns[&origin.0]
    }

    /// Types a case's pattern and brings its variables into scope. Its body is next.
    #[inline(never)]
    pub(super) fn open_case(&mut self, case: Origin, matched: u32) -> Result<()> {
        let (tree, depth) = (self.tree, self.state.scope.depth());
        if tree.kind(case) != NodeKind::Form(Form::Case) || tree.arity(case) != 2 {
            return Err(tree.malformed(case, "a case"));
        }
        let mut pending = vec![(tree.child(case, 0), self.type_of(self.state.values[matched as usize]))];
        while let Some((origin, ty)) = pending.pop() {
            let (is_symbol, arity) = (tree.kind(origin).is_symbol(), tree.arity(origin));
            if !is_symbol && !tree.is_wildcard(origin) {
                return Err(tree.malformed(origin, "a pattern"));
            }
            let constructor = self.find_constructor(tree.text(origin)).filter(|_| is_symbol);
            let name = if is_symbol && constructor.is_none() { tree.text(origin) } else { b"_" };
            let binding = self.state.drafts.binding(name, ty, origin);
            self.state.patterns.insert(origin.0, Pattern { constructor, binding });
            match constructor {
                Some(constructor) => {
                    let (first, fields) = (pending.len(), self.fields_matched(constructor, origin, ty)?);
                    pending.extend(tree.children(origin).zip(fields));
                    pending[first..].reverse();
                }
                None if arity > 0 => return Err(self.unbound("constructor", origin)),
                None => self.enter(binding, depth)?,
            }
        }
        self.state.tasks.extend([Task::Leave(depth), Task::Term(tree.child(case, 1), Stance::NEITHER)]);
        Ok(())
    }

    /// The types of a constructor's fields, where the pattern at `origin` matches it against a value of `ty`.
    fn fields_matched(&mut self, constructor: SymbolId, origin: Origin, ty: Type) -> Result<Vec<Type>> {
        let (callee, instance, name) =
            (Callee::Symbol(constructor), self.instance(constructor), self.tree.text(origin));
        let (_, arity) = self.counts(callee);
        self.check_arity(Code::BadPattern, origin, arity, None)?;
        let result = self.place(callee, instance, arity)?;
        if !self.unify(result, ty) {
            let message =
                format!("{} is not a constructor of {}", Spelt(name, R::LANGUAGE), self.describe(ty));
            return Err(self.tree.error(Code::BadPattern, origin, message));
        }
        (0..arity).map(|index| self.place(callee, instance, index)).collect()
    }

    #[inline(never)]
    pub(super) fn close_match(
        &mut self,
        origin: Origin,
        matched: DraftId,
        bodies: &[DraftId],
    ) -> Result<DraftId> {
        let (tree, ty) = (self.tree, self.alike(bodies, "case")?);
        let patterns: Vec<Origin> = tree.children(origin).skip(1).map(|case| tree.child(case, 0)).collect();
        let mut cases = Vec::new();
        for (index, is_useful) in self.useful_cases(origin, &patterns)?.into_iter().enumerate() {
            if is_useful {
                cases.push((patterns[index], bodies[index]));
            } else {
                let message = "this case is never taken: those before it cover its pattern";
                self.warn(Code::RedundantPattern, patterns[index], message)?;
            }
        }
        let is_flat = |pattern| tree.children(pattern).all(|field| self.pattern(field).constructor.is_none());
        // The matched term need not be of a datatype if its first pattern is a variable.
        if self.pattern(cases[0].0).constructor.is_none()
            || !cases.iter().all(|&(pattern, _)| is_flat(pattern))
        {
            return self.chain_of_tests(origin, matched, &cases);
        }
        let mut parts = vec![matched];
        for (pattern, body) in cases {
            let Pattern { constructor, binding } = self.pattern(pattern);
            let mut children: Vec<DraftId> =
                tree.children(pattern).map(|field| self.pattern(field).binding).collect();
            children.extend(constructor.is_none().then_some(binding));
            children.push(body);
            parts.push(self.state.drafts.add(Shape::Plain(Head::Case(constructor)), ty, &children, pattern));
        }
        Ok(self.state.drafts.add(Shape::Plain(Head::Match), ty, &parts, origin))
    }

    /// Each part of the value gets a `let`, so that the result is no larger than the patterns. A selector that
    /// is applied to another constructor's value does no harm, since its case's test then fails.
    fn chain_of_tests(
        &mut self,
        origin: Origin,
        matched: DraftId,
        cases: &[(Origin, DraftId)],
    ) -> Result<DraftId> {
        let (tree, mut shared, mut rest) = (self.tree, Vec::new(), None);
        let matched = self.state.drafts.share(matched, &mut shared);
        for &(pattern, body) in cases.iter().rev() {
            let whole = self.pattern(pattern).binding;
            self.state.drafts.set_children(whole, &[matched]);
            let (mut bindings, mut tests) = (vec![whole], Vec::new());
            for node in tree.nodes(pattern).map(Origin) {
                let Pattern { constructor: Some(constructor), binding } = self.pattern(node) else {
                    continue;
                };
                let value = self.state.drafts.variable(binding, node);
                tests.push(self.state.drafts.add(
                    Shape::Plain(Head::Tester(constructor)),
                    Type::BOOL,
                    &[value],
                    node,
                ));
                for (field, selector) in tree.children(node).zip(self.script.signature.selectors(constructor))
                {
                    if tree.kind(field).is_symbol() {
                        let (part, binding) =
                            (self.call_symbol(selector, &[value], field)?, self.pattern(field).binding);
                        self.state.drafts.set_children(binding, &[part]);
                        bindings.push(binding);
                    }
                }
            }
            let (ty, drafts) = (self.type_of(body), &mut self.state.drafts);
            let choice = rest.map_or(body, |rest| {
                let test = drafts.junction(Builtin::And, &tests, pattern);
                drafts.builtin(Builtin::Ite, ty, &[test, body, rest], pattern)
            });
            rest = Some(
                bindings
                    .iter()
                    .rfold(choice, |inner, &binding| drafts.bind(Head::Let, &[binding], inner, pattern)),
            );
        }
        Ok(self.state.drafts.bind(Head::Let, &shared, rest.unwrap_or(matched), origin))
    }
}
