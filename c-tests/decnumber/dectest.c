/* Runs files in the format of the General Decimal Arithmetic Testcases: dectest FILE...
 *
 * Every case runs on decNumber, with all its conditions. One whose name begins with ds, dd or dq, or any in a file
 * whose name does, also runs on decSingle, decDouble or decQuad, less the three conditions that those never report. */
#define DECNUMDIGITS 20000
#include <ctype.h>
#include <decNumber.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "symbols.h"

#define EQUAL(a, b) (!strcasecmp(a, b))
#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ADDRESS(pointer) ((uintptr_t)(pointer))

enum { TEXT = DECNUMDIGITS + 16, TOKENS = 16, UNREPORTED = DEC_Rounded | DEC_Clamped | DEC_Subnormal };

static const struct format {
    const char *tag, *type, *storage, *dpd;
    int bytes;
} formats[] = {
    {"ds", "decSingle", "decimal32", "__dpd32", 4},
    {"dd", "decDouble", "decimal64", "__dpd64", 8},
    {"dq", "decQuad", "decimal128", "__dpd128", 16},
};

struct test {
    const char *id, *operation, *operands[3], *result;
    int arity;
    uint32_t status;
};

static decContext context;
static long passed, failed, skipped;

static uintptr_t call(const struct symbol *symbol, const void *a, const void *b, const void *c) {
    return symbol->ours(ADDRESS(a), ADDRESS(b), ADDRESS(c), 0, 0);
}

static void call_with(const struct symbol *symbol, const uintptr_t *arguments) {
    symbol->ours(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4]);
}

/* One of a format's conversions that means DPD, in either flavour. */
static const struct symbol *conversion(const struct format *format, const char *name) {
    const struct symbol *symbol = find_symbol(format->dpd, name);
    return symbol ? symbol : find_symbol(format->storage, name);
}

/* The format of "#" and hexadecimal digits, or of a number after "32#", "64#" or "128#". */
static const struct format *format_of(const char *token) {
    size_t bytes = *token == '#' ? strlen(token) / 2 : strchr(token, '#') ? (size_t)atoi(token) / 8 : 0;
    for (size_t i = 0; i < COUNT(formats); i++)
        if (bytes == (size_t)formats[i].bytes) return &formats[i];
    return NULL;
}

static void read_hex(const char *token, uint8_t *bits, int bytes) {
    for (int i = 0; i < bytes; i++) sscanf(token + 1 + 2 * i, "%2hhx", &bits[BYTE_AT(i, bytes)]);
}

static void write_hex(const uint8_t *bits, int bytes, char *text) {
    *text++ = '#';
    for (int i = 0; i < bytes; i++) text += sprintf(text, "%02x", bits[BYTE_AT(i, bytes)]);
}

static bool is_conversion(const struct test *test) {
    return EQUAL(test->operation, "tosci") || EQUAL(test->operation, "toeng") || EQUAL(test->operation, "apply");
}

static const char *function_name(const char *operation) {
    static const char *const names[][2] = {
        {"comparesig", "CompareSignal"}, {"comparetotmag", "CompareTotalMag"}, {"divideint", "DivideInteger"},
        {"tointegral", "ToIntegralValue"}, {"tointegralx", "ToIntegralExact"},
    };
    for (size_t i = 0; i < COUNT(names); i++)
        if (EQUAL(operation, names[i][0])) return names[i][1];
    return operation;
}

static void judge(const struct test *test, const char *type, const char *result, uint32_t status, uint32_t ignored) {
    const char *expected = test->result;
    if (*expected != '#' && format_of(expected)) expected = strchr(expected, '#') + 1;
    bool same = *expected == '#' ? EQUAL(result, expected) : !strcmp(result, expected) || !strcmp(expected, "?");
    if (same && status == (test->status & ~ignored)) {
        passed++;
        return;
    }
    failed++;
    printf("%s on %s: %s", test->id, type, test->operation);
    for (int i = 0; i < test->arity; i++) printf(" %s", test->operands[i]);
    printf(" -> %s %#x, not %s %#x (%d digits, %d to %d, rounding %d, clamp %d)\n", result, status, test->result,
           test->status & ~ignored, context.digits, context.emin, context.emax, context.round, context.clamp);
}

/* Operands are exact, unless the case is about converting them. */
static decNumber *read_number(const char *token, decNumber *x, decContext *rounded) {
    const struct format *format = format_of(token);
    decContext exact = {DEC_MAX_DIGITS, DEC_MAX_EMAX, DEC_MIN_EMIN, context.round, 0, 0, 0};
    uint8_t bits[16];
    if (!strcmp(token, "#")) return NULL;
    if (!format) return decNumberFromString(x, token, rounded ? rounded : &exact);
    if (*token == '#') read_hex(token, bits, format->bytes);
    else call(conversion(format, "FromString"), bits, strchr(token, '#') + 1, rounded ? rounded : &exact);
    call(conversion(format, "ToNumber"), bits, x, NULL);
    if (rounded && !decNumberIsSpecial(x) && !decNumberIsZero(x)) decNumberPlus(x, x, rounded);
    return x;
}

static void run_on_number(struct test test) {
    static decNumber storage[3], result;
    static char text[TEXT], expected[TEXT];
    decContext local = context;
    uintptr_t arguments[5] = {ADDRESS(&result)};
    for (int i = 0; i < test.arity; i++)
        arguments[i + 1] = ADDRESS(read_number(test.operands[i], &storage[i], is_conversion(&test) ? &local : NULL));
    arguments[test.arity + 1] = ADDRESS(&local);

    if (EQUAL(test.operation, "class")) {
        judge(&test, "decNumber", decNumberClassToString(decNumberClass(storage, &local)), local.status, 0);
        return;
    }
    if (is_conversion(&test) || EQUAL(test.operation, "canonical")) decNumberCopy(&result, storage);
    else if (EQUAL(test.operation, "trim")) decNumberTrim(decNumberCopy(&result, storage));
    else call_with(find_symbol("decNumber", function_name(test.operation)), arguments);

    const struct format *format = format_of(test.result);
    uint8_t bits[16];
    if (format) {
        call(conversion(format, "FromNumber"), bits, &result, &local);
        write_hex(bits, format->bytes, text);
    } else {
        (EQUAL(test.operation, "toeng") ? decNumberToEngString : decNumberToString)(&result, text);
    }
    if (format && *test.result != '#') {
        call(conversion(format, "FromString"), bits, strchr(test.result, '#') + 1, &(decContext){.round = local.round});
        write_hex(bits, format->bytes, expected);
        test.result = expected;
    }
    judge(&test, "decNumber", text, local.status, 0);
}

static void run_on_fixed(const struct test *test, const struct format *format) {
    uint8_t storage[3][16], result[16];
    char text[64];
    decContext local = context, exact = context;
    uintptr_t arguments[6] = {ADDRESS(result)};
    for (int i = 0; i < test->arity; i++) {
        const char *token = test->operands[i];
        arguments[i + 1] = strcmp(token, "#") ? ADDRESS(storage[i]) : 0;
        if (*token == '#' && token[1]) read_hex(token, storage[i], format->bytes);
        else call(find_symbol(format->type, "FromString"), storage[i], token, is_conversion(test) ? &local : &exact);
    }
    arguments[test->arity + 1] = ADDRESS(&local);
    arguments[test->arity + 2] = context.round;

    const char *name = EQUAL(test->operation, "class") ? "ClassString" : function_name(test->operation);
    const struct symbol *symbol = find_symbol(format->type, is_conversion(test) ? "Canonical" : name);
    if (EQUAL(test->operation, "class")) {
        strcpy(text, (const char *)call(symbol, storage[0], NULL, NULL));
    } else if (EQUAL(test->operation, "samequantum")) {
        sprintf(text, "%u", (uint32_t)call(symbol, storage[0], storage[1], NULL));
    } else {
        if (symbol) call_with(symbol, arguments);
        else call(conversion(format, "Canonical"), result, storage[0], NULL);
        const char *writer = EQUAL(test->operation, "toeng") ? "ToEngString" : "ToString";
        if (*test->result == '#') write_hex(result, format->bytes, text);
        else call(find_symbol(format->type, writer), result, text, NULL);
    }
    judge(test, format->type, text, local.status, UNREPORTED);
}

static void run(const struct test *test, const struct format *format) {
    bool has_null = false, has_encoding = false;
    for (int i = 0; i < test->arity; i++) {
        has_null |= !strcmp(test->operands[i], "#");
        has_encoding |= *test->operands[i] == '#';
    }
    /* A function that takes no context cannot report a null operand. A decNumber cannot hold an encoding that is not
     * canonical, so only the fixed sizes can copy one. */
    bool on_number = !(has_null && EQUAL(test->operation, "trim"))
        && !(has_encoding && !strncasecmp(test->operation, "copy", 4));
    bool on_fixed = format && find_symbol(format->type, "Zero")
        && !(has_null && !strncasecmp(test->operation, "comparetot", 10));
    if (on_number) run_on_number(*test);
    if (on_fixed) run_on_fixed(test, format);
    skipped += !on_number && !on_fixed;
}

static void obey(const char *directive, const char *value) {
    static const char *const roundings[] = {
        "ceiling", "up", "half_up", "half_even", "half_down", "down", "floor", "05up",
    };
    if (EQUAL(directive, "precision:")) context.digits = atoi(value);
    if (EQUAL(directive, "maxexponent:")) context.emax = atoi(value);
    if (EQUAL(directive, "minexponent:")) context.emin = atoi(value);
    if (EQUAL(directive, "clamp:")) context.clamp = (uint8_t)atoi(value);
    for (size_t i = 0; i < COUNT(roundings); i++)
        if (EQUAL(directive, "rounding:") && EQUAL(value, roundings[i])) context.round = (enum rounding)i;
}

static uint32_t condition(char *name) {
    decContext named = {0};
    for (char *letter = name; *letter; letter++) *letter = *letter == '_' ? ' ' : (char)tolower(*letter);
    *name = (char)toupper(*name);
    return decContextSetStatusFromStringQuiet(&named, name) ? named.status : UINT32_MAX;
}

/* Splits a line in place, up to its comment. Within quotes, a doubled quote stands for one. */
static int split(char *line, char **tokens) {
    int count = 0;
    while (count < TOKENS && *(line += strspn(line, " \t\r\n")) && strncmp(line, "--", 2)) {
        char quote = *line == '\'' || *line == '"' ? *line++ : 0, *end = tokens[count++] = line;
        while (*line && (quote ? *line != quote || *++line == quote : !isspace(*line))) *end++ = *line++;
        line += *line != 0;
        *end = 0;
    }
    return count;
}

static const struct format *tagged(const char *name) {
    for (size_t i = 0; i < COUNT(formats); i++)
        if (!strncmp(name, formats[i].tag, 2)) return &formats[i];
    return NULL;
}

static void run_file(FILE *file, const char *name) {
    static char line[4 * TEXT];
    char *tokens[TOKENS];
    context = (decContext){9, 999, -999, DEC_ROUND_HALF_UP, 0, 0, 0};
    while (fgets(line, sizeof line, file)) {
        int count = split(line, tokens), arrow = 2;
        if (count == 2) obey(tokens[0], tokens[1]);
        while (arrow < count - 1 && strcmp(tokens[arrow], "->")) arrow++;
        if (arrow >= count - 1) continue;
        struct test test = {tokens[0], tokens[1], {0}, tokens[arrow + 1], arrow - 2, 0};
        memcpy(test.operands, tokens + 2, (size_t)test.arity * sizeof *tokens);
        for (int i = arrow + 2; i < count; i++) test.status |= condition(tokens[i]);
        run(&test, tagged(name) ? tagged(name) : tagged(test.id));
    }
}

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "r");
        if (!file) {
            perror(argv[i]);
            return 1;
        }
        run_file(file, strrchr(argv[i], '/') ? strrchr(argv[i], '/') + 1 : argv[i]);
        fclose(file);
    }
    printf("%ld passed, %ld failed, %ld skipped\n", passed, failed, skipped);
    return failed || !passed;
}
