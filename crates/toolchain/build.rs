//! Refuses unsupported targets.

const PROCESSORS: [&str; 4] = ["x86_64", "aarch64", "powerpc64le", "s390x"];

fn main() {
    let target = std::env::var("TARGET").unwrap_or_default();
    if !target.strip_suffix("-unknown-linux-gnu").is_some_and(|processor| PROCESSORS.contains(&processor)) {
        let known = PROCESSORS.join(", ");
        println!(
            "cargo::error=libdecrt supports only Linux with glibc on {known}, and cannot be built for {target}. \
             The packages decrt-decimal, decrt-decnumber and decrt-bid can."
        );
    }
    println!("cargo::rerun-if-changed=build.rs");
}
