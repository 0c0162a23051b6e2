/* C functions between COBOL and decrt. */

#include <stddef.h>

#include <libcob.h>

/* It passes its items in another order than GnuCOBOL has them. */
int swapped(const char *text, void *x, void *y) {
    int (*compute)(const char *, void *, ...) = (int (*)(const char *, void *, ...))cob_resolve("decrt_compute");
    return compute(text, y, x);
}

/* It calls as a dynamic CALL does, unaware of the `...`. On POWER it then leaves no room for the callee's registers. */
int unaware(const char *text, void *x, void *y) {
    volatile long own[8] = {0};
    int status = ((int (*)(const char *, void *, void *))cob_resolve("decrt_compute"))(text, x, y);
    for (int i = 0; i < 8; i++) status |= own[i] != 0;
    return status;
}
