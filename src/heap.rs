//! Asks for the heap in huge pages. A run is so short that faulting its memory in, 4 KiB at a
//! time, takes a sixth of it on a grammar of 30 KB, and a third on one of 160 KB.

/// On a smaller grammar, clearing one huge page costs more than it saves.
const LEAST_TEXT: usize = 6 << 10;

/// Only advice: if any step fails, the heap works as it would have.
pub fn prepare_for(text: &str) {
    if text.len() >= LEAST_TEXT {
        prefer_huge_pages();
    }
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
fn prefer_huge_pages() {
    use std::hint::black_box;

    const HUGE_PAGE: usize = 2 << 20;
    /// The most that glibc lets come from the heap in one piece.
    const RESERVE: usize = 32 << 20;
    /// Too large for any gap, so it lies at the heap's end and makes that grow.
    const PROBE: usize = 1 << 20;

    // SAFETY: these set the allocator's thresholds, and no other thread runs yet.
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, RESERVE as libc::c_int);
        libc::mallopt(libc::M_TOP_PAD, RESERVE as libc::c_int);
    }
    let untouched = |bytes| black_box(Vec::<u8>::with_capacity(bytes)).leak().as_ptr().addr();
    let end = untouched(PROBE) + PROBE;
    let boundary = (end + 64).next_multiple_of(HUGE_PAGE);
    // SAFETY: this advice changes no memory's content or protection, wherever it points.
    unsafe { libc::madvise(std::ptr::without_provenance_mut(boundary), RESERVE - 2 * HUGE_PAGE, libc::MADV_HUGEPAGE) };
    // Later blocks then start in the first huge page.
    untouched(boundary - end);
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
fn prefer_huge_pages() {}
