// It is tuned to glibc, and on some other systems a thread-local variable itself allocates.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod allocator;

fn main() -> std::process::ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    allocator::huge_pages::prefer();
    xyacc::main()
}
