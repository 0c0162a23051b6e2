/* Holds fast paths to the general ones. */
#define DECNUMDIGITS 80
#include <decNumber.h>
#include <stdlib.h>
#include <string.h>

/* `padded` gets the same value with 40 more zeros. */
static void draw(decNumber *plain, decNumber *padded, int digits, int magnitude) {
    decContext exact = {DECNUMDIGITS, 99999, -99999, DEC_ROUND_DOWN, 0, 0, 0};
    char text[128] = {rand() % 8 ? '+' : '-'};
    int run = rand() % 4 ? 0 : rand() % (digits + 1), nines = rand() % 2;
    for (int i = 0; i < digits; i++) text[1 + i] = (char)('0' + (i >= run ? rand() % 10 : nines ? 9 : i == 0));
    sprintf(text + 1 + digits, "E%d", magnitude - digits + 1);
    decNumberFromString(plain, text, &exact);
    sprintf(text + 1 + digits, "%040dE%d", 0, magnitude - digits - 39);
    decNumberFromString(padded, text, &exact);
}

static int any_length(void) { return 1 + rand() % (rand() % 2 ? 16 : 34); }

/* An operand with 40 more zeros takes the general path. */
static void elementary(decNumber result[2], decContext context[2]) {
    decNumber *(*const unary[])(decNumber *, const decNumber *, decContext *) = {
        decNumberExp, decNumberLn, decNumberLog10,
    };
    decNumber x[2], y[2];
    int function = rand() % 4;
    draw(&x[0], &x[1], any_length(), rand() % 4 ? rand() % 7 - 2 : rand() % 900 - 450);
    draw(&y[0], &y[1], any_length(), rand() % 5 - 2);
    for (int i = 0; i < 2; i++)
        /* The zeros of a base would show in an exact power. */
        if (function == 3) decNumberPower(&result[i], &x[0], &y[i], &context[i]);
        else unary[function](&result[i], &x[i], &context[i]);
}

/* FMA has no fast path. */
static void sum(decNumber result[2], decContext context[2]) {
    decNumber x[2], unused, factor;
    int longest = rand() % 2, subtracts = rand() % 2, magnitude = rand() % 100 - 50;
    draw(&x[longest], &unused, context->digits, magnitude);
    draw(&x[!longest], &unused, rand() % 2 ? context->digits : any_length(), magnitude - rand() % (rand() % 2 ? 2 : 24));
    (subtracts ? decNumberSubtract : decNumberAdd)(&result[0], &x[0], &x[1], &context[0]);
    decNumberFMA(&result[1], &x[1], decNumberFromInt32(&factor, subtracts ? -1 : 1), &x[0], &context[1]);
}

int main(void) {
    for (int round = 0; round < 200000; round++) {
        decNumber result[2];
        char text[2][DECNUMDIGITS + 14];
        int digits = (int[]){16, 34, 1 + rand() % 37}[rand() % 3], limit = (int[]){40, 384, 6144, 99999}[rand() % 4];
        decContext context[2] = {{digits, limit, 1 - limit, (enum rounding)(rand() % DEC_ROUND_MAX), 0, 0, rand() % 2}};
        context[1] = context[0];
        (round % 5 ? sum : elementary)(result, context);
        for (int i = 0; i < 2; i++) decNumberToString(&result[i], text[i]);
        if (strcmp(text[0], text[1]) || context[0].status != context[1].status) {
            printf("round %d: %s %#x, not %s %#x\n", round, text[0], context[0].status, text[1], context[1].status);
            return 1;
        }
    }
}
