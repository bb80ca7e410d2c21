//! What each kind of statement declares, and in which order its parts see each other's names.

use super::Category;
use super::terms::{Plan, Space, Step};
use crate::source::Language;
use crate::syntax::tptp::Operator;
use crate::syntax::{Field, Form, Kind, NodeKind};

/// What the `name` of a statement is, as far as its kind tells.
pub fn category(kind: Kind) -> Option<Category> {
    use Kind::*;
    Some(match kind {
        DeclareFun | DeclareConst | DefineFun | DefineConst | DefineFunRec | DefineFunsRec => {
            Category::Function
        }
        DeclareRel | DeclareVar | DeclarePool => Category::Function,
        LogicDeclaration | Function | Predicate | Val | Def => Category::Function,
        DeclareSort | DefineSort | DeclareDatatype | DeclareDatatypes | Type | Data => Category::Sort,
        DeclareSortParameter => Category::Parameter,
        Cnf | Fof | Tcf | Tff | Thf | Goal | Axiom | Rewriting | Theory | NamedCheckSat => Category::Formula,
        _ => return None,
    })
}

impl Plan<'_> {
    fn field(&self, field: Field) -> Vec<usize> {
        self.roots(self.parsed.field(field))
    }

    fn declare(&mut self, names: &[usize], category: Category) {
        self.steps.extend(names.iter().map(|&name| Step::Declare(name, category)));
    }

    fn parameters(&mut self, names: &[usize]) {
        self.steps.extend(names.iter().map(|&name| Step::Bind(name, Space::Sort)));
    }

    pub fn statement(&mut self) {
        match self.language {
            Language::Tptp => self.tptp(),
            Language::AltErgo | Language::Zf => self.native(),
            Language::Dimacs | Language::Icnf => {}
            _ if matches!(self.parsed.kind, Kind::DeclareDatatype | Kind::DeclareDatatypes) => {
                self.datatypes()
            }
            _ if self.parsed.kind == Kind::DefineFunsRec => self.recursive_functions(),
            _ => self.command(),
        }
    }

    fn command(&mut self) {
        let name = self.parsed.field(Field::Name).next();
        let mut declaration = name.zip(category(self.parsed.kind)).map(|(name, it)| Step::Declare(name, it));
        self.steps.extend(declaration.take_if(|_| self.parsed.kind == Kind::DefineFunRec));
        self.steps.push(Step::Enter(None));
        self.parameters(&self.field(Field::Params));
        self.variables(&self.field(Field::Vars));
        self.trees(&[self.field(Field::Args), self.field(Field::Sort)].concat(), Space::Sort);
        self.trees(&[self.field(Field::Term), self.field(Field::Terms)].concat(), Space::Term);
        self.steps.push(Step::Leave);
        self.steps.extend(declaration);
        match self.parsed.kind {
            Kind::Unchecked => self.steps.extend(self.field(Field::Value).into_iter().map(Step::Opaque)),
            kind if kind.of_solver().is_some() => self.trees(&self.field(Field::Body), Space::Term),
            _ => self.steps.extend(self.field(Field::Body).into_iter().map(Step::Opaque)),
        }
        self.steps.extend(self.field(Field::Options).into_iter().map(Step::Opaque));
    }

    /// Binds the sort parameters that `parts` may start with, and returns the other parts.
    fn after_parameters<'p>(&mut self, parts: &'p [usize]) -> &'p [usize] {
        match parts {
            [first, rest @ ..] if self.kind(*first) == NodeKind::Form(Form::Params) => {
                self.parameters(&self.children(*first));
                rest
            }
            _ => parts,
        }
    }

    fn recursive_functions(&mut self) {
        let heads = self.field(Field::Heads);
        self.steps.extend(heads.iter().map(|head| Step::Declare(head + 1, Category::Function)));
        for (head, body) in heads.into_iter().zip(self.field(Field::Terms)) {
            self.steps.push(Step::Enter(Some(body)));
            if let [variables @ .., sort] = self.after_parameters(&self.children(head)[1..]) {
                self.variables(variables);
                self.steps.push(Step::Tree(*sort, Space::Sort));
            }
            self.steps.extend([Step::Tree(body, Space::Term), Step::Leave]);
        }
    }

    fn datatypes(&mut self) {
        let (heads, datatypes) = (self.field(Field::Heads), self.field(Field::Datatypes));
        // Before 2.6 there were no heads, and each datatype started with its name.
        let is_old = self.parsed.kind == Kind::DeclareDatatypes && heads.is_empty();
        let names = match self.parsed.kind {
            Kind::DeclareDatatype => self.field(Field::Name),
            _ => if is_old { &datatypes } else { &heads }.iter().map(|parent| parent + 1).collect(),
        };
        self.declare(&names, Category::Sort);
        self.steps.push(Step::Enter(None));
        self.parameters(&self.field(Field::Params));
        for datatype in datatypes {
            self.steps.push(Step::Enter(Some(datatype)));
            let parts = self.children(datatype);
            let constructors = self.after_parameters(&parts[usize::from(is_old)..]);
            self.constructors(constructors);
            self.steps.push(Step::Leave);
        }
        self.steps.push(Step::Leave);
    }

    fn constructors(&mut self, constructors: &[usize]) {
        for &constructor in constructors {
            let constructor = self.unwrapped(constructor);
            self.steps.push(Step::Declare(constructor, Category::Constructor));
            self.selectors(&self.children(constructor));
        }
    }

    /// Zipperposition's may be sorts with no name.
    fn selectors(&mut self, selectors: &[usize]) {
        for &selector in selectors {
            let is_named = self.kind(selector) == NodeKind::Binding;
            self.steps.extend(is_named.then_some(Step::Declare(selector, Category::Selector)));
            self.steps.push(Step::Tree(selector + usize::from(is_named), Space::Sort));
        }
    }

    /// Declares names of the type `sort`, which tells whether they are types themselves.
    fn typing(&mut self, names: &[usize], sort: usize) {
        let mut result = sort;
        while let Some(&last) =
            self.children(result).last().filter(|_| self.kind(result) == NodeKind::Keyword)
        {
            result = last;
        }
        let is_sort = self.keyword(result) == b":type" || self.text(result) == b"$tType";
        self.steps.push(Step::Tree(sort, Space::Sort));
        self.declare(names, if is_sort { Category::Sort } else { Category::Function });
    }

    fn tptp(&mut self) {
        self.steps.extend(self.field(Field::Attributes).into_iter().map(Step::Opaque));
        self.declare(&self.field(Field::Name), Category::Formula);
        for term in self.field(Field::Term) {
            match self.children(term)[..] {
                _ if self.parsed.kind == Kind::Tpi => self.steps.push(Step::Opaque(term)),
                [name, sort] if self.is(term, Operator::Colon) => self.typing(&[name], sort),
                _ => self.steps.push(Step::Tree(term, Space::Term)),
            }
        }
    }

    /// Alt-Ergo's and Zipperposition's statements. Those that declare repeat their name in the body.
    fn native(&mut self) {
        let body = [self.field(Field::Body), self.field(Field::Term)].concat();
        match (self.parsed.kind, &body[..]) {
            (Kind::LogicDeclaration | Kind::Val, [names @ .., sort]) => self.typing(names, *sort),
            (Kind::Type | Kind::Data, _) => self.types(&body),
            (Kind::Function | Kind::Predicate | Kind::Def, _) => self.definitions(&body),
            (kind, _) => {
                self.declare(&self.field(Field::Name), Category::Formula);
                for formula in body {
                    match self.children(formula)[..] {
                        [name, term] if kind == Kind::Theory => self
                            .steps
                            .extend([Step::Declare(name, Category::Formula), Step::Tree(term, Space::Term)]),
                        _ => self.steps.push(Step::Tree(formula, Space::Term)),
                    }
                }
            }
        }
    }

    fn types(&mut self, types: &[usize]) {
        let heads: Vec<usize> =
            types.iter().map(|&it| it + usize::from(!self.kind(it).is_symbol())).collect();
        self.declare(&heads, Category::Sort);
        for (&definition, head) in types.iter().zip(heads) {
            self.steps.push(Step::Enter(Some(definition)));
            if self.language == Language::Zf {
                self.parameters(&self.children(head));
            } else {
                self.trees(&self.children(head), Space::Sort);
            }
            match self.kind(definition) {
                NodeKind::Form(Form::Datatype) => self.constructors(&self.children(definition)[1..]),
                NodeKind::Keyword => self.selectors(&self.children(definition)[1..]),
                _ => {}
            }
            self.steps.push(Step::Leave);
        }
    }

    fn definitions(&mut self, definitions: &[usize]) {
        self.steps
            .extend(definitions.iter().map(|definition| Step::Declare(definition + 1, Category::Function)));
        for &definition in definitions {
            let parts = self.children(definition);
            let count = parts[1..].iter().take_while(|&&part| self.keyword(part) == b":vars").count();
            self.steps.push(Step::Enter(Some(definition)));
            self.variables(&parts[1..=count]);
            if let [sort, terms @ ..] = &parts[count + 1..] {
                self.steps.push(Step::Tree(*sort, Space::Sort));
                self.trees(terms, Space::Term);
            }
            self.steps.push(Step::Leave);
        }
    }
}
