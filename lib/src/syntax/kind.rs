//! The kinds of statement and their fields: one table for the parsers and both stages of the stream.

/// What a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// One symbol, which the stream has as a bare string.
    Name,
    /// One node with no children.
    Atom,
    /// One node with all that is under it.
    Tree,
    /// Any number of trees.
    Forest,
}

macro_rules! fields {
    ($($variant:ident $key:literal $shape:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Field {
            $($variant,)*
        }

        impl Field {
            pub const COUNT: usize = [$($key,)*].len();

            #[inline(always)]
            pub fn key(self) -> &'static str {
                [$($key,)*][self as usize]
            }

            #[inline(always)]
            pub fn shape(self) -> Shape {
                [$(Shape::$shape,)*][self as usize]
            }
        }
    };
}

fields! {
    Name "name" Name,
    Logic "logic" Name,
    Lang "lang" Name,
    Text "text" Name,
    Key "key" Atom,
    Value "value" Atom,
    Arity "arity" Atom,
    Levels "levels" Atom,
    Sort "sort" Tree,
    Term "term" Tree,
    Params "params" Forest,
    Args "args" Forest,
    Vars "vars" Forest,
    Terms "terms" Forest,
    Heads "heads" Forest,
    Datatypes "datatypes" Forest,
}

/// A field of a kind of statement.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub field: Field,
    /// Whether the field may be absent. The stream leaves such a field out when it is empty.
    pub optional: bool,
}

macro_rules! kinds {
    ($($variant:ident $name:literal [$($field:ident $($optional:literal)?),*],)*) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Kind {
            #[default]
            $($variant,)*
        }

        impl Kind {
            pub const ALL: &[Kind] = &[$(Kind::$variant,)*];

            #[inline(always)]
            pub fn name(self) -> &'static str {
                [$($name,)*][self as usize]
            }

            /// Its fields, in the order in which their nodes stand.
            #[inline(always)]
            pub fn slots(self) -> &'static [Slot] {
                const SLOTS: &[&[Slot]] =
                    &[$(&[$(Slot { field: Field::$field, optional: false $(|| $optional == '?')? }),*],)*];
                SLOTS[self as usize]
            }
        }
    };
}

// The most frequent kinds come first, since `named` searches in order.
kinds! {
    Assert "assert" [Name '?', Params '?', Term],
    DeclareFun "declare-fun" [Name, Params '?', Args, Sort],
    DeclareConst "declare-const" [Name, Params '?', Sort],
    DefineFun "define-fun" [Name, Params '?', Vars, Sort, Term],
    Push "push" [Levels '?'],
    Pop "pop" [Levels '?'],
    CheckSat "check-sat" [],
    CheckSatAssuming "check-sat-assuming" [Terms],
    DeclareDatatype "declare-datatype" [Name, Datatypes],
    DeclareDatatypes "declare-datatypes" [Name, Params '?', Heads, Datatypes],
    DeclareSort "declare-sort" [Name, Arity '?'],
    DeclareSortParameter "declare-sort-parameter" [Name],
    DefineConst "define-const" [Name, Sort, Term],
    DefineFunRec "define-fun-rec" [Name, Params '?', Vars, Sort, Term],
    DefineFunsRec "define-funs-rec" [Name, Heads, Terms],
    DefineSort "define-sort" [Name, Params, Sort],
    Echo "echo" [Text],
    Exit "exit" [],
    GetAssertions "get-assertions" [],
    GetAssignment "get-assignment" [],
    GetInfo "get-info" [Key],
    GetModel "get-model" [],
    GetOption "get-option" [Key],
    GetProof "get-proof" [],
    GetUnsatAssumptions "get-unsat-assumptions" [],
    GetUnsatCore "get-unsat-core" [],
    GetValue "get-value" [Terms],
    Reset "reset" [],
    ResetAssertions "reset-assertions" [],
    SetInfo "set-info" [Key, Value '?', Lang '?'],
    SetLogic "set-logic" [Logic],
    SetOption "set-option" [Key, Value '?'],
    Goal "goal" [Name '?', Params '?', Term],
}

impl Kind {
    #[inline]
    pub fn named(name: &[u8]) -> Option<Kind> {
        if name == b"assert" {
            return Some(Kind::Assert);
        }
        Kind::ALL.iter().copied().find(|kind| kind.name().as_bytes() == name)
    }
}
