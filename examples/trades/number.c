#include "number.h"

#include <stdbool.h>
#include <string.h>

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

static char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

char number_mark(const char *number) {
    const char *first = strpbrk(number, ".,"), *last = first, *start = first;
    if (!first) return 0;
    for (const char *later; (later = strpbrk(last + 1, ".,"));) last = later;
    if (last != first) return *last == *first ? other_mark(*last) : *last;
    while (start > number && is_digit(start[-1])) start--;
    bool may_group_thousands = start < first && first - start <= 3 && *start != '0' &&
                               strspn(first + 1, "0123456789") == 3 && !strpbrk(first, "eE");
    return may_group_thousands ? 0 : *first;
}

static bool skip(const char **at, const char *prefix) {
    size_t length = strlen(prefix);
    if (**at != *prefix || strncmp(*at, prefix, length)) return false;
    *at += length;
    return true;
}

/* Besides the other mark: a space, its no-break forms in UTF-8 and Latin-1, and the Swiss apostrophes. */
static bool skip_group_separator(const char **at, char mark) {
    return skip(at, mark == '.' ? "," : ".") || skip(at, " ") || skip(at, "\xc2\xa0") || skip(at, "\xe2\x80\xaf") ||
           skip(at, "\xa0") || skip(at, "'") || skip(at, "\xe2\x80\x99");
}

static size_t copy_digits(char **to, const char **at) {
    size_t count = 0;
    for (; is_digit((*at)[count]); count++) (*to)[count] = (*at)[count];
    *to += count;
    *at += count;
    return count;
}

/* Copies the digits before the mark. Any groups must be as in 1,234,567, or as in India's 12,34,567. */
static bool copy_whole_part(char **to, const char **at, char mark) {
    bool has_leading_zero = **at == '0';
    size_t group = copy_digits(to, at);
    if (!**at || **at == mark || !skip_group_separator(at, mark)) return true;
    if (group < 1 || group > 3 || has_leading_zero) return false;
    do group = copy_digits(to, at);
    while ((group == 2 || group == 3) && skip_group_separator(at, mark));
    return group == 3 && is_digit((*at)[-1]);
}

static bool copy_exponent(char **to, const char **at) {
    if (**at != 'e' && **at != 'E') return true;
    *(*to)++ = *(*at)++;
    if (**at == '-' || **at == '+') *(*to)++ = *(*at)++;
    return copy_digits(to, at) > 0;
}

size_t number_tidy(char *out, const char *number, char mark) {
    const char *at = number;
    char *to = out;
    bool in_brackets = skip(&at, "(");
    if (in_brackets || skip(&at, "-") || skip(&at, "\xe2\x88\x92")) *to++ = '-';
    else skip(&at, "+");
    bool has_sign = at != number;

    if (!is_digit(at[*at == mark]) || !copy_whole_part(&to, &at, mark)) return 0;
    if (*at == mark) {
        *to++ = '.';
        at++;
        copy_digits(&to, &at);
    }
    if (!copy_exponent(&to, &at) || (in_brackets && !skip(&at, ")"))) return 0;
    if (!has_sign && skip(&at, "-")) {
        memmove(out + 1, out, (size_t)(to++ - out));
        *out = '-';
    }
    return *at ? 0 : (size_t)(to - out);
}
