#include "symbols.h"

#include <string.h>
#include <strings.h>

#ifdef SYMBOL_TABLE
#include SYMBOL_TABLE
#else
/* The build makes exports.inc from the library, and renames the original's symbols. */
#define EXPORT(name) extern function name, original_##name __attribute__((weak));
#include "exports.inc"
#undef EXPORT

const struct symbol symbols[] = {
#define EXPORT(name) {#name, name, original_##name},
#include "exports.inc"
    {NULL, NULL, NULL},
};
#endif

const struct symbol *find_symbol(const char *prefix, const char *name) {
    size_t length = strlen(prefix);
    for (const struct symbol *symbol = symbols; symbol->name; symbol++)
        if (!strncmp(symbol->name, prefix, length) && !strcasecmp(symbol->name + length, name)) return symbol;
    return NULL;
}
