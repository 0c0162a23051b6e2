#include "symbols.h"

#include <stdint.h>
#include <string.h>

#include "fail.h"

static struct symbol { char *name; size_t length; } *symbols;
static size_t count;

/* A hash table, at most half full. A slot holds a symbol's number plus one, or 0 if it is free. */
static size_t *slots, slot_count;

static size_t *find_slot(const char *name, size_t length) {
    uint32_t hash = 2166136261u; /* FNV-1a */
    for (size_t i = 0; i < length; i++) hash = (hash ^ (unsigned char)name[i]) * 16777619u;
    for (;; hash++) {
        size_t *slot = &slots[hash & (slot_count - 1)];
        if (!*slot || (symbols[*slot - 1].length == length && !memcmp(symbols[*slot - 1].name, name, length)))
            return slot;
    }
}

static void grow(void) {
    slot_count = slot_count ? 2 * slot_count : 4096;
    symbols = resize(symbols, slot_count / 2, sizeof *symbols);
    slots = resize(slots, slot_count, sizeof *slots);
    memset(slots, 0, slot_count * sizeof *slots);
    for (size_t i = 0; i < count; i++) *find_slot(symbols[i].name, symbols[i].length) = i + 1;
}

size_t symbol_number(const char *name, size_t length) {
    if (count == slot_count / 2) grow();
    size_t *slot = find_slot(name, length);
    if (!*slot) {
        char *copy = memcpy(resize(NULL, length + 1, 1), name, length);
        copy[length] = '\0';
        symbols[count] = (struct symbol){copy, length};
        *slot = ++count;
    }
    return *slot - 1;
}

const char *symbol_name(size_t number) { return symbols[number].name; }

size_t symbol_count(void) { return count; }
