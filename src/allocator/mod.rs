//! The command's allocator. A run makes very many small blocks, and glibc takes a tenth of it to
//! manage them. Here they are cut from chunks, and reused through a list for each size.

#![allow(unsafe_code)]

pub mod huge_pages;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr;

/// A small block's alignment, and the step between sizes.
const GRAIN: usize = 16;
const CLASSES: usize = 32;
const CHUNK: Layout = match Layout::from_size_align(16 << 10, GRAIN) {
    Ok(layout) => layout,
    Err(_) => panic!("the grain is a power of two"),
};

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// Leaves large blocks to the system.
struct Allocator;

/// Chunks are never given back, so any thread may take a block into its own lists.
struct SmallBlocks {
    /// A free block starts with the address of the next.
    free: [Cell<*mut u8>; CLASSES],
    /// What is left of the latest chunk: its start and its size.
    uncut: Cell<(*mut u8, usize)>,
}

thread_local! {
    // Constant and with nothing to drop, so it never allocates, and lasts as long as its thread.
    static SMALL: SmallBlocks = const {
        SmallBlocks { free: [const { Cell::new(ptr::null_mut()) }; CLASSES], uncut: Cell::new((ptr::null_mut(), 0)) }
    };
}

/// None for a block that is not small.
#[inline]
fn class_of(size: usize, alignment: usize) -> Option<usize> {
    Some(size.wrapping_sub(1) / GRAIN).filter(|&class| class < CLASSES && alignment <= GRAIN)
}

/// A block from the system, whose heap may have grown to hold it.
fn noted(block: *mut u8) -> *mut u8 {
    huge_pages::follow_heap();
    block
}

impl SmallBlocks {
    #[inline]
    fn take(&self, class: usize) -> *mut u8 {
        let block = self.free[class].get();
        if !block.is_null() {
            // SAFETY: `give` wrote this link, and nobody has had the block since.
            self.free[class].set(unsafe { block.cast::<*mut u8>().read() });
            return block;
        }
        let size = (class + 1) * GRAIN;
        let (mut start, mut left) = self.uncut.get();
        if left < size {
            // SAFETY: a chunk is not empty.
            (start, left) = (noted(unsafe { System.alloc(CHUNK) }), CHUNK.size());
            if start.is_null() {
                return start;
            }
        }
        self.uncut.set((start.wrapping_add(size), left - size));
        start
    }

    /// # Safety
    /// `block` came from `take(class)`, and is no longer used.
    #[inline]
    unsafe fn give(&self, block: *mut u8, class: usize) {
        // SAFETY: every block is large enough for an address, and aligned for one.
        unsafe { block.cast::<*mut u8>().write(self.free[class].replace(block)) }
    }
}

// SAFETY: a block's layout tells whether it is the system's or of which class it is, and callers
// must give the same layout each time. A small block is in one list or in use, never both.
unsafe impl GlobalAlloc for Allocator {
    // Copies at every call would make the program a tenth larger, and slower to start.
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match class_of(layout.size(), layout.align()) {
            Some(class) => SMALL.with(|small| small.take(class)),
            None => noted(unsafe { System.alloc(layout) }),
        }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match class_of(layout.size(), layout.align()) {
            Some(class) => SMALL.with(|small| unsafe { small.give(block, class) }),
            None => unsafe { System.dealloc(block, layout) },
        }
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // The system knows which of its pages are still zero.
        if class_of(layout.size(), layout.align()).is_none() {
            return noted(unsafe { System.alloc_zeroed(layout) });
        }
        let block = unsafe { self.alloc(layout) };
        if !block.is_null() {
            unsafe { block.write_bytes(0, layout.size()) };
        }
        block
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        match (class_of(layout.size(), layout.align()), class_of(size, layout.align())) {
            (None, None) => noted(unsafe { System.realloc(block, layout, size) }),
            (old, new) if old == new => block,
            _ => unsafe {
                let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_are_aligned_and_keep_their_bytes() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut live: Vec<(*mut u8, Layout, u8)> = Vec::new();
        let holds = |block, size, byte| unsafe { std::slice::from_raw_parts(block, size) }.iter().all(|&it| it == byte);
        for _ in 0..20_000 {
            let (size, alignment) = (random.usize(1..=GRAIN * CLASSES + 100), 1 << random.u32(..7));
            let mut layout = Layout::from_size_align(size, alignment).unwrap();
            let block = match random.u8(..4) {
                step @ (0 | 1) if live.len() > 200 => {
                    let (block, old, byte) = live.swap_remove(random.usize(..live.len()));
                    assert!(holds(block, old.size(), byte));
                    if step == 0 {
                        unsafe { Allocator.dealloc(block, old) };
                        continue;
                    }
                    layout = Layout::from_size_align(size, old.align()).unwrap();
                    let moved = unsafe { Allocator.realloc(block, old, size) };
                    assert!(holds(moved, size.min(old.size()), byte));
                    moved
                }
                2 => {
                    let block = unsafe { Allocator.alloc_zeroed(layout) };
                    assert!(holds(block, size, 0));
                    block
                }
                _ => unsafe { Allocator.alloc(layout) },
            };
            assert_eq!(block.addr() % layout.align(), 0);
            let byte = random.u8(1..);
            unsafe { block.write_bytes(byte, size) };
            live.push((block, layout, byte));
        }
        assert!(live.iter().all(|&(block, layout, byte)| holds(block, layout.size(), byte)));
    }
}
