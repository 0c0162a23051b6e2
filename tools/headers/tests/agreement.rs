//! The committed headers are what the source gives, and document every function.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use syn::{ForeignItem, Item};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

#[test]
fn the_generated_headers_are_up_to_date() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("include");
    assert!(Command::new(env!("CARGO_BIN_EXE_decrt-headers")).arg(&folder).status().unwrap().success());
    for library in ["decrt", "decrt-bid", "decrt-decimal"] {
        let names: Vec<_> =
            fs::read_dir(folder.join(library)).unwrap().map(|entry| entry.unwrap().file_name()).collect();
        assert!(!names.is_empty());
        for name in names {
            let read = |include: &Path| fs::read(include.join(library).join(&name)).unwrap();
            assert!(read(&folder) == read(&root().join("include")), "{name:?} is stale: run `make headers`");
        }
    }
}

#[test]
fn every_function_has_a_comment() {
    // clang has no decimal types, and only lately has had `_Float16`.
    let stand_ins = ["_Decimal32=float", "_Decimal64=double", "_Decimal128=__int128", "_Float16=short"];
    let bindings = bindgen::builder()
        .header_contents("all.h", "#include \"decrt.h\"\n#include \"decrt-libgcc.h\"\n#include \"decrt-cobol.h\"")
        .clang_arg(format!("-iquote{}", root().join("include/decrt").display()))
        .clang_arg("-fretain-comments-from-system-headers")
        .clang_args(stand_ins.map(|definition| format!("-D{definition}")))
        .allowlist_file(".*/decrt[^/]*")
        .formatter(bindgen::Formatter::None)
        .generate()
        .unwrap();

    let mut count = 0;
    for item in syn::parse_file(&bindings.to_string()).unwrap().items {
        let Item::ForeignMod(block) = item else { continue };
        for item in block.items {
            let ForeignItem::Fn(function) = item else { continue };
            let name = function.sig.ident.to_string();
            assert!(function.attrs.iter().any(|attribute| attribute.path().is_ident("doc")), "{name} has no comment");
            count += 1;
        }
    }
    assert!(count > 700, "only {count} functions");
}
