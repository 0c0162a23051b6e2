//! Refuses unsupported targets, and sets how the shared library is linked.

use std::env;

const SUPPORTED_TARGET: &str = "x86_64-unknown-linux-gnu";

fn main() {
    let target = env::var("TARGET").unwrap_or_default();
    if target != SUPPORTED_TARGET {
        println!("cargo::error=decrt supports only x86-64 Linux with glibc, and cannot be built for {target}.");
    }
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libdecrt.so.1");
    // glibc keeps the printf hooks for good, so the code must outlive dlclose.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    println!("cargo::rerun-if-changed=build.rs");
}
