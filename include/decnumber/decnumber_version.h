/* What Hercules Hyperion's fork adds. It leaves out decNumber.h, which must come after a program's DECNUMDIGITS. */
#ifndef DECRT_DECNUMBER_VERSION_H
#define DECRT_DECNUMBER_VERSION_H

#ifdef __cplusplus
extern "C" {
#endif

/* The version of the interface, with no name before it: "3.68". */
const char *decnumber_version(void);

#ifdef __cplusplus
}
#endif

#endif
