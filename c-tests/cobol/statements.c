/* decrt_compile, decrt_run and decrt_free, on threads with small stacks that share their statements. */

#include <decrt-cobol.h>
#include <pthread.h>
#include <stdint.h>
#include <string.h>

#include "check.h"

enum { THREADS = 4, STACK = 128 * 1024 };

/* One for each tier. Each gives X back. */
static const char *const TEXTS[] = {"R = X / 3 * 3", "R ROUNDED = X * 1.07 ** 99 / 1.07 ** 99", "R = SQRT (X) ** 2",
                                    "R = (X ** 3) ** (1 / 3)"};
enum { COUNT = sizeof TEXTS / sizeof *TEXTS };
static decrt_statement *compiled[COUNT];
static decrt_item descriptions[2];

static void *run(void *first) {
    for (int32_t x = (intptr_t)first, result; x < 24; x += THREADS)
        for (int i = 0; i < COUNT; i++)
            if (decrt_run(compiled[i], (void *[]){&result, &x}) != DECRT_OK || result != x) return compiled;
    return NULL;
}

int main(void) {
    for (int i = 0; i < 2; i++)
        CHECK(decrt_describe_picture("BINARY-LONG", &descriptions[i], 99, sizeof *descriptions) == DECRT_OK);
    for (int i = 0; i < COUNT; i++) CHECK(decrt_compile(TEXTS[i], descriptions, &compiled[i], 99, 2) == DECRT_OK);

    pthread_attr_t small;
    pthread_t threads[THREADS];
    CHECK(!pthread_attr_init(&small) && !pthread_attr_setstacksize(&small, STACK));
    for (intptr_t i = 0; i < THREADS; i++) CHECK(!pthread_create(&threads[i], &small, run, (void *)i));
    for (int i = 0; i < THREADS; i++) {
        void *failure;
        CHECK(!pthread_join(threads[i], &failure) && !failure);
    }

    int32_t x = 5;
    decrt_statement *kept = compiled[0];
    CHECK(decrt_compile("R = X", descriptions, &kept, 99, 1) == DECRT_ITEM_COUNT && kept == compiled[0]);
    CHECK(decrt_compile("R = X", (decrt_item[2]){0}, &kept, 99, 2) == DECRT_BAD_DESCRIPTION);
    CHECK(decrt_run(kept, (void *[]){&x, NULL}) == DECRT_OMITTED && decrt_run(NULL, NULL) == DECRT_OMITTED);
    CHECK(decrt_compute("R = 1", &x) == DECRT_UNKNOWN_CALLER && x == 5);
    CHECK(decrt_describe(&x, descriptions) == DECRT_UNKNOWN_CALLER);
    for (int i = 0; i < COUNT; i++) decrt_free(compiled[i]);
    CHECK(decrt_free(NULL) == DECRT_OK);
    return failures;
}
