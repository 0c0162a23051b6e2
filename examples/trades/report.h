/* The result. */

#ifndef REPORT_H
#define REPORT_H

/* Writes the ledger's totals to the standard output as CSV, with the greatest notional first, and closes it. */
void report_write(void);

#endif
