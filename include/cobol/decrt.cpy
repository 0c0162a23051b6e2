      *> decrt: correctly rounded decimal arithmetic between items.
      *> COPY it into WORKING-STORAGE, in fixed or in free format,
      *> ahead of anything that uses its names.
      *>
      *>   decrt_compute       "R ROUNDED = X * Y / 3" R X Y
      *>   decrt_describe      x description
      *>
      *> In the rest, each item is followed by its description, all BY
      *> REFERENCE. Modes and other numbers come last, BY VALUE.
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
      *>
      *>   decrt_describe_picture  text description    length length
      *>   decrt_compile   text descriptions compiled  length count
      *>   decrt_run       compiled (BY VALUE) pointers
      *>   decrt_free                                  compiled

      *> Directives give the constants and a native binary usage, since
      *> no clause for either is in every dialect. They last for all the
      *> programs in a source file.
       >>IF DECRT-OK IS NOT DEFINED
       >>SET ADDSYN "BINARY-LONG" = "DECRT-INTEGER"

      *> Rounding modes. DECRT-INTERMEDIATE is 05up: its result can be
      *> rounded again to fewer digits as if it were exact.
       >>SET CONSTANT DECRT-NEAREST-EVEN            0
       >>SET CONSTANT DECRT-TRUNCATION              1
       >>SET CONSTANT DECRT-TOWARD-GREATER          2
       >>SET CONSTANT DECRT-TOWARD-LESSER           3
       >>SET CONSTANT DECRT-NEAREST-AWAY-FROM-ZERO  4
       >>SET CONSTANT DECRT-NEAREST-TOWARD-ZERO     5
       >>SET CONSTANT DECRT-AWAY-FROM-ZERO          6
       >>SET CONSTANT DECRT-INTERMEDIATE            7
       >>SET CONSTANT DECRT-PROHIBITED              8

      *> Statuses. Any but DECRT-OK leaves the result as it was.
       >>SET CONSTANT DECRT-OK                      0
       >>SET CONSTANT DECRT-TOO-LARGE               1
       >>SET CONSTANT DECRT-ZERO-DIVIDE             2
       >>SET CONSTANT DECRT-INEXACT                 3
       >>SET CONSTANT DECRT-UNDEFINED               4
       >>SET CONSTANT DECRT-TOO-MANY-DIGITS         5
       >>SET CONSTANT DECRT-TOO-COMPLEX             6
       >>SET CONSTANT DECRT-LAST-SIZE-ERROR         9
       >>SET CONSTANT DECRT-BAD-DIGIT               10
       >>SET CONSTANT DECRT-BAD-SIGN                11
       >>SET CONSTANT DECRT-SPACES                  12
       >>SET CONSTANT DECRT-NOT-FINITE              13
       >>SET CONSTANT DECRT-BAD-TEXT                14
       >>SET CONSTANT DECRT-AMBIGUOUS               15
       >>SET CONSTANT DECRT-BAD-DESCRIPTION         20
       >>SET CONSTANT DECRT-BAD-MODE                21
       >>SET CONSTANT DECRT-OMITTED                 22
       >>SET CONSTANT DECRT-UNKNOWN-CALLER          23
       >>SET CONSTANT DECRT-UNKNOWN-ITEM            24
       >>SET CONSTANT DECRT-ITEM-COUNT              25
       >>SET CONSTANT DECRT-NO-MEMORY               26
       >>SET CONSTANT DECRT-FIRST-SYNTAX-ERROR      10000

      *> Usages.
       >>SET CONSTANT DECRT-COMP-3                  1
       >>SET CONSTANT DECRT-COMP-6                  2
       >>SET CONSTANT DECRT-DISPLAY                 3
       >>SET CONSTANT DECRT-DISPLAY-OVERPUNCH       4
       >>SET CONSTANT DECRT-DISPLAY-EBCDIC          5
       >>SET CONSTANT DECRT-COMP                    6
       >>SET CONSTANT DECRT-COMP-LITTLE-ENDIAN      7
       >>SET CONSTANT DECRT-COMP-5-LITTLE-ENDIAN    8
       >>SET CONSTANT DECRT-COMP-5-BIG-ENDIAN       9
       >>SET CONSTANT DECRT-BID-LITTLE-ENDIAN       10
       >>SET CONSTANT DECRT-BID-BIG-ENDIAN          11
       >>SET CONSTANT DECRT-DPD-LITTLE-ENDIAN       12
       >>SET CONSTANT DECRT-DPD-BIG-ENDIAN          13
       >>SET CONSTANT DECRT-DISPLAY-FUJITSU         14
       >>SET CONSTANT DECRT-IEEE-LITTLE-ENDIAN      15
       >>SET CONSTANT DECRT-IEEE-BIG-ENDIAN         16
       >>SET CONSTANT DECRT-HEXADECIMAL             17
       >>SET CONSTANT DECRT-ALPHANUMERIC            200
       >>SET CONSTANT DECRT-ALPHANUMERIC-EBCDIC     201
       >>SET CONSTANT DECRT-EDITED                  202
       >>SET CONSTANT DECRT-EDITED-EBCDIC           203
      *> COMP-5 is in the order of the machine that this is made for.
       >>SET CONSTANT DECRT-COMP-5                  8

      *> Options, which are added to a usage.
       >>SET CONSTANT DECRT-BLANKS-AS-ZERO          256
       >>SET CONSTANT DECRT-EXPONENTS               512
       >>SET CONSTANT DECRT-BLANK-WHEN-ZERO         1024
       >>SET CONSTANT DECRT-DIRTY-DATA              2048

      *> Signs. Only DISPLAY usages take the last three.
       >>SET CONSTANT DECRT-UNSIGNED                100
       >>SET CONSTANT DECRT-SIGNED                  101
       >>SET CONSTANT DECRT-LEADING                 102
       >>SET CONSTANT DECRT-TRAILING-SEPARATE       103
       >>SET CONSTANT DECRT-LEADING-SEPARATE        104

      *> GnuCOBOL loses sight of those in the VALUE clauses of a program
      *> that declares just one constant of its own. This covers for it.
       REPLACE ALSO
           ==DECRT-NEAREST-EVEN== BY ==0==
           ==DECRT-TRUNCATION== BY ==1==
           ==DECRT-TOWARD-GREATER== BY ==2==
           ==DECRT-TOWARD-LESSER== BY ==3==
           ==DECRT-NEAREST-AWAY-FROM-ZERO== BY ==4==
           ==DECRT-NEAREST-TOWARD-ZERO== BY ==5==
           ==DECRT-AWAY-FROM-ZERO== BY ==6==
           ==DECRT-INTERMEDIATE== BY ==7==
           ==DECRT-PROHIBITED== BY ==8==
           ==DECRT-OK== BY ==0==
           ==DECRT-TOO-LARGE== BY ==1==
           ==DECRT-ZERO-DIVIDE== BY ==2==
           ==DECRT-INEXACT== BY ==3==
           ==DECRT-UNDEFINED== BY ==4==
           ==DECRT-TOO-MANY-DIGITS== BY ==5==
           ==DECRT-TOO-COMPLEX== BY ==6==
           ==DECRT-LAST-SIZE-ERROR== BY ==9==
           ==DECRT-BAD-DIGIT== BY ==10==
           ==DECRT-BAD-SIGN== BY ==11==
           ==DECRT-SPACES== BY ==12==
           ==DECRT-NOT-FINITE== BY ==13==
           ==DECRT-BAD-TEXT== BY ==14==
           ==DECRT-AMBIGUOUS== BY ==15==
           ==DECRT-BAD-DESCRIPTION== BY ==20==
           ==DECRT-BAD-MODE== BY ==21==
           ==DECRT-OMITTED== BY ==22==
           ==DECRT-UNKNOWN-CALLER== BY ==23==
           ==DECRT-UNKNOWN-ITEM== BY ==24==
           ==DECRT-ITEM-COUNT== BY ==25==
           ==DECRT-NO-MEMORY== BY ==26==
           ==DECRT-FIRST-SYNTAX-ERROR== BY ==10000==
           ==DECRT-COMP-3== BY ==1==
           ==DECRT-COMP-6== BY ==2==
           ==DECRT-DISPLAY== BY ==3==
           ==DECRT-DISPLAY-OVERPUNCH== BY ==4==
           ==DECRT-DISPLAY-EBCDIC== BY ==5==
           ==DECRT-COMP== BY ==6==
           ==DECRT-COMP-LITTLE-ENDIAN== BY ==7==
           ==DECRT-COMP-5-LITTLE-ENDIAN== BY ==8==
           ==DECRT-COMP-5-BIG-ENDIAN== BY ==9==
           ==DECRT-BID-LITTLE-ENDIAN== BY ==10==
           ==DECRT-BID-BIG-ENDIAN== BY ==11==
           ==DECRT-DPD-LITTLE-ENDIAN== BY ==12==
           ==DECRT-DPD-BIG-ENDIAN== BY ==13==
           ==DECRT-DISPLAY-FUJITSU== BY ==14==
           ==DECRT-IEEE-LITTLE-ENDIAN== BY ==15==
           ==DECRT-IEEE-BIG-ENDIAN== BY ==16==
           ==DECRT-HEXADECIMAL== BY ==17==
           ==DECRT-ALPHANUMERIC== BY ==200==
           ==DECRT-ALPHANUMERIC-EBCDIC== BY ==201==
           ==DECRT-EDITED== BY ==202==
           ==DECRT-EDITED-EBCDIC== BY ==203==
           ==DECRT-COMP-5== BY ==8==
           ==DECRT-BLANKS-AS-ZERO== BY ==256==
           ==DECRT-EXPONENTS== BY ==512==
           ==DECRT-BLANK-WHEN-ZERO== BY ==1024==
           ==DECRT-DIRTY-DATA== BY ==2048==
           ==DECRT-UNSIGNED== BY ==100==
           ==DECRT-SIGNED== BY ==101==
           ==DECRT-LEADING== BY ==102==
           ==DECRT-TRAILING-SEPARATE== BY ==103==
           ==DECRT-LEADING-SEPARATE== BY ==104==.
       >>END-IF

       01  DECRT-STATUS USAGE DECRT-INTEGER VALUE DECRT-OK.
           88  DECRT-SIZE-ERROR VALUE 1 THRU DECRT-LAST-SIZE-ERROR.
           88  DECRT-SYNTAX-ERROR
               VALUE DECRT-FIRST-SYNTAX-ERROR THRU 999999.
       01  DECRT-MESSAGE PIC X(60) VALUE SPACES.
       01  DECRT-ORDER USAGE DECRT-INTEGER VALUE 0.
           88  DECRT-LESS    VALUE -1.
           88  DECRT-EQUAL   VALUE 0.
           88  DECRT-GREATER VALUE 1.

      *> The description of a numeric item, for decrt_describe to fill
      *> in. Keep others in items of PIC X(20).
      *> PIC S9(7)V99 COMP-3 has 9 digits, scale 2
      *> and size 5; PIC 99PPP has 2 digits, scale -3 and size 2.
       01  DECRT-FIELD.
           05  DECRT-FIELD-USAGE    USAGE DECRT-INTEGER VALUE 0.
           05  DECRT-FIELD-SIGN     USAGE DECRT-INTEGER VALUE 0.
           05  DECRT-FIELD-DIGITS   USAGE DECRT-INTEGER VALUE 0.
           05  DECRT-FIELD-SCALE    USAGE DECRT-INTEGER VALUE 0.
           05  DECRT-FIELD-SIZE     USAGE DECRT-INTEGER VALUE 0.

      *> The description of any item, text and edited ones too. Keep
      *> others in items of PIC X(96).
       01  DECRT-ITEM.
           05  DECRT-ITEM-FIELD.
               10  DECRT-ITEM-USAGE  USAGE DECRT-INTEGER VALUE 0.
               10  DECRT-ITEM-SIGN   USAGE DECRT-INTEGER VALUE 0.
               10  DECRT-ITEM-DIGITS USAGE DECRT-INTEGER VALUE 0.
               10  DECRT-ITEM-SCALE  USAGE DECRT-INTEGER VALUE 0.
               10  DECRT-ITEM-SIZE   USAGE DECRT-INTEGER VALUE 0.
           05  DECRT-ITEM-POINT     PIC X VALUE ".".
           05  DECRT-ITEM-CURRENCY  PIC X(7) VALUE "$".
           05  DECRT-ITEM-PICTURE   PIC X(68) VALUE SPACES.

      *> The description of an item that holds an amount as text.
       01  DECRT-TEXT.
           05  DECRT-TEXT-SIZE      USAGE DECRT-INTEGER VALUE 0.
           05  DECRT-TEXT-POINT     PIC X VALUE ".".
           05  DECRT-TEXT-CURRENCY  PIC X(7) VALUE "$".

      *> Descriptions of FLOAT-DECIMAL-16 and FLOAT-DECIMAL-34.
       01  DECRT-FLOAT-16.
           05  FILLER DECRT-INTEGER VALUE DECRT-BID-LITTLE-ENDIAN.
           05  FILLER DECRT-INTEGER VALUE DECRT-SIGNED.
           05  FILLER DECRT-INTEGER VALUE 16.
           05  FILLER DECRT-INTEGER VALUE 0.
           05  FILLER DECRT-INTEGER VALUE 8.
       01  DECRT-FLOAT-34.
           05  FILLER DECRT-INTEGER VALUE DECRT-BID-LITTLE-ENDIAN.
           05  FILLER DECRT-INTEGER VALUE DECRT-SIGNED.
           05  FILLER DECRT-INTEGER VALUE 34.
           05  FILLER DECRT-INTEGER VALUE 0.
           05  FILLER DECRT-INTEGER VALUE 16.

      *> Descriptions of DECFLOAT(16) and DECFLOAT(34) from z/OS.
       01  DECRT-DECFLOAT-16.
           05  FILLER DECRT-INTEGER VALUE DECRT-DPD-BIG-ENDIAN.
           05  FILLER DECRT-INTEGER VALUE DECRT-SIGNED.
           05  FILLER DECRT-INTEGER VALUE 16.
           05  FILLER DECRT-INTEGER VALUE 0.
           05  FILLER DECRT-INTEGER VALUE 8.
       01  DECRT-DECFLOAT-34.
           05  FILLER DECRT-INTEGER VALUE DECRT-DPD-BIG-ENDIAN.
           05  FILLER DECRT-INTEGER VALUE DECRT-SIGNED.
           05  FILLER DECRT-INTEGER VALUE 34.
           05  FILLER DECRT-INTEGER VALUE 0.
           05  FILLER DECRT-INTEGER VALUE 16.
