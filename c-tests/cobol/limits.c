/* What statements may take of the stack and of the heap. */

#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>

#include "caller.h"
#include "check.h"

enum { NESTING = 64, PROMISED_STACK = 64 * 1024, STACK = 16 * PROMISED_STACK, UNTOUCHED = 0xa5, LENGTH = 4000 };

/* Each gives 1 where 1 stands between its two halves. */
static const char *const NESTS[][2] = {
    {"(", ")"},          {"-(0 - ", ")"},        {"0 + 1 * (", ")"},       {"2 + 1 / -(", ")"},
    {"(", ") * 1 + 0"},  {"0 + 1 * 1 ** (", ")"}, {"FUNCTION ABS (", ")"}, {"SQRT (", ")"},
    {"INTEGER (", ")"},  {"MOD (", ", 2)"},      {"REM (3, 1 + 1 * ", ")"}, {"MAX (0, 0 + 1 * 1 ** ", ")"},
    {"MIN (", " 2 3)"},  {"MEAN (1, ", ")"},     {"PRESENT-VALUE (0, ", ")"}, {"ANNUITY (", " * 0, 1)"},
};
/* Each rounds to 1, and takes a later tier than the one before. The last has over 100,000 digits on the way. */
static const char *const CORES[] = {"1", "3 ** 2 / 9", "2 ** .5 / 1.41421356 + FUNCTION LOG (EXP (.1 ** 60))",
                                    "1.07 ** 50000 / 1.07 ** 50000"};

static void nest(char *text, const char *const halves[2], const char *core, int depth) {
    strcpy(text, "R ROUNDED = ");
    for (int i = 0; i < depth; i++) strcat(text, halves[0]);
    strcat(text, core);
    for (int i = 0; i < depth; i++) strcat(text, halves[1]);
}

static void gives_one(const char *text) {
    unsigned char packed[5] = {0};
    CHECK(compute(text, COB_TYPE_NUMERIC_PACKED, packed) == DECRT_OK && !memcmp(packed, "\0\0\0\0\x1c", 5));

    decrt_item description;
    decrt_statement *statement = NULL;
    int32_t result = 0;
    CHECK(decrt_describe_picture("BINARY-LONG", &description, 99, sizeof description) == DECRT_OK);
    CHECK(decrt_compile(text, &description, &statement, LENGTH, 1) == DECRT_OK);
    CHECK(decrt_run(statement, (void *[]){&result}) == DECRT_OK && result == 1);
    decrt_free(statement);
}

static void *nest_in_every_way(void *unused) {
    static char text[LENGTH];
    for (size_t kind = 0; kind < sizeof NESTS / sizeof *NESTS; kind++) {
        for (int depth = 0; depth <= NESTING; depth++) nest(text, NESTS[kind], CORES[0], depth), gives_one(text);
        for (int core = 1; core < (kind == 2 ? 4 : 3); core++)
            nest(text, NESTS[kind], CORES[core], NESTING - 2 * (core == 2)), gives_one(text);
        nest(text, NESTS[kind], CORES[0], NESTING + 1);
        CHECK(compute(text, COB_TYPE_NUMERIC_BINARY, &(int32_t){0}) > DECRT_FIRST_SYNTAX_ERROR);
    }
    /* Several receiving items, and low digits, put more frames under the general tier. */
    gives_one("DIVIDE SUM (1.0E30 * 1.07 ** 5000 / 1.07 ** 5000 1) BY 1.0E9 GIVING R REMAINDER R WITH NO SIZE ERROR");
    return unused;
}

/* Some processors allow no thread so small a stack, so this one has more, and what it touched is measured. */
static void nesting_fits_a_small_stack(void) {
    unsigned char *stack = mmap(NULL, STACK, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstack(&attributes, memset(stack, UNTOUCHED, STACK), STACK));
    CHECK(!pthread_create(&thread, &attributes, nest_in_every_way, NULL) && !pthread_join(thread, NULL));
    size_t spare = 0;
    while (stack[spare] == UNTOUCHED) spare++;
    CHECK(STACK - spare <= PROMISED_STACK);
}

/* Each text is new, and stands at one of `places` addresses. */
static void long_statements_are_forgotten(int places) {
    static char texts[2 * LENGTH];
    enum { TERMS = 1900 };
    for (int n = 0; n < 400; n++) {
        char *text = texts + n % places, *end = text + sprintf(text, "R = %d", n);
        for (int i = 0; i < TERMS; i++) end = stpcpy(end, "+1");
        int32_t result;
        CHECK(compute(text, COB_TYPE_NUMERIC_BINARY, &result) == DECRT_OK && result == n + TERMS);
    }
    struct mallinfo2 heap = mallinfo2();
    CHECK(heap.uordblks + heap.hblkhd < 17000000);
}

int main(void) {
    nesting_fits_a_small_stack();
    long_statements_are_forgotten(1);
    long_statements_are_forgotten(LENGTH);
    return failures;
}
