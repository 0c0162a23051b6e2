//! libdecrt-decimal's header of functions.

use cbindgen::{Config, ItemType};

use crate::Header;

const HEADER: Header = Header {
    name: "decrt-decimal-functions.h",
    summary: "The functions of <decrt-decimal.h>, which is the header to include.",
    modules: &[],
    includes: &["decrt-decimal-types.h"],
    is_ambient: false,
    trailer: None,
};

/// The Rust types that stand for those of the interface.
const C_TYPES: &[(&str, &str)] = &[
    ("Native32", "decrt_d32"),
    ("Native64", "decrt_d64"),
    ("Native128", "decrt_d128"),
    ("UnsignedD32", "uint32_t"),
    ("UnsignedD64", "uint64_t"),
    ("UnsignedD128", "decrt_u128"),
    ("Int128", "decrt_i128"),
    ("TotalD32", "decrt_d32_total"),
    ("TotalD64", "decrt_d64_total"),
    ("TotalD128", "decrt_d128_total"),
    ("Context", "decrt_context *"),
];

pub fn config() -> Config {
    let mut config = crate::config(&HEADER);
    config.export.exclude = C_TYPES.iter().map(|&(rust, _)| rust.into()).collect();
    config.export.rename = C_TYPES.iter().map(|&(rust, c)| (rust.into(), c.into())).collect();
    config.export.item_types = vec![ItemType::Functions];
    // No pragma of gcc's, which other compilers would warn of.
    config.after_includes = Some(format!("\n{}", crate::VERSION));
    config
}

/// This header has `<stdbool.h>`.
pub fn tidy(header: &str) -> String {
    header.replace("decrt_context * ", "decrt_context *").replace("__decrt_bool", "bool")
}
