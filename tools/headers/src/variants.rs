//! The table from which the seven other variants of Intel's interface are declared and defined.

const HEAD: &str = "\
/* Each function of libbid, for decrt-bid-variant.h to declare and for the variants to define. A row has the result, the
   name, the variant's parameters, variant 000's, and the arguments that take the first to the second.
   Written by `make headers`: do not edit. */
";

/// A row for each declaration in the header of variant 000, under the same conditions.
pub fn table(header: &str) -> String {
    let body = header.split_once("extern \"C\" {\n#endif").map_or("", |(_, body)| body);
    let body = body.split_once("#ifdef __cplusplus").map_or("", |(body, _)| body);
    let (mut table, mut declaration, mut in_comment) = (format!("{HEAD}\n"), String::new(), false);
    for line in body.lines().skip(1).map(str::trim) {
        if in_comment || line.starts_with("/*") {
            in_comment = !line.ends_with("*/");
        } else if line.starts_with('#') {
            table += &format!("{line}\n");
        } else {
            declaration += line;
            if line.ends_with(';') {
                table += &row(&std::mem::take(&mut declaration)).unwrap_or_default();
            }
        }
    }
    table
}

/// There is none for the two functions that follow no rule.
fn row(declaration: &str) -> Option<String> {
    let (head, list) = declaration.strip_suffix(");")?.split_once('(')?;
    let (result, name) = head.rsplit_once(' ')?;
    (!name.contains("RoundingDirection")).then_some(())?;
    if list == "void" {
        return Some(format!("DECRT_BID_FUNCTION({result}, {name}, (DECRT_BID_RESULT_ALONE({result})), (void), ())\n"));
    }
    let reads_prefix = name.contains("tod");
    let keeps_values = reads_prefix || name.starts_with("__bid_round") || name.starts_with("__bid_fe");
    let stores_result = result != "void" && !keeps_values;

    let (mut parameters, mut engines, mut arguments) = (String::new(), Vec::new(), Vec::new());
    for parameter in list.split(',').map(str::trim) {
        let (kind, word) = parameter.split_at(parameter.rfind([' ', '*'])? + 1);
        let separator = if parameters.is_empty() { "" } else { ", " };
        let passing = if keeps_values || kind.ends_with('*') { "" } else { "DECRT_BID_IN " };
        let (parameter, argument) = match word {
            "mode" => (" DECRT_BID_MODE".into(), "MODE".into()),
            "flags" | "_flags" => (" DECRT_BID_FLAGS".into(), "FLAGS".into()),
            _ => (format!("{separator}{kind}{passing}{word}"), format!("{passing}{word}")),
        };
        parameters += &parameter;
        engines.push(kind.trim_end());
        arguments.push(argument);
    }
    if reads_prefix {
        engines.extend(["_IDEC_round", "_IDEC_flags *"]);
        arguments.extend(["ANY_GLOBAL_MODE".into(), "ANY_GLOBAL_FLAGS".into()]);
    }
    let start = match result {
        "void" => format!("DECRT_BID_PROCEDURE({name}, ("),
        _ if stores_result => format!("DECRT_BID_FUNCTION({result}, {name}, (DECRT_BID_RESULT({result}) "),
        _ => format!("DECRT_BID_ALWAYS_RETURNS({result}, {name}, ("),
    };
    Some(format!("{start}{parameters}), ({}), ({}))\n", engines.join(", "), arguments.join(", ")))
}
