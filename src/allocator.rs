//! The command's allocator on Linux. It is the system's, except that each large block is a mapping
//! of its own, for which it asks for huge pages.
//!
//! A model is a few large arrays that are read out of order. With small pages, mapping them and
//! looking up their addresses takes a tenth of a check. A mapping is also given back when it is
//! freed, where the system's allocator would keep a tenth of the peak. mimalloc is a little
//! faster, but needs a quarter to a half more memory, and over a tenth more without huge pages.

#![expect(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::{self, null_mut};

/// The size of a huge page.
const LARGE_BYTES: usize = 2 << 20;
/// Every mapping is aligned at least so.
const SMALLEST_PAGE_BYTES: usize = 4096;

pub struct HugePages;

fn is_mapped(size: usize, align: usize) -> bool {
    size >= LARGE_BYTES && align <= SMALLEST_PAGE_BYTES
}

/// Zeroed memory, or null.
#[cold]
fn map(size: usize) -> *mut u8 {
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let kind = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
    // SAFETY: The kernel chooses an address that is not in use.
    or_null(unsafe { libc::mmap(null_mut(), size, access, kind, -1, 0) })
}

#[cold]
fn map_in_huge_pages(size: usize) -> *mut u8 {
    let block = map(size);
    if !block.is_null() {
        // SAFETY: The advice changes no content, and a kernel that lacks huge pages ignores it.
        unsafe { libc::madvise(block.cast(), size, libc::MADV_HUGEPAGE) };
    }
    block
}

fn or_null(mapping: *mut libc::c_void) -> *mut u8 {
    if mapping == libc::MAP_FAILED { null_mut() } else { mapping.cast() }
}

// SAFETY: A block is a mapping of its own exactly if `is_mapped` holds for its layout, and is
// otherwise the system's. Callers pass a block's layout with it, so it goes back where it came from.
unsafe impl GlobalAlloc for HugePages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match is_mapped(layout.size(), layout.align()) {
            true => map_in_huge_pages(layout.size()),
            false => unsafe { System.alloc(layout) },
        }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        match is_mapped(layout.size(), layout.align()) {
            true => map_in_huge_pages(layout.size()),
            false => unsafe { System.alloc_zeroed(layout) },
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match is_mapped(layout.size(), layout.align()) {
            true => _ = unsafe { libc::munmap(block.cast(), layout.size()) },
            false => unsafe { System.dealloc(block, layout) },
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, old: Layout, size: usize) -> *mut u8 {
        match (is_mapped(old.size(), old.align()), is_mapped(size, old.align())) {
            (false, false) => unsafe { System.realloc(block, old, size) },
            (true, true) => or_null(unsafe {
                libc::mremap(block.cast(), old.size(), size, libc::MREMAP_MAYMOVE)
            }),
            // SAFETY: The caller vouches for the new size, and both blocks hold what is copied.
            (_, is_large) => unsafe {
                let new = Layout::from_size_align_unchecked(size, old.align());
                // A block that grows is seldom full, and would waste half a huge page.
                let moved = if is_large { map(size) } else { System.alloc(new) };
                if !moved.is_null() {
                    ptr::copy_nonoverlapping(block, moved, size.min(old.size()));
                    self.dealloc(block, old);
                }
                moved
            },
        }
    }
}

/// They run on this allocator, as all of the command does.
#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn content_survives_growing_and_shrinking_across_the_limit() {
        let pattern = |length| (0..length).map(|index: usize| (index % 251) as u8);
        let mut bytes = Vec::new();
        for length in [100, LARGE_BYTES - 1, LARGE_BYTES, 3 * LARGE_BYTES + 1, LARGE_BYTES, 100] {
            bytes.truncate(length);
            bytes.shrink_to_fit();
            bytes.reserve_exact(length - bytes.len());
            bytes.extend(pattern(length).skip(bytes.len()));
            assert!(bytes.iter().copied().eq(pattern(length)), "at {length} bytes");
        }
    }

    #[test]
    fn a_large_block_is_zeroed_where_a_used_one_has_been() {
        drop(std::hint::black_box(vec![1_u8; LARGE_BYTES]));
        assert!(std::hint::black_box(vec![0_u8; LARGE_BYTES]).iter().all(|&byte| byte == 0));
    }

    #[test]
    fn a_block_that_cannot_be_had_is_an_error_and_the_old_one_stays() {
        let mut bytes = vec![7_u8; LARGE_BYTES];
        assert!(bytes.try_reserve_exact(isize::MAX as usize - LARGE_BYTES).is_err());
        assert!(bytes.iter().all(|&byte| byte == 7));
    }
}
