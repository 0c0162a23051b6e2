/* decrt_compute on many threads at once. */

#include <pthread.h>

#include "caller.h"
#include "check.h"

enum { THREADS = 4, STATEMENTS = 5000 };

static void *run(void *unused) {
    char text[30];
    int32_t result;
    for (int turn = 0; turn < (ON_REAL_HARDWARE ? 100000 : 500); turn++) {
        /* Every other statement is one for which all the threads compete. */
        int n = turn % 2 ? 7 : turn / 2 % STATEMENTS;
        sprintf(text, "R = %d / 3 * 3", n);
        if (compute(text, COB_TYPE_NUMERIC_BINARY, &result) != DECRT_OK || result != n) return &failures;
    }
    return unused;
}

int main(void) {
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) CHECK(!pthread_create(&threads[i], NULL, run, NULL));
    for (int i = 0; i < THREADS; i++) {
        void *failure;
        CHECK(!pthread_join(threads[i], &failure) && !failure);
    }
    return failures;
}
