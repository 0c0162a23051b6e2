/* Writes a file of trades: generate ROWS SEED. Prices have 0 to 4 decimals, and one quantity in four has 1 to 4. */

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { SYMBOLS = 2000 };
static const uint64_t powers[] = {1, 10, 100, 1000, 10000, 100000};
static uint64_t state;

/* The high bits of Knuth's congruential generator. */
static uint64_t below(uint64_t limit) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 32) % limit;
}

static void write_number(uint64_t whole, uint64_t decimals) {
    printf("%" PRIu64, whole);
    if (decimals) printf(".%0*" PRIu64, (int)decimals, below(powers[decimals]));
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: generate ROWS SEED\n", stderr);
        return EXIT_FAILURE;
    }
    state = strtoull(argv[2], NULL, 10);
    puts("symbol,price,quantity");
    for (long rows = atol(argv[1]); rows > 0; rows--) {
        /* Some symbols trade far more often than others, and each has its own range of prices. */
        uint64_t symbol = below(1 + below(SYMBOLS));
        for (uint64_t letters = 700 + 211 * symbol; letters; letters /= 26) putchar('A' + (int)(letters % 26));
        putchar(',');
        uint64_t price = 1 + below(powers[1 + symbol % 4]);
        write_number(price, below(5));
        fputs(below(3) ? "," : ",-", stdout);
        uint64_t quantity = 1 + below(powers[1 + below(5)]);
        write_number(quantity, below(4) ? 0 : 1 + below(4));
        putchar('\n');
    }
    return ferror(stdout) || fclose(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
