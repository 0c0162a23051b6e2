/* A libcob of another version, whose numbers and fields are plain integers. Ours would crash if it looked into one. */
const char *libcob_version(void) { return VERSION; }
int cob_is_initialized(void) { return 1; }
void cob_init(void) {}
void cob_decimal_pow(long *x, long y) { *x += y; }
long cob_intr_log(long x) { return x + 1; }
long cob_intr_e(void) { return 3; }
