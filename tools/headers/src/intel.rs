//! libbid's headers, which go by the names of Intel's.

use cbindgen::{Config, ItemType};

use crate::Header;

const HEADER: Header = Header {
    name: "bid_functions.h",
    summary: "The functions of libbid: Intel's interface, with the rounding mode and the flags as arguments.",
    modules: &[],
    includes: &["decrt-bid-types.h"],
    is_ambient: false,
    trailer: None,
};

/// The Rust types that stand for those of the interface.
const C_TYPES: &[(&str, &str)] = &[
    ("Native32", "BID_UINT32"),
    ("Native64", "BID_UINT64"),
    ("Native128", "BID_UINT128"),
    ("Bid32", "BID_UINT32"),
    ("Bid64", "BID_UINT64"),
    ("Bid128", "BID_UINT128"),
    ("Uint192", "BID_UINT192"),
    ("Uint256", "BID_UINT256"),
    ("LongDouble", "long double"),
    ("Mode", "_IDEC_round"),
    ("Status", "_IDEC_flags *"),
    ("Fexcept", "fexcept_t"),
];

pub fn config() -> Config {
    let mut config = crate::config(&HEADER);
    config.export.exclude = C_TYPES.iter().map(|&(rust, _)| rust.into()).collect();
    config.export.rename = C_TYPES.iter().map(|&(rust, c)| (rust.into(), c.into())).collect();
    config.export.item_types = vec![ItemType::Functions];
    // Some clients test for Intel's guard.
    config.include_guard = Some("_BID_FUNCTIONS_H".into());
    config
}

/// The declarations are those of variant 000, and another header has the others'.
pub fn tidy(header: &str) -> String {
    const CHOICE: &str = "#if DECIMAL_CALL_BY_REFERENCE || DECIMAL_GLOBAL_ROUNDING || DECIMAL_GLOBAL_EXCEPTION_FLAGS";
    const PRAGMA: &str = "#pragma GCC system_header\n";
    let choice = format!("#ifdef __GNUC__\n{PRAGMA}#endif\n\n{CHOICE}\n#include \"decrt-bid-variant.h\"\n#else\n");
    let end = "#endif  /* _BID_FUNCTIONS_H */";
    header.replace("_IDEC_flags * ", "_IDEC_flags *").replace(PRAGMA, &choice).replace(end, &format!("#endif\n{end}"))
}

/// A macro for each function, without the two underscores of its symbol.
pub fn short_names(header: &str) -> String {
    let declarations = header.lines().filter_map(|line| line.split_once(" __")?.1.split_once('('));
    let macros: String = declarations.map(|(name, _)| format!("#define {name} __{name}\n")).collect();
    format!("/* The names by which programs call libbid.\n   Written by `make headers`: do not edit. */\n\n{macros}")
}
