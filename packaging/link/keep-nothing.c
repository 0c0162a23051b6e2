/* Takes the place of keep.c in a static link without start files: see keep-static.ld. */
#define STAND_IN __attribute__((weak, visibility("hidden")))

STAND_IN int (*const __decrt_keep)(void) = 0;
STAND_IN void _init(void) {}
/* mold searches every archive at once, and so takes keep.c as well. libc.a then needs this too. */
STAND_IN void _fini(void) {}
