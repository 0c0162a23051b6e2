//! Writes the generated headers into a folder for each library: `decrt-headers FOLDER`.
//!
//! cbindgen cannot see through the `exports!` macro, so it reads the crate as rustc expands it, a few modules for each
//! header.

mod decimal;
mod intel;
mod variants;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use cbindgen::{Builder, Config, DocumentationStyle, ItemType, Language, RenameRule, Style};
use quote::ToTokens;
use syn::{Expr, Item, ItemConst, ItemMod, Stmt};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

struct Header {
    name: &'static str,
    summary: &'static str,
    modules: &'static [&'static str],
    includes: &'static [&'static str],
    /// Whether the standard headers include it, so that it must keep out of the way of a program's own macros.
    is_ambient: bool,
    /// What follows the declarations.
    trailer: Option<&'static str>,
}

const HEADERS: &[Header] = &[
    Header {
        name: "decrt.h",
        summary: "The decimal library of C23 and libdfp. The standard headers in this folder include it.",
        modules: &["c23", "stdio", "version"],
        includes: &["decrt-types.h"],
        is_ambient: true,
        trailer: Some("#ifdef __LONG_DOUBLE_IEEE128__\n#include \"decrt-ieee128.h\"\n#endif"),
    },
    Header {
        name: "decrt-libgcc.h",
        summary: "What gcc calls for operators and casts, for a program that calls it by name. Each prefix names its encoding.",
        modules: &["libgcc"],
        includes: &["decrt-libgcc-types.h", "stdint.h"],
        is_ambient: false,
        trailer: None,
    },
    Header {
        name: "decrt-total-calls.h",
        summary: "The functions of <decrt-total.h>, which is the header to include.",
        modules: &["total"],
        includes: &["decrt-total-types.h"],
        is_ambient: true,
        trailer: None,
    },
    Header {
        name: "decrt-cxx.h",
        summary: "What C++'s standard headers call for decimals. No program needs these names.",
        modules: &["cxx"],
        includes: &["decrt-types.h"],
        is_ambient: true,
        trailer: None,
    },
    Header {
        name: "decrt-cobol.h",
        summary: "The entry points for COBOL programs and runtimes.",
        modules: &["cobol"],
        includes: &["stddef.h", "stdint.h"],
        is_ambient: false,
        trailer: Some(NATIVE_COMP_5),
    },
];

/// A description keeps its meaning on every machine, so it is the name that changes its number.
const NATIVE_COMP_5: &str = "\
/** Usage: `COMP-5`, which is in the machine's own order. */
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define DECRT_COMP_5 8
#else
#define DECRT_COMP_5 9
#endif";

/// Every generated header has these, so that each library's headers tell their version.
const VERSION: &str = concat!(
    concat!("#define DECRT_VERSION \"", env!("CARGO_PKG_VERSION"), "\"\n"),
    concat!("#define DECRT_VERSION_MAJOR ", env!("CARGO_PKG_VERSION_MAJOR"), "\n"),
    concat!("#define DECRT_VERSION_MINOR ", env!("CARGO_PKG_VERSION_MINOR"), "\n"),
    concat!("#define DECRT_VERSION_PATCH ", env!("CARGO_PKG_VERSION_PATCH")),
);

/// The Rust types that stand for C's own.
const C_TYPES: &[(&str, &str)] = &[
    ("Native32", "_Decimal32"),
    ("Native64", "_Decimal64"),
    ("Native128", "_Decimal128"),
    ("Bid32", "_Decimal32"),
    ("Bid64", "_Decimal64"),
    ("Bid128", "_Decimal128"),
    ("Dpd32", "_Decimal32"),
    ("Dpd64", "_Decimal64"),
    ("Dpd128", "_Decimal128"),
    ("Float16", "_Float16"),
    ("Brain16", "__bf16"),
    ("Float128", "__DECRT_TF"),
    ("LongDouble", "long double"),
    ("Int128", "__int128_t"),
    ("Uint128", "__uint128_t"),
    ("TotalD32", "decrt_total32"),
    ("TotalD64", "decrt_total64"),
    ("TotalD128", "decrt_total128"),
    ("FILE", "struct _IO_FILE"),
    ("PrintfInfo", "struct printf_info"),
    ("Arguments", "__builtin_va_list"),
    ("Caller", "int"),
    ("Ellipsis", "..."),
];

/// The types that only some machines or compilers have, and the macro that tells.
const OPTIONAL_TYPES: &[(&str, &str)] =
    &[("_Float16", "__DECRT_HAS_FLOAT16"), ("__bf16", "__DECRT_HAS_BF16"), ("long double", "__x86_64__")];

fn main() -> Result<()> {
    let folder = PathBuf::from(env::args_os().nth(1).ok_or("usage: decrt-headers FOLDER")?);
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let scratch = root.join("target/expanded");
    let write = |library: &str, name: &str, text: String| {
        fs::create_dir_all(folder.join(library))?;
        fs::write(folder.join(library).join(name), text)
    };
    let source = expand("decrt", &root, &scratch)?;
    for header in HEADERS {
        let chosen = |module: &ItemMod| header.modules.iter().any(|name| module.ident == name);
        write("decrt", header.name, generate(&source, chosen, config(header), &scratch)?)?;
    }
    let functions = generate(&expand("decrt-bid", &root, &scratch)?, |_| true, intel::config(), &scratch)?;
    let functions = functions.replace("#ifdef __x86_64__", "#ifdef DECRT_BID_HAS_BINARY80");
    write("decrt-bid", "decrt-bid-names.h", intel::short_names(&functions))?;
    write("decrt-bid", "decrt-bid-table.h", variants::table(&functions))?;
    write("decrt-bid", "bid_functions.h", intel::tidy(&functions))?;
    let functions = generate(&expand("decrt-decimal", &root, &scratch)?, |_| true, decimal::config(), &scratch)?;
    write("decrt-decimal", "decrt-decimal-functions.h", decimal::tidy(&functions))?;
    Ok(())
}

fn generate(source: &syn::File, chosen: impl Fn(&ItemMod) -> bool, config: Config, scratch: &Path) -> Result<String> {
    let modules = source.items.iter().filter(|item| matches!(item, Item::Mod(module) if chosen(module)));
    let (path, mut text) = (scratch.join("part.rs"), Vec::new());
    fs::write(&path, modules.map(without_imports).collect::<String>())?;
    Builder::new().with_config(config).with_src(path).generate()?.write(&mut text);
    Ok(guard(&tidy(&String::from_utf8(text)?)))
}

fn expand(package: &str, root: &Path, scratch: &Path) -> Result<syn::File> {
    let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(["rustc", "--quiet", "--package", package, "--lib", "--profile=check", "--", "-Zunpretty=expanded"])
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_DIR", scratch)
        .current_dir(root)
        .stderr(Stdio::inherit())
        .output()?;
    output.status.success().then_some(()).ok_or("rustc could not expand the crate")?;
    Ok(syn::parse_file(&String::from_utf8(output.stdout)?)?)
}

/// The source of a module's items, less the functions that it takes from libc, which cbindgen would declare too.
fn without_imports(item: &Item) -> String {
    match item {
        Item::ForeignMod(_) => String::new(),
        Item::Mod(module) => module.content.iter().flat_map(|(_, items)| items).map(without_imports).collect(),
        // A width's function stands in a block with that width's aliases.
        Item::Const(ItemConst { ident, expr, .. }) if ident == "_" => match &**expr {
            Expr::Block(body) => match &body.block.stmts[..] {
                [Stmt::Item(Item::Type(format)), .., function] => {
                    let format = format.ty.to_token_stream().into_iter().last().to_token_stream();
                    function.to_token_stream().to_string().replace(" < F >", &format.to_string())
                }
                _ => String::new(),
            },
            _ => String::new(),
        },
        _ => item.to_token_stream().to_string(),
    }
}

fn tidy(header: &str) -> String {
    let one_line = |block: &str| match block.split_once('\n') {
        Some((line, rest)) if rest.trim_start().starts_with("*/") => format!("/** {line} {}", rest.trim_start()),
        _ => format!("/**\n * {block}"),
    };
    let mut blocks = header.split("/**\n * ");
    let text: String = blocks.next().map(String::from).into_iter().chain(blocks.map(one_line)).collect();
    // C89 has no such comments.
    let text = text.replace("// __cplusplus", "/* __cplusplus */").replace("// extern \"C\"", "/* extern \"C\" */");
    // <stdbool.h> would clash with an older program's own `bool`.
    text.replace("\nbool ", "\n__decrt_bool ").replace(" bool __", " __decrt_bool __")
}

/// Puts each run of declarations that need an optional type under its condition.
fn guard(header: &str) -> String {
    let condition = |paragraph: &str| {
        let (_, declaration) = paragraph.split_once("*/\n")?;
        OPTIONAL_TYPES.iter().find(|(name, _)| declaration.contains(name)).map(|&(_, condition)| condition)
    };
    let paragraphs: Vec<_> = header.split("\n\n").collect();
    let runs = paragraphs.chunk_by(|a, b| condition(a) == condition(b)).map(|run| match condition(run[0]) {
        Some(condition) => format!("#ifdef {condition}\n{}\n#endif", run.join("\n\n")),
        None => run.join("\n\n"),
    });
    runs.collect::<Vec<_>>().join("\n\n")
}

fn config(header: &Header) -> Config {
    let (includes, sys_includes) =
        header.includes.iter().map(|&name| name.to_owned()).partition(|name| name.starts_with("decrt"));
    let mut config = Config {
        language: Language::C,
        style: Style::Both,
        header: Some(format!("/* {}\n   Written by `make headers`: do not edit. */", header.summary)),
        trailer: header.trailer.map(String::from),
        include_guard: Some(header.name.to_uppercase().replace(['-', '.'], "_")),
        after_includes: Some(format!("\n{VERSION}\n\n#pragma GCC system_header")),
        no_includes: true,
        includes,
        sys_includes,
        cpp_compat: true,
        usize_is_size_t: true,
        line_length: 120,
        documentation_style: DocumentationStyle::Doxy,
        ..Config::default()
    };
    config.export.exclude = C_TYPES.iter().map(|&(rust, _)| rust.into()).collect();
    config.export.rename = C_TYPES.iter().map(|&(rust, c)| (rust.into(), c.into())).collect();
    if header.is_ambient {
        // glibc's <printf.h> declares it.
        config.export.exclude.push("register_printf_specifier".into());
        config.export.item_types = vec![ItemType::Functions];
        config.function.rename_args = RenameRule::Prefix("__".into());
    }
    config
}
