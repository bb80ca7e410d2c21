//! Typing with inference, for languages that leave types unsaid: Alt-Ergo's and Zipperposition's.
//!
//! A formula is first made into a draft whose types have unknowns. Once it is whole, the unknowns that are
//! left become its sort parameters and it is copied to the typed form. A language adds its [`Rules`].

mod application;
mod copy;
mod datatype;
mod definition;
mod draft;
mod explanation;
mod matching;
mod names;
mod operator;
mod term;
mod tree;
mod types;
mod usefulness;

use foldhash::HashMap;
use smallvec::SmallVec;

pub use self::definition::{Body, Function, rank};
pub use self::draft::{Callee, DraftId, Shape};
pub use self::term::{Closing, Task};
pub use self::types::{Type, TypeList};
pub(crate) use crate::syntax::Op;

use self::copy::Parent;
use self::draft::Drafts;
use self::matching::Pattern;
use self::names::Names;
use self::tree::{Facts, Tree};
use self::types::Types;
use super::Emit;
use super::scope::Scope;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{self, Command, Formula, Script, Sort, SortConstructor};
use crate::source::{Language, Origin, SourceMap};
use crate::syntax::{self, Field, Kind, NodeKind};
use crate::typing::stance::Stance;

/// A stack that has grown beyond this gives its room back, since later stages have better use for it.
const KEPT_DEPTH: usize = 1 << 12;

/// A list that is short in nearly every statement, and then needs no allocation.
pub type Few<T> = SmallVec<[T; 6]>;

/// Empties a table. `clear` would take long each time if it once was large, and a new one needs a new seed.
#[inline(always)]
pub fn forget<K, V>(table: &mut HashMap<K, V>) {
    if table.capacity() > 0 {
        *table = HashMap::default();
    }
}

/// What a language adds to the core. Its value lasts from one statement to the next.
pub trait Rules: Sized {
    const LANGUAGE: Language;

    /// What stands before the name of a type variable.
    const PARAMETER_MARK: &[u8];

    fn statement(checker: &mut Checker<Self>) -> Result<()>;

    /// The type that a node of a type expression makes of its children's.
    fn type_node(checker: &mut Checker<Self>, origin: Origin, arguments: &[Type]) -> Result<Type>;

    /// Starts on a node that the core has no rule for: pushes its value, or the tasks that will.
    fn open(checker: &mut Checker<Self>, origin: Origin, stance: Stance) -> Result<()>;

    /// Closes a node by [`Closing::Own`], given the values of its children.
    fn close(
        checker: &mut Checker<Self>,
        origin: Origin,
        stance: Stance,
        values: &[DraftId],
    ) -> Result<DraftId>;

    /// How the language writes a type. `name` is that of a type that the user declared.
    fn spell(constructor: SortConstructor, name: &str, arguments: &[String]) -> String;
}

/// The rules, at work on one statement.
pub struct Checker<'a, R> {
    pub tree: Tree<'a>,
    pub script: &'a mut Script,
    pub state: &'a mut State,
    pub rules: &'a mut R,
    emit: &'a mut Emit<'a>,
}

#[derive(Default)]
pub struct State {
    pub names: Names,
    has_goal: bool,
    /// Whether the error in hand comes from a name whose declaration failed.
    is_cascade: bool,

    // The rest is of the formula or the declaration in hand.
    pub statement: ir::Statement,
    /// Its tree, if the parsed statement may have many such. Each would otherwise carry the places of all.
    pub part: Option<Origin>,
    pub types: Types,
    pub drafts: Drafts,
    parents: Vec<Parent>,
    pub scope: Scope,
    pub tasks: Vec<Task>,
    /// The finished children of the open nodes.
    pub values: Vec<DraftId>,
    /// The type variables that are in no term's scope.
    pub type_variables: HashMap<Box<[u8]>, Type>,
    /// The unknowns that have a name to give to their parameter.
    pub unknowns: Vec<(Origin, Type)>,
    /// The terms that must be numbers, and whose types were unknown when that was seen.
    numbers: Vec<DraftId>,
    patterns: HashMap<u32, Pattern>,
    functions: Vec<Function>,
    function_names: HashMap<Box<[u8]>, u32>,
    /// The number that the symbol of the first of `functions` gets.
    first_function: u32,
    is_recursive: bool,
    /// Whether the drafts are of no use once the next formula is copied, so that later stages may have their room.
    pub is_last_formula: bool,
}

impl State {
    /// Gives back what only the walk over a huge term needed, before the term is copied.
    fn release(&mut self) {
        if self.tasks.capacity() > KEPT_DEPTH {
            (self.tasks, self.patterns) = Default::default();
            if self.scope.depth() == 0 {
                self.scope = Scope::default();
            }
        }
    }

    /// Forgets the formula or the declaration in hand.
    pub fn clear(&mut self) {
        self.statement.clear();
        self.types.clear();
        self.drafts.clear();
        self.scope.clear();
        self.tasks.clear();
        self.values.clear();
        self.unknowns.clear();
        self.numbers.clear();
        self.functions.clear();
        forget(&mut self.type_variables);
        forget(&mut self.patterns);
        forget(&mut self.function_names);
        (self.is_recursive, self.is_last_formula, self.part) = (false, false, None);
    }
}

pub struct Typer<R> {
    rules: R,
    state: State,
    facts: Vec<Facts>,
}

impl<R: Rules> Typer<R> {
    pub fn new(rules: R) -> Self {
        Typer { rules, state: State::default(), facts: Vec::new() }
    }

    pub fn names(&self) -> &Names {
        &self.state.names
    }
}

impl<R: Rules> super::Typer for Typer<R> {
    fn check(&mut self, parsed: &syntax::Statement, script: &mut Script, emit: &mut Emit) -> Result<()> {
        let Typer { rules, state, facts } = self;
        state.clear();
        state.is_cascade = false;
        let tree = Tree::new(parsed, facts);
        R::statement(&mut Checker { tree, script, state, rules, emit }).or_else(|error| {
            self.skip(parsed, script);
            if self.state.is_cascade { Ok(()) } else { Err(error) }
        })
    }

    fn skip(&mut self, partial: &syntax::Statement, _: &Script) {
        use Kind::{Data, Def, Function, LogicDeclaration, Predicate, Type, Val};
        if matches!(partial.kind, Type | LogicDeclaration | Function | Predicate | Val | Def | Data) {
            let nodes =
                [Field::Name, Field::Body].into_iter().flat_map(|field| &partial.nodes[partial.field(field)]);
            for &node in nodes.filter(|node| node.kind.is_symbol() || node.kind == NodeKind::Binding) {
                self.state.names.faulty.insert(partial.text(node), 0);
            }
        }
    }

    fn finish(&mut self, end: &SourceMap, script: &mut Script, emit: &mut Emit) -> Result<()> {
        if self.state.has_goal { Ok(()) } else { emit(&Command::CheckSat.into(), end, script) }
    }
}

impl<R: Rules> Checker<'_, R> {
    /// Hands on the typed statement, and starts another.
    pub fn emit(&mut self, command: Command) -> Result<()> {
        let Tree { parsed, .. } = self.tree;
        match self.state.part {
            Some(part) => self.emit_at(command, &parsed.source_map.part(self.tree.nodes(part))),
            None => self.emit_at(command, &parsed.source_map),
        }
    }

    /// Likewise for a declaration, which may be one of many in the parsed statement.
    pub fn emit_declaration(&mut self, command: Command) -> Result<()> {
        self.emit_at(command, &self.tree.parsed.source_map.start())
    }

    fn emit_at(&mut self, command: Command, source_map: &SourceMap) -> Result<()> {
        self.state.statement.command = command;
        let result = (self.emit)(&self.state.statement, source_map, self.script);
        self.state.statement.clear();
        result
    }

    /// Has another typer add a statement of its own to the script.
    pub fn delegate(&mut self, typer: &mut impl super::Typer, parsed: &syntax::Statement) -> Result<()> {
        typer.check(parsed, self.script, self.emit)
    }

    fn formula_statement(&mut self, name: Option<&[u8]>, formula: DraftId) -> Result<Formula> {
        self.settle()?;
        let mut open = Vec::new();
        let term = self.copy(formula, &mut open)?;
        if self.state.is_last_formula {
            self.state.drafts.release();
        }
        let statement = &mut self.state.statement;
        if !open.is_empty() {
            statement.parameters = self.script.signature.sorts.parameters_in(&open);
        }
        Ok(Formula { name: name.map(|name| statement.terms.store_text(name)), term })
    }

    pub fn assert(&mut self, name: Option<&[u8]>, formula: DraftId) -> Result<()> {
        self.assert_instance(name, formula, &[], &[])
    }

    /// Asserts a formula with `sorts` for some of its `parameters`.
    pub fn assert_instance(
        &mut self,
        name: Option<&[u8]>,
        formula: DraftId,
        parameters: &[Sort],
        sorts: &[Sort],
    ) -> Result<()> {
        let formula = self.formula_statement(name, formula)?;
        if !parameters.is_empty() {
            let (statement, table) = (&mut self.state.statement, &mut self.script.signature.sorts);
            statement.parameters.retain(|parameter| !parameters.contains(parameter));
            for node in statement.terms.ids(0) {
                statement.terms.map_sorts(node, |sort| table.substitute(sort, parameters, sorts))?;
            }
        }
        self.emit(Command::Assert(formula))
    }

    pub fn goal(&mut self, name: Option<&[u8]>, formula: DraftId) -> Result<()> {
        self.state.has_goal = true;
        let formula = self.formula_statement(name, formula)?;
        self.emit(Command::Goal(formula))
    }

    pub fn warn(&mut self, code: Code, origin: Origin, message: &str) -> Result<()> {
        let tree = self.tree;
        self.script.findings.warn(code, || Diagnostic::new(code, message).at(tree.span(origin)))
    }

    #[inline(always)]
    pub fn type_of(&self, draft: DraftId) -> Type {
        self.state.drafts[draft].ty
    }

    #[inline(always)]
    pub fn constructor(&self, ty: Type) -> Option<SortConstructor> {
        self.state.types.constructor(ty, &self.script.signature.sorts)
    }

    #[inline(always)]
    pub fn unify(&mut self, left: Type, right: Type) -> bool {
        self.state.types.unify(left, right, &self.script.signature.sorts)
    }

    /// Reads a type expression.
    pub fn type_expression(&mut self, root: Origin) -> Result<Type> {
        let tree = self.tree;
        // The children of these two are no types.
        let is_leaf = |node| tree.arity(node) == 0 || matches!(tree.op(node), Some(Op::BitVector | Op::Pi));
        if is_leaf(root) {
            return R::type_node(self, root, &[]);
        }
        let (mut open, mut types): (Few<(Origin, usize)>, Few<Type>) = Default::default();
        let (mut parent, mut base, mut next) = (root, 0, Origin(root.0 + 1));
        loop {
            let ty = if next.0 == tree.nodes(parent).end {
                let ty = R::type_node(self, parent, &types[base..])?;
                types.truncate(base);
                let Some(outer) = open.pop() else { return Ok(ty) };
                (parent, base) = outer;
                ty
            } else if is_leaf(next) {
                let leaf = next;
                next = Origin(tree.nodes(leaf).end);
                R::type_node(self, leaf, &[])?
            } else {
                open.push((parent, base));
                (parent, base, next) = (next, types.len(), Origin(next.0 + 1));
                continue;
            };
            types.push(ty);
        }
    }
}
