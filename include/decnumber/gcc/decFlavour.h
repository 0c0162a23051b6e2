/* These headers are those of the copy in GCC and GDB, in BID. */
#ifndef DECRT_FLAVOURED
/* Links a function by a name that only this flavour's library has. */
#define DECRT_FLAVOURED(name) DECRT_LINKED_AS(#name "_gcc_bid")
#endif
