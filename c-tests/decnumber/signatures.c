/* What each export takes and returns. The first letter is the returned value:
 *
 *     p  a pointer to an argument, or NULL    i  32 bits    s  a constant string    v  nothing
 *
 * The others are the arguments. A capital letter is an output.
 *
 *     n N  a decNumber          M  one that changes in place    c  a context            i  any integer
 *     f F  the fixed format     G  one that changes in place    r  a rounding           g  a sign
 *     w W  the next wider one   t T  text                       q  a condition's name   e  one in range, or a code
 *     b B  the format's BCD     k K  the format's packed form   E  an exponent          x  any one, or a code
 *     d D  a decNumber's BCD    z Z  packed, of any length      l  their length         y  a scale
 */
#include <stdlib.h>
#include <string.h>

#include "calls.h"

static const struct group {
    const char *types, *signature, *operations;
} groups[] = {
    {"decContext", "pci", "ClearStatus SetStatus SetStatusQuiet"},
    {"decContext", "pcr", "SetRounding"},
    {"decContext", "pcii", "RestoreStatus"},
    {"decContext", "pcq", "SetStatusFromString SetStatusFromStringQuiet"},
    {"decContext", "pc", "ZeroStatus"},
    {"decContext", "ic", "GetRounding GetStatus"},
    {"decContext", "ici", "SaveStatus TestStatus"},
    {"decContext", "iii", "TestSavedStatus"},
    {"decContext", "ii", "TestEndian"},
    {"decContext", "sc", "StatusToString"},

    {"decNumber", "pNnc",
     "Abs Exp Invert Ln Log10 LogB Minus NextMinus NextPlus Normalize Plus Reduce SquareRoot ToIntegralExact "
     "ToIntegralValue"},
    {"decNumber", "pNnnc",
     "Add And Compare CompareSignal CompareTotal CompareTotalMag Divide DivideInteger Max MaxMag Min MinMag Multiply "
     "NextToward Or Power Quantize Remainder RemainderNear Rescale Rotate ScaleB Shift Subtract Xor"},
    {"decNumber", "pNnnnc", "FMA"},
    {"decNumber", "pN", "Zero"},
    {"decNumber", "pM", "Trim"},
    {"decNumber", "pNn", "Copy CopyAbs CopyNegate"},
    {"decNumber", "pNnn", "CopySign SameQuantum"},
    {"decNumber", "pNi", "FromInt32 FromUInt32"},
    {"decNumber", "pNtc", "FromString"},
    {"decNumber", "pnT", "ToString ToEngString"},
    {"decNumber", "inc", "Class IsNormal IsSubnormal ToInt32 ToUInt32"},
    {"decNumber", "pnD", "GetBCD"},
    {"decNumber", "pMdl", "SetBCD"},
    {"decNumber", "si", "ClassToString"},
    {"decNumber decSingle decDouble decQuad", "s", "Version"},
    {"decPacked", "pZlEn", "FromNumber"},
    {"decPacked", "pzlyN", "ToNumber"},

#define STORAGE "decimal32 decimal64 decimal128 __dpd32 __dpd64 __dpd128"
#define FIXED "decSingle decDouble decQuad"
    {STORAGE, "pFnc", "FromNumber"},
    {STORAGE, "pfN", "ToNumber"},
    {STORAGE " " FIXED, "pFtc", "FromString"},
    {STORAGE " " FIXED, "pfT", "ToString ToEngString"},
    {STORAGE " " FIXED, "pFf", "Canonical Copy CopyAbs CopyNegate"},
    {STORAGE " " FIXED, "if",
     "Class Digits GetExponent IsCanonical IsFinite IsInfinite IsInteger IsLogical IsNaN IsNegative IsNormal "
     "IsPositive IsSignaling IsSignalling IsSigned IsSubnormal IsZero Radix"},
    {"_bid_to_dpd _dpd_to_bid", "vFf", "32 64 128"},

    {FIXED, "pFfc", "Abs Invert LogB Minus NextMinus NextPlus Plus Reduce ToIntegralExact"},
    {FIXED, "pFffc",
     "Add And Compare CompareSignal Divide DivideInteger Max MaxMag Min MinMag Multiply NextToward Or Quantize "
     "Remainder RemainderNear Rotate ScaleB Shift Subtract Xor"},
    {FIXED, "pFfffc", "FMA"},
    {FIXED, "pFfcr", "ToIntegralValue"},
    {FIXED, "pF", "Zero"},
    {FIXED, "pFff", "CompareTotal CompareTotalMag CopySign"},
    {FIXED, "iff", "SameQuantum"},
    {FIXED, "sf", "ClassString"},
    {FIXED, "pFi", "FromInt32 FromUInt32"},
    {FIXED, "ifcr", "ToInt32 ToInt32Exact ToUInt32 ToUInt32Exact"},
    {FIXED, "pFwc", "FromWider"},
    {FIXED, "pfW", "ToWider"},
    {FIXED, "pFebg", "FromBCD"},
    {FIXED, "pFek", "FromPacked"},
    {FIXED, "pFxk", "FromPackedChecked"},
    {FIXED, "pGbg", "SetCoefficient"},
    {FIXED, "pGcx", "SetExponent"},
    {FIXED, "ifB", "GetCoefficient"},
    {FIXED, "ifEB", "ToBCD"},
    {FIXED, "ifEK", "ToPacked"},
};

bool is_called_by_hand(const char *name) {
    static const char *const parts[] = {
        "Show", "host", "Default", "decDigits", "Int64", "Int128", "IsInt", "Prefix", "Ion", "_version",
    };
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        if (strstr(name, parts[i])) return true;
    return name[0] == 'B' || name[0] == 'D'; /* the tables */
}

static int format_bytes(const char *name) {
    static const char *const marks[] = {"Single", "Double", "Quad", "l32", "l64", "l128", "d32", "d64", "d128"};
    for (int i = 0; i < 9; i++)
        if (strstr(name, marks[i])) return 4 << i % 3;
    return 0;
}

/* Copies the next word of a list, and steps over it. */
static bool next_word(const char **list, char *word) {
    int length = 0;
    bool found = sscanf(*list, "%31s%n", word, &length) == 1;
    *list += length;
    return found;
}

const struct entry *entries(size_t *count) {
    static struct entry table[400];
    static size_t length;
    char type[32], operation[32];
    for (const struct group *group = groups, *end = length ? groups : (&groups)[1]; group < end; group++)
        for (const char *types = group->types; next_word(&types, type);)
            for (const char *operations = group->operations; next_word(&operations, operation);) {
                const struct symbol *symbol = find_symbol(type, operation);
                if (!symbol) continue;
                const char *name = symbol->name;
                table[length++] = (struct entry){symbol, name + strlen(type), group->signature, format_bytes(name)};
            }
    *count = length;
    return table;
}
