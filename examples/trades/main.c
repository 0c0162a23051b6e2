/* Totals a file of trades by symbol, to the cent. ledger.c has all the decimal arithmetic. */

#include <string.h>

#include "batch.h"
#include "fail.h"
#include "input.h"
#include "ledger.h"
#include "report.h"

int main(int argc, char **argv) {
    char mark = 0;
    if (argc > 1 && !strcmp(argv[1], "--decimal-point")) mark = '.';
    if (argc > 1 && !strcmp(argv[1], "--decimal-comma")) mark = ',';
    if (argc != (mark ? 3 : 2) || !strncmp(argv[argc - 1], "--", 2))
        fail(0, "usage: trades [--decimal-point | --decimal-comma] FILE");

    static struct batch batch;
    input_open(argv[argc - 1]);
    batch_start(mark);
    while (batch_read(&batch)) ledger_add(&batch);
    report_write();
    return 0;
}
