//! Running out of memory is a limit like any other, and not an abort.

#[cfg(target_os = "linux")]
mod pages;

#[cfg(not(target_os = "linux"))]
use std::alloc::System as Pages;
use std::alloc::{GlobalAlloc, Layout};
use std::io::{self, Write};
use std::sync::OnceLock;

use dl::Status;

#[cfg(target_os = "linux")]
use self::pages::Pages;

/// How the process ends when it is refused memory. It is made beforehand, since making it takes memory.
#[derive(Default)]
pub struct LastWords {
    pub stderr: String,
    pub stdout: Vec<u8>,
    pub status: u8,
}

static LAST_WORDS: OnceLock<LastWords> = OnceLock::new();

impl LastWords {
    /// Only the first counts.
    pub fn leave(self) {
        // Standard output takes memory when it is first used.
        let _ = (io::stdout(), LAST_WORDS.set(self));
    }
}

#[cold]
fn end() -> ! {
    let Some(words) = LAST_WORDS.get() else {
        let _ = io::stderr().write_all(b"error[limit-reached]: the memory is exhausted\n");
        std::process::exit(Status::LIMIT.0.into())
    };
    let _ = io::stderr().write_all(words.stderr.as_bytes());
    if !words.stdout.is_empty() {
        let _ = io::stdout().write_all(&words.stdout);
    }
    std::process::exit(words.status.into())
}

#[inline]
fn granted(memory: *mut u8) -> *mut u8 {
    if memory.is_null() { end() } else { memory }
}

/// An allocator that ends the process when it is refused. Stable Rust has no other way to learn of a refusal.
struct Watched;

#[global_allocator]
static ALLOCATOR: Watched = Watched;

// SAFETY: each call is passed on to `Pages` as it is, and `end` does not unwind.
#[allow(unsafe_code, reason = "the trait is unsafe")]
unsafe impl GlobalAlloc for Watched {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { Pages.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { Pages.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { Pages.realloc(memory, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { Pages.dealloc(memory, layout) }
    }
}
