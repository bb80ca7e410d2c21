//! The end of inference, and the copy of drafts into the typed form.

use super::draft::{DraftId, Drafts, Shape};
use super::tree::Tree;
use super::types::{Type, TypeList, Types};
use super::{Checker, Few, Function, KEPT_DEPTH, Rules, State};
use crate::diagnostic::{Code, Result};
use crate::ir::{Builtin, Head, List, Sort, Sorts, SymbolId, TermId, Terms};
use crate::source::Origin;

/// A draft whose children are being copied.
#[derive(Clone, Copy)]
pub struct Parent {
    draft: DraftId,
    /// The arguments of its copy. Each is a draft until its own copy takes its place.
    arguments: List,
    done: u32,
}

/// What a copy needs to settle sorts and symbols, apart from the drafts and the terms.
struct Copying<'a> {
    tree: Tree<'a>,
    types: &'a mut Types,
    sorts: &'a mut Sorts,
    functions: &'a [Function],
    first_function: u32,
    open: &'a mut Vec<Sort>,
}

impl<R: Rules> Checker<'_, R> {
    #[inline(always)]
    pub fn sort_of(&mut self, ty: Type, origin: Origin) -> Result<Sort> {
        let sort = self.state.types.resolve(ty, &mut self.script.signature.sorts);
        sort.map_err(|error| error.at(self.tree.span(origin)))
    }

    pub(super) fn check_numbers(&mut self) -> Result<()> {
        for index in 0..self.state.numbers.len() {
            let operand = self.state.numbers[index];
            if !self.check_number(operand)? {
                let message = "nothing tells whether this is an `int` or a `real`";
                return Err(self.tree.error(Code::OpenSort, self.state.drafts[operand].origin, message));
            }
        }
        self.state.numbers.clear();
        Ok(())
    }

    /// Ends inference: what is still unknown stays so, as a parameter.
    pub fn settle(&mut self) -> Result<()> {
        self.check_numbers()?;
        for (name, ty) in self.state.unknowns.drain(..) {
            let name = [R::PARAMETER_MARK, self.tree.variable_name(name)].concat();
            self.state.types.generalize(ty, &name, &mut self.script.signature.sorts)?;
        }
        Ok(())
    }

    /// Copies a draft to the typed statement, and adds its sorts that have parameters to `open`.
    pub fn copy(&mut self, root: DraftId, open: &mut Vec<Sort>) -> Result<TermId> {
        let State { drafts, statement, types, parents, functions, first_function, .. } = &mut *self.state;
        let (tree, sorts) = (self.tree, &mut self.script.signature.sorts);
        let mut copying = Copying { tree, types, sorts, functions, first_function: *first_function, open };
        parents.clear();
        let copy = copying.tree(root, drafts, &mut statement.terms, parents);
        parents.shrink_to(KEPT_DEPTH);
        copy
    }
}

impl Copying<'_> {
    #[inline(never)]
    fn tree(
        &mut self,
        root: DraftId,
        drafts: &mut Drafts,
        terms: &mut Terms,
        parents: &mut Vec<Parent>,
    ) -> Result<TermId> {
        let mut parent = Parent { draft: root, arguments: terms.store_list(drafts.children(root)), done: 0 };
        loop {
            let copy = match terms.list(parent.arguments).get(parent.done as usize) {
                Some(&child) if drafts.is_leaf(child) => self.node(child, List::default(), drafts, terms)?,
                Some(&child) => {
                    parents.push(parent);
                    parent =
                        Parent { draft: child, arguments: terms.store_list(drafts.children(child)), done: 0 };
                    continue;
                }
                None => {
                    let copy = self.node(parent.draft, parent.arguments, drafts, terms)?;
                    let Some(outer) = parents.pop() else { return Ok(copy) };
                    parent = outer;
                    copy
                }
            };
            terms.list_mut(parent.arguments)[parent.done as usize] = copy;
            parent.done += 1;
        }
    }

    #[inline(always)]
    fn node(
        &mut self,
        id: DraftId,
        arguments: List,
        drafts: &mut Drafts,
        terms: &mut Terms,
    ) -> Result<TermId> {
        let (ty, origin) = (self.types.representative(drafts[id].ty), drafts[id].origin);
        let sort = ty.basic_sort().map_or_else(|| self.sort(ty, origin), Ok)?;
        let head = match drafts[id].shape {
            Shape::Plain(head) => return Ok(terms.add_over(head, sort, arguments, origin)),
            Shape::Variable(binding) => match drafts[binding].shape {
                Shape::Binding(_, copy) => Head::Variable(copy),
                Shape::Instance(constant, _) => Head::Symbol(constant, List::default()),
                _ => unreachable!("a variable refers to a binding, or to the constant that it has become"),
            },
            Shape::Binding(name, _) => {
                drafts.set_copy(id, TermId(terms.nodes().len() as u32));
                Head::Binding(terms.store_text(drafts.text(name)), sort)
            }
            Shape::Number(digits) => Head::Number(terms.store_text(drafts.text(digits))),
            Shape::Bits(digits) => Head::BitVector(terms.store_text(drafts.text(digits))),
            Shape::Quotient => {
                Head::Builtin(if sort == Sort::INT { Builtin::Div } else { Builtin::RealDiv }, [0; 2])
            }
            Shape::Instance(symbol, instance) if instance.is_empty() => Head::Symbol(symbol, List::default()),
            Shape::Instance(symbol, instance) => {
                Head::Symbol(symbol, self.instance(instance, origin, terms)?)
            }
            // A use with no instance is at the function's own parameters.
            Shape::Own(index, instance) => {
                let parameters = &self.functions[index as usize].parameters;
                let sorts = if instance.is_empty() {
                    self.open.extend(parameters);
                    terms.store_sorts(parameters)
                } else {
                    self.instance(instance, origin, terms)?
                };
                Head::Symbol(SymbolId(self.first_function + index), sorts)
            }
        };
        Ok(terms.add_over(head, sort, arguments, origin))
    }

    #[inline(never)]
    fn sort(&mut self, ty: Type, origin: Origin) -> Result<Sort> {
        let sort = self.types.resolve(ty, self.sorts).map_err(|error| error.at(self.tree.span(origin)))?;
        if self.sorts.has_parameters(sort) {
            self.open.push(sort);
        }
        Ok(sort)
    }

    #[inline(never)]
    fn instance(&mut self, instance: TypeList, origin: Origin, terms: &mut Terms) -> Result<List> {
        let types = Few::from_slice(self.types.list(instance));
        let sorts: Few<Sort> = types.into_iter().map(|ty| self.sort(ty, origin)).collect::<Result<_>>()?;
        Ok(terms.store_sorts(&sorts))
    }
}
