//! Asks for the heap in huge pages. A run is so short that faulting its memory in, 4 KiB at a
//! time, takes a sixth of it on a grammar of 30 KB, and a third on one of 160 KB.
//!
//! This is only advice: if any step fails, the heap works as it would have.

use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const HUGE_PAGE: usize = 2 << 20;
/// The most that glibc lets come from the heap in one piece, and how much the heap grows at a time.
const STEP: libc::c_int = 32 << 20;

/// Where the heap ended when it was last seen, or 0 before [`prefer`].
static SEEN_END: AtomicUsize = AtomicUsize::new(0);

/// To be called before any other thread runs.
pub fn prefer() {
    // SAFETY: these set the allocator's thresholds, and no other thread is using it.
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, STEP);
        libc::mallopt(libc::M_TOP_PAD, STEP);
    }
    /// Too large for any gap, so it lies at the heap's end and makes that grow.
    const PROBE: usize = 1 << 20;
    let Some(end) = untouched(PROBE) else {
        // SAFETY: as above. Under a limit on memory, the heap must grow by no more than it needs.
        unsafe { libc::mallopt(libc::M_TOP_PAD, 0) };
        return;
    };
    let boundary = (end + 64).next_multiple_of(HUGE_PAGE);
    SEEN_END.store(boundary, Relaxed);
    follow_heap();
    // Later blocks then start in the first huge page.
    untouched(boundary - end);
}

/// Takes a block for good, and gives its end.
fn untouched(bytes: usize) -> Option<usize> {
    let mut block = Vec::<u8>::new();
    block.try_reserve_exact(bytes).ok()?;
    Some(black_box(block).leak().as_ptr().addr() + bytes)
}

/// Extends the advice to what the heap has grown by.
pub fn follow_heap() {
    let seen = SEEN_END.load(Relaxed);
    if seen == 0 {
        return;
    }
    // SAFETY: with 0, this only reads where the heap ends.
    let end = unsafe { libc::sbrk(0) }.addr() / HUGE_PAGE * HUGE_PAGE;
    if end != seen {
        SEEN_END.store(end, Relaxed);
    }
    if end > seen {
        // SAFETY: this advice changes no memory's content or protection, wherever it points.
        unsafe { libc::madvise(std::ptr::without_provenance_mut(seen), end - seen, libc::MADV_HUGEPAGE) };
    }
}
