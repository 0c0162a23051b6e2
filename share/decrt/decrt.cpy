      *> decrt: correctly rounded decimal arithmetic between fields.
      *> COPY it into WORKING-STORAGE, in fixed or in free format,
      *> ahead of your own descriptions.
      *>
      *> Each item is followed by its description, all BY REFERENCE.
      *> Modes and other numbers come last, BY VALUE.
      *>
      *>   decrt_move          x result          mode
      *>   decrt_round         x result          places mode
      *>   decrt_add           x y result        mode
      *>   decrt_subtract      x y result        mode
      *>   decrt_multiply      x y result        mode
      *>   decrt_multiply_add  x y z result      mode
      *>   decrt_divide        x y result        mode
      *>   decrt_remainder     x y result        mode
      *>   decrt_power         x y result        mode
      *>   decrt_square_root   x result          mode
      *>   decrt_from_text     text result       mode
      *>   decrt_to_text       x text
      *>   decrt_compare       x y DECRT-ORDER
      *>   decrt_message       DECRT-MESSAGE     length status

      *> Rounding modes. DECRT-INTERMEDIATE is 05up: its result can be
      *> rounded again to fewer digits as if it were exact.
       78  DECRT-NEAREST-EVEN             VALUE 0.
       78  DECRT-TRUNCATION               VALUE 1.
       78  DECRT-TOWARD-GREATER           VALUE 2.
       78  DECRT-TOWARD-LESSER            VALUE 3.
       78  DECRT-NEAREST-AWAY-FROM-ZERO   VALUE 4.
       78  DECRT-NEAREST-TOWARD-ZERO      VALUE 5.
       78  DECRT-AWAY-FROM-ZERO           VALUE 6.
       78  DECRT-INTERMEDIATE             VALUE 7.
       78  DECRT-PROHIBITED               VALUE 8.

      *> Statuses. Any but DECRT-OK leaves the result as it was.
       78  DECRT-OK                       VALUE 0.
       78  DECRT-TOO-LARGE                VALUE 1.
       78  DECRT-ZERO-DIVIDE              VALUE 2.
       78  DECRT-INEXACT                  VALUE 3.
       78  DECRT-UNDEFINED                VALUE 4.
       78  DECRT-TOO-MANY-DIGITS          VALUE 5.
       78  DECRT-LAST-SIZE-ERROR          VALUE 9.
       78  DECRT-BAD-DIGIT                VALUE 10.
       78  DECRT-BAD-SIGN                 VALUE 11.
       78  DECRT-SPACES                   VALUE 12.
       78  DECRT-NOT-FINITE               VALUE 13.
       78  DECRT-BAD-TEXT                 VALUE 14.
       78  DECRT-AMBIGUOUS                VALUE 15.
       78  DECRT-BAD-DESCRIPTION          VALUE 20.
       78  DECRT-BAD-MODE                 VALUE 21.
       78  DECRT-OMITTED                  VALUE 22.

       01  DECRT-STATUS USAGE BINARY-LONG VALUE DECRT-OK.
           88  DECRT-SIZE-ERROR VALUE 1 THRU DECRT-LAST-SIZE-ERROR.
       01  DECRT-MESSAGE PIC X(60) VALUE SPACES.
       01  DECRT-ORDER USAGE BINARY-LONG VALUE 0.
           88  DECRT-LESS    VALUE -1.
           88  DECRT-EQUAL   VALUE 0.
           88  DECRT-GREATER VALUE 1.

      *> Usages.
       78  DECRT-COMP-3                   VALUE 1.
       78  DECRT-COMP-6                   VALUE 2.
       78  DECRT-DISPLAY                  VALUE 3.
       78  DECRT-DISPLAY-OVERPUNCH        VALUE 4.
       78  DECRT-DISPLAY-EBCDIC           VALUE 5.
       78  DECRT-COMP                     VALUE 6.
       78  DECRT-COMP-LITTLE-ENDIAN       VALUE 7.
       78  DECRT-COMP-5                   VALUE 8.
       78  DECRT-COMP-5-BIG-ENDIAN        VALUE 9.
       78  DECRT-BID-LITTLE-ENDIAN        VALUE 10.
       78  DECRT-BID-BIG-ENDIAN           VALUE 11.
       78  DECRT-DPD-LITTLE-ENDIAN        VALUE 12.
       78  DECRT-DPD-BIG-ENDIAN           VALUE 13.

      *> Signs. Only DISPLAY usages take the last three.
       78  DECRT-UNSIGNED                 VALUE 100.
       78  DECRT-SIGNED                   VALUE 101.
       78  DECRT-LEADING                  VALUE 102.
       78  DECRT-TRAILING-SEPARATE        VALUE 103.
       78  DECRT-LEADING-SEPARATE         VALUE 104.

      *> The description of a numeric item. Fill this one in, or
      *> declare your own. PIC S9(7)V99 COMP-3 has 9 digits, scale 2
      *> and size 5; PIC 99PPP has 2 digits, scale -3 and size 2.
       01  DECRT-FIELD.
           05  DECRT-FIELD-USAGE    USAGE BINARY-LONG VALUE 0.
           05  DECRT-FIELD-SIGN     USAGE BINARY-LONG VALUE 0.
           05  DECRT-FIELD-DIGITS   USAGE BINARY-LONG VALUE 0.
           05  DECRT-FIELD-SCALE    USAGE BINARY-LONG VALUE 0.
           05  DECRT-FIELD-SIZE     USAGE BINARY-LONG VALUE 0.

      *> The description of an item that holds an amount as text.
       01  DECRT-TEXT.
           05  DECRT-TEXT-SIZE      USAGE BINARY-LONG VALUE 0.
           05  DECRT-TEXT-POINT     PIC X VALUE ".".
           05  DECRT-TEXT-CURRENCY  PIC X(7) VALUE "$".

      *> Descriptions of FLOAT-DECIMAL-16 and FLOAT-DECIMAL-34.
       01  DECRT-FLOAT-16 USAGE BINARY-LONG.
           05  FILLER VALUE DECRT-BID-LITTLE-ENDIAN.
           05  FILLER VALUE DECRT-SIGNED.
           05  FILLER VALUE 16.
           05  FILLER VALUE 0.
           05  FILLER VALUE 8.
       01  DECRT-FLOAT-34 USAGE BINARY-LONG.
           05  FILLER VALUE DECRT-BID-LITTLE-ENDIAN.
           05  FILLER VALUE DECRT-SIGNED.
           05  FILLER VALUE 34.
           05  FILLER VALUE 0.
           05  FILLER VALUE 16.

      *> Descriptions of DECFLOAT(16) and DECFLOAT(34) from z/OS.
       01  DECRT-DECFLOAT-16 USAGE BINARY-LONG.
           05  FILLER VALUE DECRT-DPD-BIG-ENDIAN.
           05  FILLER VALUE DECRT-SIGNED.
           05  FILLER VALUE 16.
           05  FILLER VALUE 0.
           05  FILLER VALUE 8.
       01  DECRT-DECFLOAT-34 USAGE BINARY-LONG.
           05  FILLER VALUE DECRT-DPD-BIG-ENDIAN.
           05  FILLER VALUE DECRT-SIGNED.
           05  FILLER VALUE 34.
           05  FILLER VALUE 0.
           05  FILLER VALUE 16.
