//! The bound on the work of an evaluation.

/// The budget does not cover the operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exhausted;

/// The work that may still be done. A unit pays for some tens of nanoseconds, or for 8 bytes of memory.
/// Operations on word-sized values are free, since the step that asks for them pays.
#[derive(Clone, Debug)]
pub struct Budget {
    left: u64,
}

/// How many products of two machine words a unit pays for.
const PRODUCTS_PER_UNIT: u64 = 16;

impl Budget {
    pub fn new(units: u64) -> Budget {
        Budget { left: units }
    }

    pub fn left(&self) -> u64 {
        self.left
    }

    /// A refused charge costs nothing, so that the result can still be decided by other operands.
    #[inline(always)]
    pub fn charge(&mut self, units: u64) -> Result<(), Exhausted> {
        self.left = self.left.checked_sub(units).ok_or(Exhausted)?;
        Ok(())
    }

    /// Pays for making, or going through, a number of this many bits.
    #[inline]
    pub(super) fn charge_bits(&mut self, bits: u64) -> Result<(), Exhausted> {
        self.charge(bits / 64)
    }

    /// Pays for multiplying numbers of these many bits, which takes less than quadratic time.
    pub(super) fn charge_product(&mut self, left: u64, right: u64) -> Result<(), Exhausted> {
        let (short, long) = (left.min(right).div_ceil(64), left.max(right).div_ceil(64));
        let rows = short.min(16 * short.isqrt());
        self.charge((rows.saturating_mul(long) / PRODUCTS_PER_UNIT).saturating_add(short + long))
    }

    /// Pays for a division, or the like, whose time is the product of these many bits.
    pub(super) fn charge_quadratic(&mut self, left: u64, right: u64) -> Result<(), Exhausted> {
        let (left, right) = (left.div_ceil(64), right.div_ceil(64));
        self.charge((left.saturating_mul(right) / PRODUCTS_PER_UNIT).saturating_add(left + right))
    }
}
