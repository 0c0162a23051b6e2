/* A stand-in for GnuCOBOL, which has one call in progress for the whole process. This gives each thread its own. */
#include <decrt-cobol.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <libcob.h>

static _Thread_local cob_global global;

int cob_is_initialized(void) { return 1; }
cob_global *cob_get_global_ptr(void) { return &global; }
const char *libcob_version(void) { return "3.2.0"; }

/* Calls decrt_compute for a statement whose one item is a PIC S9(9) COMP-3 or BINARY-LONG, as `type` says. */
static int compute(const char *text, unsigned short type, void *data) {
    static const cob_field_attr characters = {.type = COB_TYPE_ALPHANUMERIC};
    const cob_field_attr number = {type, 9, 0, COB_FLAG_HAVE_SIGN, NULL};
    cob_field statement = {strlen(text), (unsigned char *)text, &characters};
    cob_field item = {type == COB_TYPE_NUMERIC_PACKED ? 5 : 4, data, &number};
    cob_module module = {.cob_procedure_params = (cob_field *[]){&statement, &item}, .decimal_point = '.'};
    global = (cob_global){.cob_current_module = &module, .cob_call_params = 2};
    return decrt_compute(text, data);
}
