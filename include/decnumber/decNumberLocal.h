/* What programs take from decNumber's private header: its version, its options and its tables. */
#ifndef DECNUMBERLOC
#define DECNUMBERLOC

#include <stdlib.h>
#include <string.h>

#include "decContext.h"
#include "decDPD.h"

#define DECVERSION "decNumber 3.68"

#ifndef DECLITEND
#define DECLITEND (!DECRT_IS_BIG_ENDIAN)
#endif
#ifndef DECUSE64
#define DECUSE64 1
#endif

#define DECNUMMAXP DEC_MAX_DIGITS
#define DECNUMMAXE DEC_MAX_EMAX
#define DECNUMMINE DEC_MIN_EMIN

/* The units that a number of digits takes. */
#define D2U(digits) (((digits) + DECDPUN - 1) / DECDPUN)

#endif
