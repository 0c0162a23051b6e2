/* These headers are those of decNumber 3.68, in DPD. */
#ifndef DECRT_FLAVOURED
/* Links a function by a name that only this flavour's library has. */
#define DECRT_FLAVOURED(name) DECRT_LINKED_AS(#name "_dpd")
#endif
