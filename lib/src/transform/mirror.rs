//! A second signature for the passes that follow, in which the symbols have other names or meanings.
//!
//! The typer goes on reading the names of the input, so no pass can change those of the signature that it is given.

use std::io::Write;

use super::images::{Dropped, Images, Named, Naming};
use super::{Item, Next, Pass};
use crate::diagnostic::Result;
use crate::ir::{Command, Script, Signature, SortSymbolId, Statement, base_name};
use crate::source::SourceMap;

#[derive(Default)]
pub struct Mirror {
    /// There is none until the first statement.
    signature: Option<Box<Signature>>,
    images: Images,
}

impl Mirror {
    pub fn without(dropped: Dropped) -> Mirror {
        let mut mirror = Mirror::default();
        mirror.images.dropped = Some(dropped);
        mirror
    }

    /// A sort symbol that only the second signature has, and that is still to be declared.
    pub fn take_new_sort(&mut self) -> Option<SortSymbolId> {
        self.images.new_sort.take()
    }

    /// Gives a statement its effect on the second signature.
    #[inline]
    pub fn follow(&mut self, command: &Command, from: &Signature, naming: &mut impl Naming) -> Result<()> {
        let own = self.signature.get_or_insert_with(|| {
            let mut own = Box::<Signature>::default();
            own.theories = from.theories.clone();
            own
        });
        match *command {
            Command::Pop(levels) => own.pop(levels),
            Command::Reset => own.reset(),
            Command::ResetAssertions => own.reset_assertions(),
            _ => own.global_declarations = from.global_declarations,
        }
        if command.forgets() {
            self.images.forget(from);
        }
        self.images.catch_up(from, own, naming)?;
        if let Command::Push(levels) = *command {
            own.push(levels);
        }
        Ok(())
    }

    /// Runs `work` with the second signature in the script.
    #[inline]
    pub fn lend(&mut self, script: &mut Script, work: impl FnOnce(&mut Script) -> Result<()>) -> Result<()> {
        let Some(own) = &mut self.signature else { return work(script) };
        std::mem::swap(&mut **own, &mut script.signature);
        let result = work(script);
        std::mem::swap(&mut **own, &mut script.signature);
        result
    }

    /// Hands on a statement that has been [followed](Self::follow).
    #[inline]
    pub fn hand_on(
        &mut self,
        statement: &Statement,
        source_map: &SourceMap,
        next: &mut Next,
        script: &mut Script,
    ) -> Result<()> {
        if !self.images.has_moved() {
            return self.lend(script, |script| next.emit(statement, source_map, script));
        }
        let mut moved = statement.clone();
        self.images.apply(&mut moved)?;
        self.lend(script, |script| next.emit(&moved, source_map, script))
    }
}

/// Gives each fresh symbol and sort a name that any input can spell. A later namesake gets a suffix.
#[derive(Default)]
pub struct Settle(Mirror);

struct PlainNames;

impl Naming for PlainNames {
    fn name(&mut self, _: Named, old: &[u8], attempt: usize, new: &mut Vec<u8>) -> Result<()> {
        new.extend_from_slice(base_name(old));
        if attempt > 0 {
            let _ = write!(new, "_{attempt}");
        }
        Ok(())
    }
}

impl Pass for Settle {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        self.0.follow(&item.statement.command, &script.signature, &mut PlainNames)?;
        self.0.hand_on(item.statement, item.source_map, next, script)
    }

    fn close(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.0.lend(script, |script| next.end(script))
    }
}
