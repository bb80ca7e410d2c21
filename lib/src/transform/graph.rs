//! Terms while they are being changed. Unlike a statement's, they may share nodes.

use crate::diagnostic::Result;
use crate::ir::{Command, Formula, Head, Sharing, Signature, Sort, Statement, SymbolId, Term, TermId, Terms};
use crate::source::Text;

/// The sort of `true` and `false` as terms. It borrows the handle of a bit-vector sort, as does the next:
/// they are for targets that have none.
pub const TRUTH: Sort = Sort::bit_vector(1);
/// The ordered sort on which the values of datatypes are ranked.
pub const DEPTH: Sort = Sort::bit_vector(2);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    /// From the input.
    Given(Text),
    /// What kind of formula it is.
    Kind(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Axiom,
    Goal,
    /// A part of a statement that is not asserted, such as the body of a definition.
    Term,
}

#[derive(Clone, Copy, Debug)]
pub struct Root {
    pub name: Name,
    pub term: TermId,
    pub role: Role,
}

impl Root {
    /// The formula of an assertion or of a goal.
    #[inline]
    pub fn of(command: &Command) -> Option<Root> {
        let (Formula { name, term }, kind, role) = match *command {
            Command::Assert(formula) => (formula, "assertion", Role::Axiom),
            Command::Goal(formula) => (formula, "goal", Role::Goal),
            _ => return None,
        };
        Some(Root { name: name.map_or(Name::Kind(kind), Name::Given), term, role })
    }
}

/// A function that the rules add, and that means the same in every statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Auxiliary {
    DivByZero,
    ModByZero,
    /// From each datatype to [`DEPTH`].
    Depth,
    /// The strict order on [`DEPTH`].
    Below,
}

/// What the [`SymbolId`] of a node stands for. Only the first kind is in the signature, so a writer that takes
/// graphs keeps the signature from growing with the number of statements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Declared(SymbolId),
    Auxiliary(Auxiliary),
    /// An index into [`Graph::locals`].
    Local(usize),
}

const AUXILIARIES: [Auxiliary; 4] =
    [Auxiliary::DivByZero, Auxiliary::ModByZero, Auxiliary::Depth, Auxiliary::Below];
const FIRST_AUXILIARY: u32 = 1 << 31;
const FIRST_LOCAL: u32 = FIRST_AUXILIARY + AUXILIARIES.len() as u32;

impl Function {
    #[inline]
    pub fn of(id: SymbolId) -> Function {
        match id.0 {
            ..FIRST_AUXILIARY => Function::Declared(id),
            FIRST_AUXILIARY..FIRST_LOCAL => {
                Function::Auxiliary(AUXILIARIES[(id.0 - FIRST_AUXILIARY) as usize])
            }
            FIRST_LOCAL.. => Function::Local((id.0 - FIRST_LOCAL) as usize),
        }
    }

    /// Whether `id` is in the signature.
    #[inline]
    pub fn is_declared(id: SymbolId) -> bool {
        id.0 < FIRST_AUXILIARY
    }

    pub(super) fn id(self) -> SymbolId {
        match self {
            Function::Declared(id) => id,
            Function::Auxiliary(auxiliary) => SymbolId(FIRST_AUXILIARY + auxiliary as u32),
            Function::Local(index) => SymbolId(FIRST_LOCAL + index as u32),
        }
    }
}

/// A fresh function that only one graph uses. It takes all the sort parameters of the graph.
#[derive(Clone, Debug)]
pub struct Local {
    /// A word for its purpose, from which its name is made.
    pub stem: &'static str,
    pub arguments: Vec<Sort>,
    pub result: Sort,
}

/// A rule adds nodes, and leaves the old ones behind.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub terms: Terms,
    pub roots: Vec<Root>,
    /// Each root holds for all instances of these.
    pub parameters: Vec<Sort>,
    pub locals: Vec<Local>,
    pub sharing: Sharing,
}

impl Graph {
    /// The terms of a statement, with no roots yet.
    pub fn over(statement: &Statement) -> Graph {
        Graph { terms: statement.terms.clone(), parameters: statement.parameters.clone(), ..Graph::default() }
    }

    /// The terms of a statement, with its [roots](Statement::roots).
    pub fn of(statement: &Statement) -> Graph {
        let part = |term| Root { name: Name::Kind("term"), term, role: Role::Term };
        let parts = || statement.roots().into_iter().map(part).collect();
        Graph {
            roots: Root::of(&statement.command).map_or_else(parts, |root| vec![root]),
            ..Graph::over(statement)
        }
    }

    /// What has become of the statement that the graph was made [of](Self::of), and the axioms that were added.
    pub fn statements(&self, original: &Statement) -> (Statement, Vec<Statement>) {
        let roots: Vec<TermId> = self.roots.iter().map(|root| root.term).collect();
        let (own, added) = roots.split_at(original.roots().len());
        let axiom = |&term: &TermId| {
            let assertion = Statement::from(Command::Assert(Formula { name: None, term }));
            assertion.with_roots(&self.terms, &[term], self.sharing)
        };
        (original.with_roots(&self.terms, own, self.sharing), added.iter().map(axiom).collect())
    }

    #[inline]
    pub fn arguments(&self, term: TermId) -> &[TermId] {
        self.terms.arguments(&self.terms[term])
    }

    /// Checks the sorts of the nodes from the `first`th on, with [`TRUTH`] read as `Bool`.
    pub fn check(&self, first: usize, signature: &mut Signature) -> Result<()> {
        if first == self.terms.nodes().len() {
            return Ok(());
        }
        let mut terms = self.terms.clone();
        terms.ids(0).try_for_each(|id| {
            terms.map_sorts(id, |sort| Ok(if sort == TRUTH { Sort::BOOL } else { sort }))
        })?;
        let has_rank = |node: &&Term| !matches!(node.head, Head::Symbol(id, _) if !Function::is_declared(id));
        terms.nodes()[first..].iter().filter(has_rank).try_for_each(|node| signature.check_node(node, &terms))
    }
}
