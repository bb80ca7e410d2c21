//! Large blocks in huge pages of their own.
//!
//! A statement of megabytes fills arenas of tens of megabytes, and a fault for every 4 KiB of them takes as long as
//! the work itself. A block here faults once for 2 MiB, and grows without being copied. Where the kernel has no huge
//! page to give, it is an ordinary mapping.

#![expect(unsafe_code, reason = "it halves the time on a file that is one assertion of 4 MB")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr;

use rustix::mm::{Advice, MapFlags, MremapFlags, ProtFlags, madvise, mmap_anonymous, mremap, munmap};

const HUGE_PAGE: usize = 2 << 20;
/// Clearing a huge page costs about as much as the faults of this many bytes.
const LARGE: usize = HUGE_PAGE / 2;
/// Every mapping is at least so aligned.
const PAGE: usize = 4096;

/// The length of the mapping for such a block, unless the system's allocator has it. The kernel puts a mapping on the
/// boundary of a huge page if its length is a multiple of one.
#[inline(always)]
fn mapped(size: usize, align: usize) -> Option<usize> {
    (size >= LARGE && align <= PAGE).then(|| size.next_multiple_of(HUGE_PAGE))
}

/// New memory, which is zeroed; or null.
#[cold]
fn map(length: usize) -> *mut u8 {
    let access = ProtFlags::READ | ProtFlags::WRITE;
    // SAFETY: the kernel chooses an address that nothing uses, and the advice changes no content.
    unsafe {
        let Ok(memory) = mmap_anonymous(ptr::null_mut(), length, access, MapFlags::PRIVATE) else {
            return ptr::null_mut();
        };
        let _ = madvise(memory, length, Advice::LinuxHugepage);
        memory.cast()
    }
}

pub struct Pages;

// SAFETY: a block is a whole mapping if `mapped` says so of its layout, and is `System`'s otherwise. A caller gives
// the layout that the block has, so each goes back to where it came from.
unsafe impl GlobalAlloc for Pages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        mapped(layout.size(), layout.align()).map_or_else(|| unsafe { System.alloc(layout) }, map)
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        mapped(layout.size(), layout.align()).map_or_else(|| unsafe { System.alloc_zeroed(layout) }, map)
    }

    #[inline]
    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        match [layout.size(), size].map(|size| mapped(size, layout.align())) {
            [None, None] => unsafe { System.realloc(memory, layout, size) },
            [Some(old), Some(new)] => unsafe {
                mremap(memory.cast(), old, new, MremapFlags::MAYMOVE).map_or(ptr::null_mut(), |it| it.cast())
            },
            _ => unsafe {
                let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
                if !moved.is_null() {
                    ptr::copy_nonoverlapping(memory, moved, layout.size().min(size));
                    self.dealloc(memory, layout);
                }
                moved
            },
        }
    }

    #[inline]
    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        match mapped(layout.size(), layout.align()) {
            Some(length) => unsafe { munmap(memory.cast(), length) }.unwrap_or_default(),
            None => unsafe { System.dealloc(memory, layout) },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_block_keeps_its_bytes_as_it_grows_and_shrinks_across_the_threshold() {
        let mut bytes: Vec<u8> = vec![0; LARGE];
        assert!(bytes.iter().all(|&byte| byte == 0));
        bytes.clear();
        for size in [LARGE - 1, LARGE, HUGE_PAGE + 1, 5 * HUGE_PAGE, HUGE_PAGE, 7, 3 * HUGE_PAGE] {
            bytes.truncate(size);
            bytes.shrink_to_fit();
            bytes.reserve_exact(size - bytes.len());
            bytes.extend((bytes.len()..size).map(|index| (index % 251) as u8));
            assert!(bytes.iter().enumerate().all(|(index, &byte)| byte == (index % 251) as u8));
        }
    }
}
