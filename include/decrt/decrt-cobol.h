/* The entry points for COBOL programs and runtimes.
   Written by `make headers`: do not edit. */

#ifndef DECRT_COBOL_H
#define DECRT_COBOL_H

#include <stddef.h>
#include <stdint.h>

#define DECRT_VERSION "1.0.0"
#define DECRT_VERSION_MAJOR 1
#define DECRT_VERSION_MINOR 0
#define DECRT_VERSION_PATCH 0

#pragma GCC system_header

/** Usage: packed decimal. It has `digits / 2 + 1` bytes. */
#define DECRT_COMP_3 1

/** Usage: packed decimal with no place for a sign. It has `(digits + 1) / 2` bytes. */
#define DECRT_COMP_6 2

/** Usage: zoned decimal in ASCII, as GnuCOBOL has it: `p` to `y` are the negative digits. */
#define DECRT_DISPLAY 3

/** Usage: zoned decimal translated from EBCDIC, whose signed digits are `{`, `}` and `A` to `R`. */
#define DECRT_DISPLAY_OVERPUNCH 4

/** Usage: zoned decimal in EBCDIC. */
#define DECRT_DISPLAY_EBCDIC 5

/** Usage: big-endian binary of 1 to 16 bytes that receives no more than its digits. */
#define DECRT_COMP 6

/** Usage: as `DECRT_COMP`, but little-endian. */
#define DECRT_COMP_LITTLE_ENDIAN 7

/** Usage: little-endian binary of 1 to 16 bytes that receives all they can hold, up to 38 digits. */
#define DECRT_COMP_5_LITTLE_ENDIAN 8

/** Usage: as `DECRT_COMP_5_LITTLE_ENDIAN`, but big-endian. */
#define DECRT_COMP_5_BIG_ENDIAN 9

/** Usage: IEEE 754 decimal with a binary coefficient, as GnuCOBOL's `FLOAT-DECIMAL-16` and `-34` are. */
#define DECRT_BID_LITTLE_ENDIAN 10

/** Usage: IEEE 754 decimal with a binary coefficient, big-endian. */
#define DECRT_BID_BIG_ENDIAN 11

/** Usage: IEEE 754 decimal, densely packed, little-endian. */
#define DECRT_DPD_LITTLE_ENDIAN 12

/** Usage: IEEE 754 decimal, densely packed, big-endian, as a `DECFLOAT` from z/OS is. */
#define DECRT_DPD_BIG_ENDIAN 13

/** Usage: zoned decimal as Fujitsu has it: `@` to `I` are the positive digits, and `P` to `Y` the negative. */
#define DECRT_DISPLAY_FUJITSU 14

/** Usage: `COMP-1` or `COMP-2` in IEEE 754 binary, little-endian. Of the other members, only the size counts. */
#define DECRT_IEEE_LITTLE_ENDIAN 15

/** Usage: as `DECRT_IEEE_LITTLE_ENDIAN`, but big-endian. */
#define DECRT_IEEE_BIG_ENDIAN 16

/** Usage: as `DECRT_IEEE_BIG_ENDIAN`, but in IBM's hexadecimal floating point. */
#define DECRT_HEXADECIMAL 17

/** Usage: an amount as text, in ASCII or UTF-8. This usage and the next three need a whole `decrt_item`. */
#define DECRT_ALPHANUMERIC 200

/** Usage: an amount as text, in EBCDIC. */
#define DECRT_ALPHANUMERIC_EBCDIC 201

/** Usage: numeric-edited, in ASCII. */
#define DECRT_EDITED 202

/** Usage: numeric-edited, in EBCDIC. */
#define DECRT_EDITED_EBCDIC 203

/** Added to a usage: an item that is all spaces is read as zero. */
#define DECRT_BLANKS_AS_ZERO 256

/** Added to a usage: text may have an exponent, as in `1.5E3`. */
#define DECRT_EXPONENTS 512

/** Added to a usage: the edited item is `BLANK WHEN ZERO`. */
#define DECRT_BLANK_WHEN_ZERO 1024

/** Added to a usage: packed and zoned bytes that are no valid number are read as GnuCOBOL 3.2 reads them. */
#define DECRT_DIRTY_DATA 2048

/** Sign: there is no `S` in the picture. */
#define DECRT_UNSIGNED 100

/** Sign: where the usage has it. In zoned decimal that is `SIGN TRAILING`. */
#define DECRT_SIGNED 101

/** Sign: zoned decimal with `SIGN LEADING`. */
#define DECRT_LEADING 102

/** Sign: zoned decimal with `SIGN TRAILING SEPARATE`. */
#define DECRT_TRAILING_SEPARATE 103

/** Sign: zoned decimal with `SIGN LEADING SEPARATE`. */
#define DECRT_LEADING_SEPARATE 104

/** To the nearest; a tie goes to the even last digit. */
#define DECRT_NEAREST_EVEN 0

/** Toward zero, as without `ROUNDED`. */
#define DECRT_TRUNCATION 1

/** Toward positive infinity. */
#define DECRT_TOWARD_GREATER 2

/** Toward negative infinity. */
#define DECRT_TOWARD_LESSER 3

/** To the nearest; a tie goes away from zero, as with plain `ROUNDED`. */
#define DECRT_NEAREST_AWAY_FROM_ZERO 4

/** To the nearest; a tie goes toward zero. */
#define DECRT_NEAREST_TOWARD_ZERO 5

/** Away from zero. */
#define DECRT_AWAY_FROM_ZERO 6

/**
 * 05up: toward zero, unless that leaves a last digit of 0 or 5. Such a result can be rounded again to fewer digits,
 * in any mode, as if it were exact.
 */
#define DECRT_INTERMEDIATE 7

/** A result that needs rounding is a size error. */
#define DECRT_PROHIBITED 8

/** The result was stored. */
#define DECRT_OK 0

/** Size error: the rounded result does not fit the receiving item. */
#define DECRT_TOO_LARGE 1

/** Size error: a divisor is zero, or zero is raised to a negative power. */
#define DECRT_ZERO_DIVIDE 2

/** Size error: the result needs rounding, and the mode is `DECRT_PROHIBITED`. */
#define DECRT_INEXACT 3

/** Size error: a negative number's root or fractional power, zero to the power zero, or a function's bad argument. */
#define DECRT_UNDEFINED 4

/** Size error: a power's operand or result needs more than 34 significant digits, or text as an operand has over 38. */
#define DECRT_TOO_MANY_DIGITS 5

/** Size error: a statement's intermediate results are past the limits. */
#define DECRT_TOO_COMPLEX 6

/** The statuses from 1 to this one are COBOL's size error condition. */
#define DECRT_LAST_SIZE_ERROR 9

/** An operand holds something else in a digit's place. */
#define DECRT_BAD_DIGIT 10

/** An operand holds something else in its sign's place, or is unsigned and holds a minus. */
#define DECRT_BAD_SIGN 11

/** An operand is all spaces, in ASCII or in EBCDIC. */
#define DECRT_SPACES 12

/** An operand is an infinity or a NaN. */
#define DECRT_NOT_FINITE 13

/** The text is not an amount. */
#define DECRT_BAD_TEXT 14

/** The text has two signs, or a point or a comma out of place. */
#define DECRT_AMBIGUOUS 15

/** A description is out of range, or its members disagree. */
#define DECRT_BAD_DESCRIPTION 20

/** The rounding mode is none of the nine. */
#define DECRT_BAD_MODE 21

/** An argument is `OMITTED`: a null pointer. */
#define DECRT_OMITTED 22

/** The call did not come straight from GnuCOBOL 3.1 to 4.0, or an item was passed `BY VALUE`. */
#define DECRT_UNKNOWN_CALLER 23

/** GnuCOBOL does not tell for certain what an item holds, or a receiving item is a constant or a part of a number. */
#define DECRT_UNKNOWN_ITEM 24

/** The statement names more items than were passed, or fewer. */
#define DECRT_ITEM_COUNT 25

/** The heap is full. */
#define DECRT_NO_MEMORY 26

/** The statuses from this one up are syntax errors. The remainder of one by this number is the column, from 1. */
#define DECRT_FIRST_SYNTAX_ERROR 10000

/** A compiled statement, with the descriptions of its items. */
typedef struct decrt_statement decrt_statement;

/** Describes a numeric item. */
typedef struct decrt_field {
  /**
   * One of the usages, such as `DECRT_COMP_3`.
   */
  int usage;
  /**
   * One of the signs, such as `DECRT_SIGNED`.
   */
  int sign;
  /**
   * The nines in the picture, from 1 to 38. In floating point, 7, 16 or 34.
   */
  int digits;
  /**
   * The value is the digits over ten to this power, from -999 to 999: 2 for `9V99`, 4 for `PP99`, -3 for `9PPP`.
   * In floating point, 0.
   */
  int scale;
  /**
   * The item's length in bytes. It must agree with the rest.
   */
  int size;
} decrt_field;

/** Describes any item. Every entry point takes a pointer to its `field` in place of a plain `decrt_field`. */
typedef struct decrt_item {
  /**
   * Of text and of an edited item, only the usage and the size count.
   */
  struct decrt_field field;
  /**
   * As in `decrt_text`.
   */
  char point;
  /**
   * As in `decrt_text`. In the picture, `$` stands for it.
   */
  char currency[7];
  /**
   * The picture of an edited item, padded with spaces or NULs.
   */
  char picture[68];
} decrt_item;

/** Describes an item that holds an amount as text, with no NUL. */
typedef struct decrt_text {
  /**
   * The item's length in bytes.
   */
  int size;
  /**
   * The decimal point: a period or a comma. The other one groups digits.
   */
  char point;
  /**
   * The currency sign that may stand in the text, padded with spaces or NULs. If it is blank, none may.
   */
  char currency[7];
} decrt_text;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/** Stores `x + y`. */
int decrt_add(const void *x,
              const struct decrt_field *x_field,
              const void *y,
              const struct decrt_field *y_field,
              void *result,
              const struct decrt_field *result_field,
              int mode);

/** Stores `x - y`. */
int decrt_subtract(const void *x,
                   const struct decrt_field *x_field,
                   const void *y,
                   const struct decrt_field *y_field,
                   void *result,
                   const struct decrt_field *result_field,
                   int mode);

/** Stores `x * y`. */
int decrt_multiply(const void *x,
                   const struct decrt_field *x_field,
                   const void *y,
                   const struct decrt_field *y_field,
                   void *result,
                   const struct decrt_field *result_field,
                   int mode);

/** Stores `x / y`. */
int decrt_divide(const void *x,
                 const struct decrt_field *x_field,
                 const void *y,
                 const struct decrt_field *y_field,
                 void *result,
                 const struct decrt_field *result_field,
                 int mode);

/** Stores `FUNCTION REM (x, y)`, which has the sign of `x`. */
int decrt_remainder(const void *x,
                    const struct decrt_field *x_field,
                    const void *y,
                    const struct decrt_field *y_field,
                    void *result,
                    const struct decrt_field *result_field,
                    int mode);

/** Stores `x ** y`. The operands and the stored result can have up to 34 significant digits. */
int decrt_power(const void *x,
                const struct decrt_field *x_field,
                const void *y,
                const struct decrt_field *y_field,
                void *result,
                const struct decrt_field *result_field,
                int mode);

/** Stores `x`. An infinity or a NaN can move only to floating point. */
int decrt_move(const void *x,
               const struct decrt_field *x_field,
               void *result,
               const struct decrt_field *result_field,
               int mode);

/** Stores `x` rounded to `places` decimals: 2 for cents, -3 for thousands. */
int decrt_round(const void *x,
                const struct decrt_field *x_field,
                void *result,
                const struct decrt_field *result_field,
                int places,
                int mode);

/** Stores `x * y + z`. */
int decrt_multiply_add(const void *x,
                       const struct decrt_field *x_field,
                       const void *y,
                       const struct decrt_field *y_field,
                       const void *z,
                       const struct decrt_field *z_field,
                       void *result,
                       const struct decrt_field *result_field,
                       int mode);

/** Stores the square root of `x`. */
int decrt_square_root(const void *x,
                      const struct decrt_field *x_field,
                      void *result,
                      const struct decrt_field *result_field,
                      int mode);

/** Sets `order` to -1, 0 or 1 as `x` is less than, equal to or greater than `y`. */
int decrt_compare(const void *x,
                  const struct decrt_field *x_field,
                  const void *y,
                  const struct decrt_field *y_field,
                  int *order);

/**
 * Runs a statement such as `R ROUNDED = P * RATE / 1200` or `ADD A TO B` on the items that follow it, in the order in
 * which their names first appear.
 * Only a GnuCOBOL program can call it, since it asks the run time for their pictures.
 */
int decrt_compute(const char *text, void *item, ...);

/**
 * Compiles a statement for `count` items with these descriptions, in the order in which their names first appear. The
 * text ends after `size` bytes, or at a NUL. Neither it nor the descriptions are needed afterwards.
 */
int decrt_compile(const char *text,
                  const struct decrt_item *descriptions,
                  struct decrt_statement **compiled,
                  int size,
                  int count);

/** Runs a compiled statement on the items to which `items` points. Threads may share the statement. */
int decrt_run(const struct decrt_statement *compiled, void *const *items);

/** Frees a compiled statement. A null pointer is no error. */
int decrt_free(struct decrt_statement *compiled);

/** Fills in the description of an item. Only a GnuCOBOL program can call it, since it asks the run time. */
int decrt_describe(const void *item, void *description);

/**
 * Fills in a description of `description_size` bytes from an item's clauses, such as `S9(7)V99 COMP-3`. The text ends
 * after `size` bytes, or at a NUL.
 */
int decrt_describe_picture(const char *text, void *description, int size, int description_size);

/** Stores the amount in `text`, which is read as `NUMVAL` and `NUMVAL-C` read it. */
int decrt_from_text(const char *text,
                    const struct decrt_text *text_field,
                    void *result,
                    const struct decrt_field *result_field,
                    int mode);

/** Writes `x` with all of its decimals and no exponent, such as `-1234.50`, and fills the rest of `text` with spaces. */
int decrt_to_text(const void *x, const struct decrt_field *x_field, char *text, const struct decrt_text *text_field);

/** Writes what `status` means, cut or padded with spaces to `size` bytes. No message has more than 60. */
int decrt_message(char *text, int size, int status);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* DECRT_COBOL_H */

/** Usage: `COMP-5`, which is in the machine's own order. */
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define DECRT_COMP_5 8
#else
#define DECRT_COMP_5 9
#endif
