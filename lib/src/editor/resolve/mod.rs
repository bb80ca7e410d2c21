//! What each name stands for. Names are resolved in the parsed statements, so that those in an ill-typed
//! statement are found too.

mod pass;

use std::ops::Range;

use foldhash::HashMap;

pub use self::pass::index;
use super::index::{Entity, EntityId, Index, Occurrence, Site};
use super::terms::{Plan, Space, Step};
use super::text::Text;
use super::{Category, spelling};
use crate::source::{Language, Origin};
use crate::syntax::smtlib::spelling::Indexed;
use crate::syntax::{NodeKind, Statement};

struct Resolver<'a> {
    text: &'a Text,
    language: Language,
    state: State,
}

#[derive(Default)]
struct State {
    index: Index,
    /// For each [`Space`], what each name stands for, the innermost last.
    tables: [HashMap<Box<[u8]>, Vec<EntityId>>; 4],
    /// The declarations in scope, each with its assertion level.
    globals: Vec<(EntityId, Space, u64)>,
    locals: Vec<(EntityId, Space)>,
    /// The variables that no binder binds, which last to the end of the statement.
    free: Vec<EntityId>,
    /// For each open scope, the number of locals before it and where it ends.
    scopes: Vec<(usize, usize)>,
    /// The statement in hand, or the empty place at which its file is included.
    statement: Range<usize>,
    level: u64,
    /// What each node of the statement in hand names.
    named: Vec<Option<EntityId>>,
    /// The first entity of the statement in hand.
    first: usize,
    /// Where a statement that did not parse starts, until it is known where it ends, and its variables.
    unparsed: Option<(usize, Vec<EntityId>)>,
}

impl Resolver<'_> {
    /// The space in which a node's name lives, given what its place calls for. None if it is no user's name.
    fn space(&self, parsed: &Statement, node: usize, wanted: Space) -> Option<Space> {
        let node = parsed.nodes[node];
        match (self.language, node.kind, parsed.text(node)) {
            (_, NodeKind::Form(_) | NodeKind::Keyword, _)
            | (Language::Tptp, NodeKind::Symbol, [b'$', ..]) => None,
            (Language::Tptp, NodeKind::Symbol | NodeKind::Binding, [b'A'..=b'Z', ..]) => {
                Some(Space::Variable)
            }
            _ => Some(wanted),
        }
    }

    fn innermost(&self, name: &[u8], space: Space) -> Option<EntityId> {
        self.state.tables[space as usize].get(name)?.last().copied()
    }

    fn find(&self, name: &[u8], space: Space) -> Option<EntityId> {
        let among = |space| self.innermost(name, space);
        match (self.language, space) {
            // These languages write types as terms.
            (Language::Tptp | Language::Zf, Space::Term | Space::Sort) => {
                let local = [Space::Term, Space::Sort].map(among).into_iter().flatten();
                let local = local.filter(|&id| self.state.index[id].is_local).max_by_key(|id| id.0);
                local.or_else(|| [space, Space::Term, Space::Sort].into_iter().find_map(among))
            }
            (Language::AltErgo, Space::Term) => among(space).or_else(|| among(Space::Field)),
            _ => among(space),
        }
    }

    fn site(&mut self, parsed: &Statement, node: usize) -> Option<Site> {
        let start = parsed.source_map.head(Origin(node as u32), 0, 0).start;
        if let Some(file) = &parsed.source_map.file {
            return Some(Site::Included(file.clone(), start));
        }
        let (text, node, start) = (self.text.as_str(), parsed.nodes[node], self.text.locate(start));
        let range = match node.kind {
            NodeKind::Group => spelling::find_index(text, start),
            // A type variable's apostrophe is no part of its name.
            NodeKind::String => spelling::find_name(text, start + 1, parsed.text(node)),
            _ => spelling::find_name(text, start, parsed.text(node)),
        };
        if range.is_none() {
            self.state.index.opaque.push(self.state.statement.clone());
        }
        range.map(Site::Buffer)
    }

    fn record(&mut self, site: Site, node: usize, entity: EntityId, is_prefixed: bool) {
        let index = &mut self.state.index;
        self.state.named[node] = Some(entity).filter(|_| !is_prefixed);
        match site {
            Site::Buffer(range) => index.occurrences.push(Occurrence { range, entity, is_prefixed }),
            Site::Included(file, _) => drop(index.entities[entity.0].also_in.get_or_insert(file)),
        }
    }

    fn refer(&mut self, parsed: &Statement, node: usize, entity: EntityId, is_prefixed: bool) {
        if let Some(site) = self.site(parsed, node) {
            self.record(site, node, entity, is_prefixed);
        }
    }

    /// Adds an entity that is in no table yet. A local one is given the end of its scope.
    fn add(
        &mut self,
        parsed: &Statement,
        node: usize,
        category: Category,
        end: Option<usize>,
    ) -> Option<EntityId> {
        let (site, id) = (self.site(parsed, node)?, EntityId(self.state.index.entities.len()));
        let statement = self.state.statement.clone();
        self.state.index.entities.push(Entity {
            name: parsed.text(parsed.nodes[node]).into(),
            category,
            sort: None,
            scope: site.in_buffer().unwrap_or(&statement).end..end.unwrap_or(usize::MAX),
            site: site.clone(),
            statement,
            is_local: end.is_some(),
            is_implicit: false,
            also_in: None,
        });
        self.record(site, node, id, false);
        Some(id)
    }

    fn show(&mut self, id: EntityId, space: Space) {
        self.state.tables[space as usize].entry(self.state.index[id].name.clone()).or_default().push(id);
    }

    fn hide(&mut self, id: EntityId, space: Space) {
        if let Some(chain) = self.state.tables[space as usize].get_mut(&self.state.index[id].name)
            && let Some(place) = chain.iter().rposition(|&other| other == id)
        {
            chain.remove(place);
        }
    }

    fn declare(&mut self, parsed: &Statement, node: usize, category: Category) -> Option<EntityId> {
        let space = match category {
            Category::Formula => return self.add(parsed, node, category, None),
            Category::Sort | Category::Parameter => Space::Sort,
            Category::Selector if self.language == Language::AltErgo => Space::Field,
            _ => Space::Term,
        };
        let space = self.space(parsed, node, space)?;
        // Only in Alt-Ergo and Zipperposition does a second declaration hide the first.
        let earlier = self.innermost(parsed.text(parsed.nodes[node]), space);
        let is_repeated = |&id: &EntityId| {
            !matches!(self.language, Language::AltErgo | Language::Zf) && !self.state.index[id].is_local
        };
        if let Some(earlier) = earlier.filter(is_repeated) {
            self.refer(parsed, node, earlier, false);
            return None;
        }
        let id = self.add(parsed, node, category, None)?;
        self.show(id, space);
        self.state.globals.push((id, space, self.state.level));
        Some(id)
    }

    fn bind(&mut self, parsed: &Statement, node: usize, space: Space) -> Option<EntityId> {
        let space = self.space(parsed, node, space)?;
        let category = match space {
            Space::Sort => Category::Parameter,
            Space::Term if self.language == Language::Tptp => Category::Function,
            _ => Category::Variable,
        };
        let id = self.add(parsed, node, category, self.state.scopes.last().map(|&(_, end)| end))?;
        self.show(id, space);
        self.state.locals.push((id, space));
        Some(id)
    }

    /// Variables do not hide a symbol from patterns and indices, and declarations come first in a chain.
    fn global(&self, name: &[u8]) -> Option<EntityId> {
        let chain = self.state.tables[Space::Term as usize].get(name)?;
        chain.iter().take_while(|&&id| !self.state.index[id].is_local).last().copied()
    }

    fn constructor(&self, name: &[u8]) -> Option<EntityId> {
        self.global(name).filter(|&id| self.state.index[id].category == Category::Constructor)
    }

    fn use_name(&mut self, parsed: &Statement, node: usize, space: Space) {
        let Some(space) = self.space(parsed, node, space) else { return };
        let name = parsed.text(parsed.nodes[node]);
        if let Some(entity) = self.find(name, space) {
            return self.refer(parsed, node, entity, false);
        }
        let implicit = match (self.language, space) {
            (language, Space::Variable) => {
                let category =
                    if language == Language::Tptp { Category::Variable } else { Category::Parameter };
                let id = self.add(parsed, node, category, Some(self.state.statement.end));
                id.inspect(|&id| self.show(id, space)).inspect(|&id| self.state.free.push(id))
            }
            (Language::Tptp, Space::Sort) => self.declare(parsed, node, Category::Sort),
            (Language::Tptp, _) => self.declare(parsed, node, Category::Function),
            (_, Space::Term) => {
                let tested = name.strip_prefix(b"is-").and_then(|name| self.constructor(name));
                return tested
                    .into_iter()
                    .for_each(|constructor| self.refer(parsed, node, constructor, true));
            }
            _ => None,
        };
        if let Some(id) = implicit {
            self.state.index.entities[id.0].is_implicit = true;
        }
    }

    fn take(&mut self, step: Step, plan: &mut Plan) {
        let parsed = plan.parsed;
        let range = |node: usize| self.text.range(parsed.source_map.span(Origin(node as u32)));
        match step {
            Step::Tree(node, space) => plan.tree(node, space),
            Step::Pattern(node) => plan.pattern(node),
            Step::Use(node, space) => self.use_name(parsed, node, space),
            Step::Index(node) => {
                let named = Indexed::parse(plan.text(node)).and_then(|it| match it.name {
                    b"is" => self.constructor(it.indices[0].text),
                    b"fmf.card" => self.find(it.indices[0].text, Space::Sort),
                    _ => self.global(it.indices[0].text),
                });
                named.into_iter().for_each(|entity| self.refer(parsed, node, entity, false));
            }
            Step::UseOrBind(node) => match self.constructor(plan.text(node)) {
                Some(constructor) => self.refer(parsed, node, constructor, false),
                None => drop(self.bind(parsed, node, Space::Term)),
            },
            Step::Bind(node, space) => drop(self.bind(parsed, node, space)),
            Step::Declare(node, category) => drop(self.declare(parsed, node, category)),
            Step::Enter(node) => {
                let node = node.filter(|_| parsed.source_map.file.is_none());
                let end = node.map_or(self.state.statement.end, |node| range(node).end);
                self.state.scopes.push((self.state.locals.len(), end));
            }
            Step::Leave => {
                let outer = self.state.scopes.pop().map_or(0, |(outer, _)| outer);
                for (id, space) in self.state.locals.split_off(outer).into_iter().rev() {
                    self.hide(id, space);
                }
            }
            Step::Opaque(node) if parsed.source_map.file.is_none() => {
                self.state.index.opaque.push(range(node))
            }
            Step::Opaque(_) => {}
        }
    }
}
