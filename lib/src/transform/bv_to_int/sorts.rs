//! The image of each sort, and which of its values are valid.
//!
//! - A bit-vector is an integer in its range.
//! - An array has valid elements at the valid indices, and one fixed filler at all others. So two valid arrays
//!   are equal if they agree at the valid indices.
//! - Each instance of a datatype or of a declared sort has an image of its own. Were `(List (_ BitVec 8))` to
//!   become `(List Int)`, the two would have to agree on the head of the empty list.

use super::encoder::{Encoder, Purpose};
use super::refusal;
use crate::diagnostic::Result;
use crate::ir::{
    Builtin, Command, Head, Sort, SortConstructor, SortSymbolId, SortSymbolKind, SymbolId, SymbolKind, TermId,
};

/// A field such as `(Nest (List X))` in `(Nest X)` makes the instances of a datatype endless.
const MAX_FURTHER_INSTANCES: usize = 200;
/// A larger image gets an alias, since the input may have had one.
const MAX_WRITTEN_SORT: u32 = 16;

#[derive(Clone, Copy)]
pub struct Image {
    pub sort: Sort,
    pub valid: Valid,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Valid {
    All,
    Bits(u32),
    Predicate(SymbolId),
}

/// An instance of a datatype, with the sorts of the fields of each constructor.
struct Instance {
    sort: Sort,
    constructors: Vec<(SymbolId, Vec<Sort>)>,
}

impl Encoder<'_> {
    /// The image of `sort`, which is declared if it is new.
    pub fn image(&mut self, sort: Sort) -> Result<Image> {
        if !self.affected.sort(sort, self.builder.signature) {
            return Ok(Image { sort, valid: Valid::All });
        }
        let (root, mut pending) = (self.signature.sorts.canonical(sort), Vec::new());
        loop {
            let sort = pending.last().copied().unwrap_or(root);
            match self.known_image(sort) {
                Some(image) if pending.pop().is_none() => return Ok(image),
                Some(_) => {}
                None => pending.extend(self.add_image(sort)?),
            }
        }
    }

    fn known_image(&mut self, sort: Sort) -> Option<Image> {
        match sort.width() {
            Some(width) => Some(Image { sort: Sort::INT, valid: Valid::Bits(width) }),
            None if self.affected.sort(sort, self.builder.signature) => self.additions.image(sort),
            None => Some(Image { sort, valid: Valid::All }),
        }
    }

    /// Adds the image of the canonical `sort`, or else gives the sorts that must have theirs first.
    fn add_image(&mut self, sort: Sort) -> Result<Vec<Sort>> {
        let arguments = self.signature.sorts.arguments(sort).to_vec();
        match self.signature.sorts.constructor(sort) {
            SortConstructor::Array => match [arguments[0], arguments[1]].map(|part| self.known_image(part)) {
                [Some(index), Some(element)] => self.add_array(sort, index, element)?,
                _ => return Ok(arguments),
            },
            SortConstructor::Symbol(_) if self.signature.datatype(sort).is_some() => {
                let instances = self.instances(sort)?;
                let own: foldhash::HashSet<Sort> = instances.iter().map(|instance| instance.sort).collect();
                let fields = instances.iter().flat_map(|it| &it.constructors).flat_map(|(_, fields)| fields);
                let is_lacking = |field: &Sort| !own.contains(field) && self.known_image(*field).is_none();
                let lacking: Vec<Sort> = fields.copied().filter(is_lacking).collect();
                if !lacking.is_empty() {
                    return Ok(lacking);
                }
                self.add_datatypes(&instances)?
            }
            SortConstructor::Symbol(_) => {
                let (id, image) = self.new_sort(sort, SortSymbolKind::Declared)?;
                self.additions.ready.push(Command::DeclareSort(id).into());
                self.enter_image(sort, Image { sort: image, valid: Valid::All })
            }
            _ => {
                return Err(refusal(&format!(
                    "the bit-vectors in the sort {}",
                    self.signature.describe(sort)
                )));
            }
        }
        Ok(Vec::new())
    }

    /// A sort that is named after `original`.
    fn new_sort(&mut self, original: Sort, kind: SortSymbolKind) -> Result<(SortSymbolId, Sort)> {
        let signature = &mut *self.builder.signature;
        let name = signature
            .instance_name(signature.sort_identifier(original).name, signature.sorts.arguments(original));
        let id = signature.fresh_sort(&name, 0, kind, self.at);
        Ok((id, signature.apply_sort(id, &[])?))
    }

    fn new_predicate(&mut self, original: Sort, image: Sort, kind: SymbolKind) -> SymbolId {
        let name = self.signature.instance_name(b"valid", &[original]);
        let predicate = self.new_symbol(&name, kind, &[image], Sort::BOOL);
        self.enter_image(original, Image { sort: image, valid: Valid::Predicate(predicate) });
        predicate
    }

    /// The formula that `term` is valid, unless all values are.
    pub fn validity(&mut self, valid: Valid, term: TermId) -> Option<TermId> {
        match valid {
            Valid::All => None,
            Valid::Bits(width) => Some(term!(self, (Le 0 term {self.ones(width)}))),
            Valid::Predicate(predicate) => Some(self.invocation(predicate, &[term])),
        }
    }

    /// The formula that each term is valid.
    pub fn validity_of_all(&mut self, terms: impl IntoIterator<Item = (Valid, TermId)>) -> Option<TermId> {
        let parts: Vec<TermId> =
            terms.into_iter().filter_map(|(valid, it)| self.validity(valid, it)).collect();
        self.combination(Builtin::And, &parts)
    }

    fn add_array(&mut self, original: Sort, index: Image, element: Image) -> Result<()> {
        let mut sort = self.signature.sorts.apply(SortConstructor::Array, &[index.sort, element.sort])?;
        if self.signature.sorts.size(sort) > MAX_WRITTEN_SORT {
            let alias;
            (alias, sort) =
                self.new_sort(original, SortSymbolKind::Alias { parameters: Vec::new(), body: sort })?;
            self.additions.ready.push(Command::DeclareSort(alias).into());
        }
        if index.valid == Valid::All && element.valid == Valid::All {
            self.enter_image(original, Image { sort, valid: Valid::All });
            return Ok(());
        }
        let predicate = self.new_predicate(original, sort, SymbolKind::Defined);
        self.define(&[predicate], |this, _, variables| {
            let i = this.variable(b"i", index.sort);
            let read = term!(this, (Select {variables[0]} i));
            let is_filler = |this: &mut Self| term!(this, (Equal read {this.filler(element.sort)}));
            let body = match (this.validity(index.valid, i), this.validity(element.valid, read)) {
                (Some(inside), Some(valid)) => term!(this, (Ite inside valid {is_filler(this)})),
                (Some(inside), None) => term!(this, (Or inside {is_filler(this)})),
                (None, valid) => valid.unwrap_or_else(|| this.operation(Builtin::True, &[])),
            };
            this.for_all(&[i], body)
        });
        Ok(())
    }

    /// `root`, and the instances of its group of datatypes that it leads to and that have no image yet.
    fn instances(&mut self, root: Sort) -> Result<Vec<Instance>> {
        let (mut instances, mut pending) = (Vec::new(), vec![root]);
        let mut seen = foldhash::HashSet::default();
        while let Some(sort) = pending.pop() {
            let is_new = seen.insert(sort) && self.known_image(sort).is_none();
            let signature = &mut *self.builder.signature;
            let Some(datatype) = signature.datatype(sort).filter(|_| is_new) else { continue };
            let (group, values) = (self.affected.group(datatype), signature.sorts.arguments(sort).to_vec());
            let mut constructors = Vec::new();
            for constructor in signature.constructors(datatype).to_vec() {
                let mut fields = Vec::new();
                for selector in signature.selectors(constructor) {
                    let declared = signature.symbol(selector).result;
                    if signature.sorts.nests(declared, &group)
                        || instances.len() > group.len() + MAX_FURTHER_INSTANCES
                    {
                        let sort = signature.describe(root);
                        return Err(refusal(&format!("{sort}, which recurs inside or at ever larger sorts")));
                    }
                    let field = signature.instantiate(selector, declared, &values)?;
                    pending.extend(
                        signature.datatype(declared).filter(|id| group.contains(&id.0)).map(|_| field),
                    );
                    fields.push(field);
                }
                constructors.push((constructor, fields));
            }
            instances.push(Instance { sort, constructors });
        }
        Ok(instances)
    }

    fn add_datatypes(&mut self, instances: &[Instance]) -> Result<()> {
        let is_recursive = instances.len() > 1
            || instances[0].constructors.iter().any(|(_, it)| it.contains(&instances[0].sort));
        let kind = if is_recursive { SymbolKind::Recursive } else { SymbolKind::Defined };
        let first = self.signature.sort_symbols().len() as u32;
        let mut predicates = Vec::new();
        for instance in instances {
            let (_, image) =
                self.new_sort(instance.sort, SortSymbolKind::Datatype { constructors: Vec::new() })?;
            predicates.push(self.new_predicate(instance.sort, image, kind));
        }
        let group = first..first + instances.len() as u32;
        // For each instance and each of its constructors, what is valid in each field.
        let mut shapes = Vec::new();
        for (instance, id) in instances.iter().zip(group.clone()) {
            shapes.push(self.add_members(instance, SortSymbolId(id))?);
        }
        self.additions.ready.push(Command::DeclareDatatypes(group).into());
        self.define(&predicates, |this, index, variables| {
            this.has_valid_fields(variables[0], &shapes[index])
        });
        // A selector gives some value even for another constructor. One that gives a bit-vector is under `mod`.
        for (shape, &whole) in shapes.iter().zip(&predicates).filter(|(shape, _)| shape.len() > 1) {
            let sorts = self.signature.rank(whole).arguments.to_vec();
            for (constructor, fields) in shape {
                for (selector, &field) in self.signature.selectors(*constructor).zip(fields) {
                    let Valid::Predicate(part) = field else { continue };
                    self.axiom(&sorts, |this, value| {
                        let selected = this.invocation(selector, value);
                        term!(this, (Implies {this.invocation(whole, value)} {this.invocation(part, &[selected])}))
                    });
                }
            }
        }
        Ok(())
    }

    /// Gives `datatype` the constructors of `instance`.
    fn add_members(
        &mut self,
        instance: &Instance,
        datatype: SortSymbolId,
    ) -> Result<Vec<(SymbolId, Vec<Valid>)>> {
        let (whole, values) =
            (self.image(instance.sort)?.sort, self.signature.sorts.arguments(instance.sort).to_vec());
        let add = |this: &mut Self, member, kind, arguments: &[Sort], result| {
            let name = this.signature.instance_name(this.signature.name(member), &values);
            let image = this.new_symbol(&name, kind, arguments, result);
            this.enter_symbol(Purpose::Member(member, instance.sort), image)
        };
        let mut shape = Vec::new();
        for (original, fields) in &instance.constructors {
            let images: Vec<Image> = fields.iter().map(|&field| self.image(field)).collect::<Result<_>>()?;
            let sorts: Vec<Sort> = images.iter().map(|image| image.sort).collect();
            let constructor = add(self, *original, SymbolKind::Constructor(datatype), &sorts, whole);
            self.signature.add_constructor(datatype, constructor);
            for (selector, sort) in self.signature.selectors(*original).zip(sorts) {
                add(self, selector, SymbolKind::Selector(constructor), &[whole], sort);
            }
            shape.push((constructor, images.iter().map(|image| image.valid).collect()));
        }
        Ok(shape)
    }

    fn has_valid_fields(&mut self, value: TermId, shape: &[(SymbolId, Vec<Valid>)]) -> TermId {
        let mut cases = Vec::new();
        for (constructor, valid) in shape {
            let selectors = self.signature.selectors(*constructor);
            let fields: Vec<TermId> = selectors.map(|selector| self.invocation(selector, &[value])).collect();
            let Some(are_valid) = self.validity_of_all(valid.iter().copied().zip(fields)) else { continue };
            let test = self.add(Head::Tester(*constructor), Sort::BOOL, &[value]);
            cases.push(if shape.len() == 1 { are_valid } else { term!(self, (Implies test are_valid)) });
        }
        self.combination(Builtin::And, &cases).unwrap_or_else(|| self.operation(Builtin::True, &[]))
    }
}
