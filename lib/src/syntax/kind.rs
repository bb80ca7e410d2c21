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
            pub const ALL: &[Field] = &[$(Field::$variant,)*];

            #[inline(always)]
            pub const fn key(self) -> &'static str {
                static KEYS: &[&str] = &[$($key,)*];
                KEYS[self as usize]
            }

            #[inline(always)]
            pub const fn shape(self) -> Shape {
                static SHAPES: &[Shape] = &[$(Shape::$shape,)*];
                SHAPES[self as usize]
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
    Role "role" Name,
    Attributes "attrs" Forest,
    Body "body" Forest,
    Options "options" Atom,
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
            pub const fn name(self) -> &'static str {
                static NAMES: &[&str] = &[$($name,)*];
                NAMES[self as usize]
            }

            #[inline(always)]
            pub fn named(name: &[u8]) -> Option<Kind> {
                $(if name == $name.as_bytes() {
                    return Some(Kind::$variant);
                })*
                None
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
    CheckSat "check-sat" [Terms '?'],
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
    // The kinds that are no commands of SMT-LIB start here.
    Goal "goal" [Name '?', Params '?', Term],

    // The commands of solvers. `Options` is what follows the last term, as one list.
    Apply "apply" [Options '?'],
    AssertNot "assert-not" [Term],
    AssertSoft "assert-soft" [Term, Options '?'],
    BlockModel "block-model" [Options '?'],
    BlockModelValues "block-model-values" [Terms],
    CheckSatUsing "check-sat-using" [Options '?'],
    DeclarePool "declare-pool" [Name, Sort, Terms],
    DeclareRel "declare-rel" [Name, Args, Options '?'],
    DeclareVar "declare-var" [Name, Sort],
    Display "display" [Term],
    Eval "eval" [Term, Options '?'],
    GetAbduct "get-abduct" [Term, Body '?', Options '?'],
    GetAbductNext "get-abduct-next" [],
    GetConsequences "get-consequences" [Terms, Body],
    GetDifficulty "get-difficulty" [],
    GetInterpolant "get-interpolant" [Term, Body '?', Options '?'],
    GetInterpolantNext "get-interpolant-next" [],
    GetLearnedLiterals "get-learned-literals" [Options '?'],
    GetObjectives "get-objectives" [],
    GetQe "get-qe" [Term],
    GetQeDisjunct "get-qe-disjunct" [Term],
    GetTimeoutCore "get-timeout-core" [],
    GetTimeoutCoreAssuming "get-timeout-core-assuming" [Terms],
    GetUnsatCoreLemmas "get-unsat-core-lemmas" [],
    HornQuery "query" [Term, Options '?'],
    Labels "labels" [],
    Maximize "maximize" [Term, Options '?'],
    Minimize "minimize" [Term, Options '?'],
    Rule "rule" [Term, Options '?'],
    Simplify "simplify" [Term, Options '?'],
    Unchecked "unchecked" [Value],

    // DIMACS and iCNF
    Clause "clause" [Body],
    Assume "assume" [Body],
    Problem "problem" [Body],

    // TPTP
    Cnf "cnf" [Name, Role, Term, Attributes '?'],
    Fof "fof" [Name, Role, Term, Attributes '?'],
    Tcf "tcf" [Name, Role, Term, Attributes '?'],
    Tff "tff" [Name, Role, Term, Attributes '?'],
    Thf "thf" [Name, Role, Term, Attributes '?'],
    Tpi "tpi" [Name, Role, Term, Attributes '?'],

    // Alt-Ergo and Zipperposition
    Type "type" [Name '?', Attributes '?', Body],
    LogicDeclaration "logic" [Name '?', Attributes '?', Body],
    Function "function" [Name '?', Attributes '?', Body],
    Predicate "predicate" [Name '?', Attributes '?', Body],
    Axiom "axiom" [Name '?', Attributes '?', Body],
    Rewriting "rewriting" [Name '?', Attributes '?', Body],
    Theory "theory" [Name '?', Attributes '?', Body],
    NamedCheckSat "check_sat" [Name '?', Attributes '?', Body],
    Val "val" [Name '?', Attributes '?', Body],
    Def "def" [Name '?', Attributes '?', Body],
    Data "data" [Name '?', Attributes '?', Body],
    Rewrite "rewrite" [Name '?', Attributes '?', Body],
    Lemma "lemma" [Name '?', Attributes '?', Body],

    // A solver's responses
    Answer "answer" [Value],
    Model "model" [Body '?'],
    EndModel "end-model" [],
    Values "values" [Body],
    Response "response" [Value '?', Body '?'],
}
