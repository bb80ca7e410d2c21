//! The scan for symbols with AVX2, whose byte shuffle looks each byte's class up in two small tables.

use std::arch::x86_64::{
    __m256i, _mm256_and_si256, _mm256_cmpeq_epi8, _mm256_movemask_epi8, _mm256_set1_epi8,
    _mm256_setzero_si256, _mm256_shuffle_epi8, _mm256_srli_epi16,
};

use super::{BLOCK, Kernel, is_symbol_byte};

/// By a byte's low four bits, a bit for each value of the high four with which it stands in symbols. The
/// shuffle works on each half by itself, so both have the table. It gives zero for what is not ASCII.
const COLUMNS: [u8; BLOCK] = {
    let mut table = [0; BLOCK];
    let mut byte = 0;
    while byte < 128 {
        table[byte % 16] |= (is_symbol_byte(byte as u8) as u8) << (byte / 16);
        table[byte % 16 + 16] = table[byte % 16];
        byte += 1;
    }
    table
};

/// By a byte's high four bits, the bit of [`COLUMNS`] that speaks of it.
const ROWS: [u8; BLOCK] = {
    let mut table = [0; BLOCK];
    let mut row = 0;
    while row < 8 {
        (table[row], table[row + 16]) = (1 << row, 1 << row);
        row += 1;
    }
    table
};

/// Runs `kernel`, or gives it back if this processor cannot.
#[inline(always)]
#[expect(
    unsafe_code,
    reason = "a block of symbol characters takes 8 instructions, where SSE2 takes about 30"
)]
pub fn try_run<K: Kernel>(kernel: K) -> Result<K::Output, K> {
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1") {
        // SAFETY: `run` asks only for the two features, and this processor has them.
        Ok(unsafe { run(kernel) })
    } else {
        Err(kernel)
    }
}

#[target_feature(enable = "avx2,bmi1")]
fn run<K: Kernel>(kernel: K) -> K::Output {
    let [columns, rows]: [__m256i; 2] = [bytemuck::cast(COLUMNS), bytemuck::cast(ROWS)];
    kernel.run(
        #[inline(always)]
        |block: &[u8; BLOCK]| {
            let block: __m256i = bytemuck::cast(*block);
            let high = _mm256_and_si256(_mm256_srli_epi16::<4>(block), _mm256_set1_epi8(0xf));
            let class =
                _mm256_and_si256(_mm256_shuffle_epi8(columns, block), _mm256_shuffle_epi8(rows, high));
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(class, _mm256_setzero_si256())).cast_unsigned()
        },
    )
}
