/* The overlays' inline bodies at work, in the C89 that every dialect of C and C++ takes. It declines the hooks, so
   only those bodies can print a decimal. */
#define DECRT_NO_PRINTF
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static void say(const char *format, ...) {
    va_list list;
    va_start(list, format);
    vprintf(format, list);
    va_end(list);
}

static void *read_direction(void *direction) {
    *(int *)direction = fe_dec_getround();
    return direction;
}

int main(void) {
    char text[32];
    _Decimal64 x = 0;
    fenv_t saved;
    pthread_t thread;
    int direction = 0;

    sprintf(text, "%Da", sqrtd64(strtod64("2.25", NULL)));
    if (sscanf(text, "%Df", &x) != 1) return 1;
    printf("%Da ", x);
    say("%.2Df ", x);

    fe_dec_setround(FE_DEC_UPWARD);
    fegetenv(&saved);
    fe_dec_setround(FE_DEC_DOWNWARD);
    fesetenv(&saved);
    if (pthread_create(&thread, NULL, read_direction, &direction) || pthread_join(thread, NULL)) return 2;
    fprintf(stdout, "%d", direction == FE_DEC_UPWARD);
    return 0;
}
