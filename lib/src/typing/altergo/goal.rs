//! Goals, and the intermediate ones that `cut` and `check` make of their hypotheses.

use super::Checker;
use crate::diagnostic::{Code, Result};
use crate::ir::{Builtin, Command, Definition, Head, Rank, SymbolKind};
use crate::source::Origin;
use crate::typing::inference::{DraftId, Op, Shape, Type};

/// Up to so many steps each repeat their hypotheses, and the problem needs no assertion levels.
const MAX_REPEATS: usize = 16;

/// A `forall`, a `let` or an implication on the way to a goal's conclusion.
struct Link {
    formula: DraftId,
    /// The `cut` or the `check` that is its premise, with the name of that goal.
    step: Option<(Origin, Vec<u8>)>,
}

impl Checker<'_> {
    /// A formula is satisfiable exactly if its negation cannot be proved.
    pub(super) fn check_sat(&mut self, name: Option<&[u8]>, origin: Origin) -> Result<()> {
        let formula = self.formula(origin)?;
        self.warn_of_idle_steps()?;
        let negation = self.operator(Op::Not, &[formula], origin)?;
        self.state.is_last_formula = true;
        self.goal(name, negation)
    }

    /// In `h -> cut c -> g` and `h -> check c -> g`, `h -> c` is a goal first. Then `cut` adds `c` to the
    /// hypotheses of `g`, and `check` does not.
    pub(super) fn prove(&mut self, name: Option<&[u8]>, origin: Origin) -> Result<()> {
        let (mut rest, mut links, mut count) = (self.formula(origin)?, Vec::new(), 0);
        while !self.rules.steps.is_empty() {
            let (shape, children) = (self.state.drafts[rest].shape, self.state.drafts.children(rest));
            let (first, last) = match (shape, children) {
                (Shape::Plain(Head::Annotated), &[body, ..]) => {
                    rest = body;
                    continue;
                }
                (
                    Shape::Plain(Head::Forall | Head::Let | Head::Builtin(Builtin::Implies, _)),
                    &[first, .., last],
                ) => (first, last),
                _ => break,
            };
            let step = self.rules.steps.remove(&first).map(|step| {
                count += 1;
                let word = String::from_utf8_lossy(&self.tree.text(step)[1..]);
                (step, [name.unwrap_or_default(), format!("_{word}_{count}").as_bytes()].concat())
            });
            links.push(Link { formula: rest, step });
            rest = last;
        }
        self.warn_of_idle_steps()?;
        if count <= MAX_REPEATS {
            return self.prove_apart(name, &links, rest);
        }
        self.script.signature.push(1);
        let result =
            self.emit_declaration(Command::Push(1)).and_then(|()| self.prove_in_turn(name, &links, rest));
        self.state.clear();
        self.script.signature.pop(1);
        result.and(self.emit_declaration(Command::Pop(1)))
    }

    fn is_kept(&self, link: &Link) -> bool {
        link.step.as_ref().is_none_or(|&(step, _)| self.tree.op(step) == Some(Op::Cut))
    }

    /// Makes each goal a closed formula.
    fn prove_apart(&mut self, name: Option<&[u8]>, links: &[Link], conclusion: DraftId) -> Result<()> {
        let mut context = Vec::new();
        for link in links {
            if let Some((step, name)) = &link.step {
                let goal = self.within(&context, self.state.drafts.children(link.formula)[0]);
                self.state.part = context.is_empty().then_some(*step);
                self.goal(Some(name), goal)?;
            }
            context.extend(self.is_kept(link).then_some(link.formula));
        }
        let goal = self.within(&context, conclusion);
        (self.state.part, self.state.is_last_formula) = (None, true);
        self.goal(name, goal)
    }

    /// Makes constants of the variables and asserts each hypothesis once, for all the goals after it.
    fn prove_in_turn(&mut self, name: Option<&[u8]>, links: &[Link], conclusion: DraftId) -> Result<()> {
        self.fix_unknowns()?;
        for link in links {
            let mut parts = self.state.drafts.children(link.formula).to_vec();
            parts.pop();
            for part in parts {
                let draft = self.state.drafts[part];
                self.state.part = Some(draft.origin);
                if let Shape::Binding(variable, _) = draft.shape {
                    let variable = self.state.drafts.text(variable).to_vec();
                    self.constant(&variable, part)?;
                    continue;
                }
                link.step.iter().try_for_each(|(_, name)| self.goal(Some(name), part))?;
                if self.is_kept(link) {
                    self.assert(None, part)?;
                }
            }
        }
        self.state.part = Some(self.state.drafts[conclusion].origin);
        self.goal(name, conclusion)
    }

    /// Declares a constant in the place of a variable, or defines one if the variable has a value.
    fn constant(&mut self, name: &[u8], binding: DraftId) -> Result<()> {
        let result = self.sort_of(self.type_of(binding), self.state.drafts[binding].origin)?;
        let value = self.state.drafts.children(binding).first().copied();
        let kind = if value.is_some() { SymbolKind::Defined } else { SymbolKind::Declared };
        let symbol = self.add_symbol(name, kind, Rank { parameters: &[], arguments: &[], result });
        self.state.drafts.fix(binding, symbol);
        let Some(value) = value else { return self.emit(Command::DeclareFun(symbol)) };
        let body = self.copy(value, &mut Vec::new())?;
        self.state.statement.definitions.push(Definition { symbol, variables: Default::default(), body });
        self.emit(Command::Define)
    }

    /// The nodes of `context`, each with the next as its last child, and `formula` as that of the last.
    fn within(&mut self, context: &[DraftId], formula: DraftId) -> DraftId {
        let drafts = &mut self.state.drafts;
        context.iter().rfold(formula, |inner, &outer| {
            let mut children = drafts.children(outer).to_vec();
            children.pop();
            children.push(inner);
            drafts.add(drafts[outer].shape, Type::BOOL, &children, drafts[outer].origin)
        })
    }

    pub(super) fn warn_of_idle_steps(&mut self) -> Result<()> {
        if self.rules.steps.is_empty() {
            return Ok(());
        }
        let mut steps: Vec<Origin> = std::mem::take(&mut self.rules.steps).into_values().collect();
        steps.sort_unstable();
        let message =
            "this is not a hypothesis of a goal, so it makes no goal and stands for its formula alone";
        steps.into_iter().try_for_each(|step| self.warn(Code::Extension, step, message))
    }
}
