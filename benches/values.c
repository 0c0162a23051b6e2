/* libdecrt-decimal, one number to a call: single operations, and whole jobs. Each row is the time for one item. */
#include "values.h"

enum { MONTHS = 360 };

static decrt_d64 x[COUNT + 1], rates[COUNT], results[COUNT], balance, total;
static bool verdicts[COUNT];
static decrt_context away = {DECRT_ROUND_TIES_TO_AWAY, 0};

/* A month of a loan: the interest on the balance, and then the payment. */
static decrt_d64 repay(int month, decrt_d64 principal, decrt_d64 monthly_rate, decrt_d64 payment) {
    if (month % MONTHS == 0) balance = principal;
    decrt_d64 interest = decrt_d64_mul_round(balance, monthly_rate, 2, &away);
    return balance = decrt_d64_sub(balance, decrt_d64_sub(payment, interest, &away), &away);
}

/* A day of an account: its interest, and then a movement. */
static decrt_d64 accrue(int day, decrt_d64 opening, decrt_d64 rate, decrt_d64 days) {
    if (day % MONTHS == 0) balance = opening;
    decrt_d64 interest = decrt_d64_div_round(decrt_d64_mul(balance, rate, &away), days, 2, &away);
    return balance = decrt_d64_add(decrt_d64_add(balance, interest, &away), x[day], &away);
}

/* A line of an invoice: a price times a quantity, and its tax. */
static decrt_d64 bill(int line, decrt_d64 tax_rate) {
    decrt_d64 net = decrt_d64_mul_round(x[line], rates[line], 2, &away);
    decrt_d64 gross = decrt_d64_add(net, decrt_d64_mul_round(net, tax_rate, 2, &away), &away);
    return total = decrt_d64_add(total, gross, &away);
}

#define ROW(name, ...) \
    total = number("0.00"); \
    MEASURE(name, shape, COUNT, results, results[i] = (__VA_ARGS__))

static void run_all(const char *shape) {
    ROW("value.add", decrt_d64_add(x[i], x[i + 1], &away));
    ROW("value.total", total = decrt_d64_add(total, x[i], &away));
    ROW("value.mul", decrt_d64_mul(x[i], x[i + 1], &away));
    ROW("value.div", decrt_d64_div(x[i], x[i + 1], &away));
    ROW("value.round", decrt_d64_round(x[i], 1, &away));
    ROW("value.mul_round", decrt_d64_mul_round(x[i], rates[i], 2, &away));
    ROW("value.div_round", decrt_d64_div_round(x[i], rates[i], 2, &away));
    MEASURE("value.less", shape, COUNT, verdicts, verdicts[i] = decrt_d64_less(x[i], x[i + 1]));

    decrt_d64 opening = number("1000.00"), rate = number("0.0425"), days = number("360"), tax_rate = number("0.19");
    ROW("valuejob.account", accrue(i, opening, rate, days));
    ROW("valuejob.invoice", bill(i, tax_rate));
}

int main(void) {
    Text text;
    for (int i = 0; i < COUNT; i++) rates[i] = number(spell(text, false, 5, 4));
    for (int i = 0; i <= COUNT; i++) x[i] = number(draw(text, CENTS, 16));
    run_all("cents");
    for (int i = 0; i <= COUNT; i++) x[i] = number(draw_ragged(text, 4));
    run_all("ragged");

    decrt_d64 principal = number("312000.00"), payment = number("1845.60");
    decrt_d64 short_rate = number("0.004875"), long_rate = number("0.004895833333333334");
    MEASURE("valuejob.loan", "short_rate", COUNT, results, results[i] = repay(i, principal, short_rate, payment));
    MEASURE_UNCOMPARED("valuejob.loan", "long_rate", COUNT, results, results[i] = repay(i, principal, long_rate, payment));
    return 0;
}
