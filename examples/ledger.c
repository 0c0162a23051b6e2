/* Prices the lines of an invoice, adds tax to each, and totals them, to the cent.

   gcc ledger.c $(pkg-config --cflags --libs decrt) && ./a.out ledger.txt

   Each line holds a quantity, a unit price and an item, with blanks between them. */
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int line_number = 1;

static void refuse(const char *word, const char *cause) {
    fprintf(stderr, "line %d: \"%.*s\" %s\n", line_number, (int)strcspn(word, " \t"), word, cause);
    exit(1);
}

static char *skip_blanks(char *text) { return text + strspn(text, " \t"); }

static int starts_with_word(const char *text, const char *word) {
    return strncasecmp(text, word, strlen(word)) == 0 && strchr(" \t.:", text[strlen(word)]);
}

/* Takes a number from the front of the text. strtod64 alone would also take nan, inf and 0x10, and stop at a comma. */
static _Decimal64 take_number(char **text) {
    char *word = *text, *end;
    size_t length = strcspn(word, " \t");
    _Decimal64 number = strtod64(word, &end);
    if (end[0] == '\xC2' && end[1] == '\xA0') refuse(word, "has a non-breaking space: retype the blanks");
    if (end == word || end != word + length || strspn(word, "+-.0123456789eE") < length)
        refuse(word, "is not a number like -1234.50, with a blank after it and no comma or currency sign");
    if (number != strtod128(word, NULL) || fabsd64(number) >= 1E12DD) refuse(word, "has too many digits");
    *text = skip_blanks(end);
    return number;
}

/* In "1 1 234.50 Laptop" or "1 19.99 CR Refund", what looks like the item may be the rest of the price. */
static void check_item(const char *item, _Decimal64 price) {
    size_t numeric = strspn(item, "+-.,%0123456789");
    if (!*item) refuse(item, "is no item: a line needs a quantity, a price and an item");
    if (numeric == strcspn(item, " \t") || (numeric && llquantexpd64(price) == 0) || starts_with_word(item, "CR") ||
        starts_with_word(item, "DB") || starts_with_word(item, "DR"))
        refuse(item, "may belong to the price: write that as one word like -1234.50, or put the item in quotes");
}

/* With 34 digits the products are exact, so each amount is rounded once. */
static _Decimal128 to_cents(_Decimal128 amount) { return quantized128(amount, 0.01DL); }

static _Decimal128 price_line(char *text) {
    const _Decimal128 tax_rate = 0.0825DL;
    _Decimal64 quantity = take_number(&text), price = take_number(&text);
    check_item(text, price);
    _Decimal128 amount = to_cents((_Decimal128)quantity * price), tax = to_cents(amount * tax_rate);
    int shown = strnlen(text, 20);
    while (shown && (text[shown] & 0xC0) == 0x80) shown--; /* Cut between the characters of UTF-8. */
    printf("%-20.*s %8Da %10Da %10.2DDf %8.2DDf\n", shown, text, quantity, price, amount, tax);
    return amount + tax;
}

int main(int argc, char **argv) {
    FILE *input = argc > 1 ? fopen(argv[1], "r") : stdin;
    char *file = NULL;
    size_t room;
    ssize_t size = input ? getdelim(&file, &room, 0, input) : -1;
    if (!input || ferror(input) || (size < 0 && !feof(input))) {
        perror(argc > 1 ? argv[1] : "input");
        return 1;
    }
    if (size > 0 && !file[size - 1]) refuse("\\0", "is in the file, as in UTF-16: save it as UTF-8");

    fe_dec_setround(FE_DEC_TONEARESTFROMZERO); /* Half a cent rounds up. */
    _Decimal128 total = 0;
    printf("%-20s %8s %10s %10s %8s\n", "item", "quantity", "price", "amount", "tax");
    for (char *next = size > 0 ? file : ""; *next; line_number++) {
        char *line = next, *end = line + strcspn(line, "\r\n");
        next = end + (strncmp(end, "\r\n", 2) == 0 ? 2 : *end != 0);
        *end = 0;
        line = skip_blanks(strncmp(line, "\xEF\xBB\xBF", 3) == 0 ? line + 3 : line); /* A byte-order mark. */
        int is_heading = starts_with_word(line, "quantity") || starts_with_word(line, "qty");
        if (*line && !(is_heading && !strpbrk(line, "0123456789"))) total += price_line(line);
    }
    printf("%-20s %39.2DDf\n", "total with tax", total);
    free(file);
    if (ferror(stdout) || fclose(stdout)) {
        perror("cannot write the invoice");
        return 1;
    }
    return 0;
}
