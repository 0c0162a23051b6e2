/* Where the direction is in the hardware, libdfp and decrt each read what the other has set: direction LIBDFP */
#include <dlfcn.h>
#include <fenv.h>

#include "check.h"

int main(int argc, char **argv) {
    void *libdfp = dlopen(argv[argc - 1], RTLD_LAZY | RTLD_DEEPBIND);
    int (*their_get)(void) = dlsym(libdfp, "fe_dec_getround"), (*their_set)(int) = dlsym(libdfp, "fe_dec_setround");
    CHECK(libdfp && their_get != fe_dec_getround);
    for (int direction = 0; direction < 5; direction++) {
        CHECK(their_set(direction) == 0 && fe_dec_getround() == direction);
        CHECK(fe_dec_setround(4 - direction) == 0 && their_get() == 4 - direction);
    }
    return failures != 0;
}
