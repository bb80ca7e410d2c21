//! Which statement uses what another declares.

use super::Problem;
use crate::transform::Declarers;

/// An index over the statements of a [`Problem`], by their numbers from 0.
#[derive(Clone, Debug, Default)]
pub struct Uses {
    needs: Vec<Vec<usize>>,
    users: Vec<Vec<usize>>,
}

impl Uses {
    /// The statements that declare or define the sorts, symbols and labels that this one mentions, in order.
    pub fn needs(&self, statement: usize) -> &[usize] {
        &self.needs[statement]
    }

    /// The statements that mention what this one declares or defines, in order.
    pub fn users(&self, statement: usize) -> &[usize] {
        &self.users[statement]
    }
}

impl Problem {
    /// Indexes the statements as they are now.
    pub fn uses(&self) -> Uses {
        let (signature, statements) =
            (&self.script.signature, || self.statements.iter().map(|it| &it.0).enumerate());
        let mut declarers = Declarers::default();
        statements().for_each(|(number, statement)| declarers.declare(statement, signature, number));
        let mut uses = Uses { needs: Vec::new(), users: vec![Vec::new(); self.statements.len()] };
        for (number, statement) in statements() {
            let mut needs = Vec::new();
            declarers.needs(statement, signature, |other| needs.push(other));
            needs.retain(|&other| other != number);
            needs.sort_unstable();
            needs.dedup();
            needs.iter().for_each(|&other| uses.users[other].push(number));
            uses.needs.push(needs);
        }
        uses
    }
}
