/* Prices the lines of an invoice, adds tax to each, and totals them, to the cent.

   gcc ledger.c $(pkg-config --cflags --libs decrt) && ./a.out ledger.txt */
#include <ctype.h>
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static _Decimal64 to_cents(_Decimal64 amount) { return quantized64(amount, 0.01DD); }

int main(int argc, char **argv) {
    FILE *input = argc > 1 ? fopen(argv[1], "r") : stdin;
    if (!input) {
        perror(argv[1]);
        return 1;
    }
    fe_dec_setround(FE_DEC_TONEARESTFROMZERO); /* Half a cent rounds up. */

    const _Decimal64 tax_rate = 0.0825DD;
    _Decimal64 total = 0;
    printf("%-20s %8s %10s %10s %8s\n", "item", "quantity", "price", "amount", "tax");

    /* Each line holds a quantity, a unit price and a description. */
    for (char line[256]; fscanf(input, " %255[^\r\n]", line) == 1;) {
        char *after_quantity, *after_price, item[21];
        _Decimal64 quantity = strtod64(line, &after_quantity);
        _Decimal64 price = strtod64(after_quantity, &after_price);
        if (!isblank((unsigned char)*after_quantity) || !isblank((unsigned char)*after_price) ||
            after_price == after_quantity || sscanf(after_price, " %20[^\n]", item) != 1) {
            fprintf(stderr, "expected a quantity, a price and an item: %s\n", line);
            return 1;
        }
        _Decimal64 amount = to_cents(quantity * price), tax = to_cents(amount * tax_rate);
        total += amount + tax;
        printf("%-20s %8Da %10Da %10.2Df %8.2Df\n", item, quantity, price, amount, tax);
    }
    printf("%-20s %39.2Df\n", "total with tax", total);
    return 0;
}
