*> A static CALL of decrt, or with -D PEER the compiler's own statement. A time includes the loop.
IDENTIFICATION DIVISION.
PROGRAM-ID. benchmark.
DATA DIVISION.
WORKING-STORAGE SECTION.
COPY decrt.
78 HALF-UP VALUE DECRT-NEAREST-AWAY-FROM-ZERO.
78 RECORD-COUNT VALUE 8000.
01 SAMPLES.
   05 SAMPLE OCCURS RECORD-COUNT INDEXED BY I.
      10 AMOUNT        PIC S9(9)V99 COMP-3.
      10 RATE          PIC S9(3)V9(6) COMP-3.
      10 ZONED-AMOUNT  PIC S9(9)V99.
      10 ZONED-RATE    PIC S9(3)V9(6).
      10 LONG-AMOUNT   PIC S9(18)V9(13) COMP-3.
      10 LONG-RATE     PIC S9(3)V9(28) COMP-3.
      10 FLOAT-AMOUNT  FLOAT-DECIMAL-34.
      10 FLOAT-RATE    FLOAT-DECIMAL-34.
      10 FEE           PIC S9(5)V99 COMP-3.
      10 PERCENT       PIC S99V999 COMP-3.
      10 MONTHS        PIC S999 COMP-3.
      10 TYPED.
         15 EDITED     PIC $$$$,$$$,$$9.99CR.
         15 FILLER     PIC X VALUE SPACE.
01 RESULTS.
   05 OCCURS RECORD-COUNT.
      10 TOTAL         PIC S9(13)V99 COMP-3.
      10 ZONED-TOTAL   PIC S9(13)V99.
      10 LONG-TOTAL    PIC S9(21)V9(10) COMP-3.
      10 EDITED-TOTAL  PIC $$$$,$$$,$$9.99CR.
      10 IS-LESS       PIC X.
01 AMOUNT-D PIC X(20).
01 RATE-D PIC X(20).
01 TOTAL-D PIC X(20).
01 ZONED-AMOUNT-D PIC X(20).
01 ZONED-RATE-D PIC X(20).
01 ZONED-TOTAL-D PIC X(20).
01 LONG-AMOUNT-D PIC X(20).
01 LONG-RATE-D PIC X(20).
01 LONG-TOTAL-D PIC X(20).
01 FEE-D PIC X(20).
01 EDITED-TOTAL-D PIC X(96).
01 SIZE-CLASS PIC 9.
01 GOING BINARY-LONG.

PROCEDURE DIVISION.
    PERFORM MAKE-SAMPLE VARYING I FROM 1 BY 1 UNTIL I > RECORD-COUNT
>>IF PEER IS NOT DEFINED
    CALL "decrt_describe" USING AMOUNT (1) AMOUNT-D
    CALL "decrt_describe" USING RATE (1) RATE-D
    CALL "decrt_describe" USING TOTAL (1) TOTAL-D
    CALL "decrt_describe" USING ZONED-AMOUNT (1) ZONED-AMOUNT-D
    CALL "decrt_describe" USING ZONED-RATE (1) ZONED-RATE-D
    CALL "decrt_describe" USING ZONED-TOTAL (1) ZONED-TOTAL-D
    CALL "decrt_describe" USING LONG-AMOUNT (1) LONG-AMOUNT-D
    CALL "decrt_describe" USING LONG-RATE (1) LONG-RATE-D
    CALL "decrt_describe" USING LONG-TOTAL (1) LONG-TOTAL-D
    CALL "decrt_describe" USING FEE (1) FEE-D
    CALL "decrt_describe" USING EDITED-TOTAL (1) EDITED-TOTAL-D
>>END-IF
    MOVE LENGTH OF TYPED (1) TO DECRT-TEXT-SIZE
    COPY row REPLACING ==:NAME:== BY ==Z"compute.multiply"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = AMOUNT (I) * RATE (I)==
        ==:CALL:== BY =="decrt_compute" USING "A ROUNDED = B * C" TOTAL (I) AMOUNT (I) RATE (I)==.
    COPY row REPLACING ==:NAME:== BY ==Z"compute.interest"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = AMOUNT (I) * RATE (I) / 360 + FEE (I)==
        ==:CALL:== BY =="decrt_compute" USING "A ROUNDED = B * C / 360 + D" TOTAL (I) AMOUNT (I) RATE (I) FEE (I)==.
    COPY row REPLACING ==:NAME:== BY ==Z"compute.annuity"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED =
            AMOUNT (I) * PERCENT (I) / 1200 / (1 - (1 + PERCENT (I) / 1200) ** - MONTHS (I))==
        ==:CALL:== BY =="decrt_compute" USING "R ROUNDED = P * RATE / 1200 / (1 - (1 + RATE / 1200) ** - N)"
            TOTAL (I) AMOUNT (I) PERCENT (I) MONTHS (I)==.
    COPY row REPLACING ==:NAME:== BY ==Z"compute.zoned"==
        ==:NATIVE:== BY ==COMPUTE ZONED-TOTAL (I) ROUNDED = ZONED-AMOUNT (I) * ZONED-RATE (I)==
        ==:CALL:== BY =="decrt_compute" USING "A ROUNDED = B * C" ZONED-TOTAL (I) ZONED-AMOUNT (I) ZONED-RATE (I)==.
    *> GnuCOBOL takes a millisecond for each fractional power.
    COPY row REPLACING ==:NAME:== BY ==Z"compute.power"== ==RECORD-COUNT== BY ==100==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = FEE (I) ** RATE (I)==
        ==:CALL:== BY =="decrt_compute" USING "A ROUNDED = B ** C" TOTAL (I) FEE (I) RATE (I)==.
    COPY row REPLACING ==:NAME:== BY ==Z"compute.edited"==
        ==:NATIVE:== BY ==COMPUTE EDITED-TOTAL (I) ROUNDED = FEE (I) * RATE (I)==
        ==:CALL:== BY =="decrt_compute" USING "A ROUNDED = B * C" EDITED-TOTAL (I) FEE (I) RATE (I)==.
    COPY row REPLACING ==:NAME:== BY ==Z"compute.remainder"==
        ==:NATIVE:== BY ==DIVIDE AMOUNT (I) BY MONTHS (I) GIVING TOTAL (I) REMAINDER ZONED-TOTAL (I)==
        ==:CALL:== BY =="decrt_compute" USING "DIVIDE A BY B GIVING Q REMAINDER R"
            AMOUNT (I) MONTHS (I) TOTAL (I) ZONED-TOTAL (I)==.
    COPY row REPLACING ==:NAME:== BY ==Z"compute.add"==
        ==:NATIVE:== BY ==ADD AMOUNT (I) TO TOTAL (I)==
        ==:CALL:== BY =="decrt_compute" USING "ADD A TO B" AMOUNT (I) TOTAL (I)==.
    COPY row REPLACING ==:NAME:== BY ==Z"move.packed"==
        ==:NATIVE:== BY ==MOVE AMOUNT (I) TO TOTAL (I)==
        ==:CALL:== BY =="decrt_move" USING AMOUNT (I) AMOUNT-D TOTAL (I) TOTAL-D BY VALUE DECRT-TRUNCATION==.
    COPY row REPLACING ==:NAME:== BY ==Z"move.zoned"==
        ==:NATIVE:== BY ==MOVE ZONED-AMOUNT (I) TO ZONED-TOTAL (I)==
        ==:CALL:== BY =="decrt_move" USING ZONED-AMOUNT (I) ZONED-AMOUNT-D ZONED-TOTAL (I) ZONED-TOTAL-D
            BY VALUE DECRT-TRUNCATION==.
    COPY row REPLACING ==:NAME:== BY ==Z"move.pack"==
        ==:NATIVE:== BY ==MOVE ZONED-AMOUNT (I) TO TOTAL (I)==
        ==:CALL:== BY =="decrt_move" USING ZONED-AMOUNT (I) ZONED-AMOUNT-D TOTAL (I) TOTAL-D BY VALUE DECRT-TRUNCATION==.
    COPY row REPLACING ==:NAME:== BY ==Z"move.unpack"==
        ==:NATIVE:== BY ==MOVE AMOUNT (I) TO ZONED-TOTAL (I)==
        ==:CALL:== BY =="decrt_move" USING AMOUNT (I) AMOUNT-D ZONED-TOTAL (I) ZONED-TOTAL-D BY VALUE DECRT-TRUNCATION==.
    COPY row REPLACING ==:NAME:== BY ==Z"move.edited"==
        ==:NATIVE:== BY ==MOVE AMOUNT (I) TO EDITED-TOTAL (I)==
        ==:CALL:== BY =="decrt_move" USING AMOUNT (I) AMOUNT-D EDITED-TOTAL (I) EDITED-TOTAL-D BY VALUE DECRT-TRUNCATION==.
    COPY row REPLACING ==:NAME:== BY ==Z"compare.packed"==
        ==:NATIVE:== BY ==IF AMOUNT (I) < FEE (I) MOVE "Y" TO IS-LESS (I) END-IF==
        ==:CALL:== BY =="decrt_compare" USING AMOUNT (I) AMOUNT-D FEE (I) FEE-D DECRT-ORDER
            IF DECRT-LESS MOVE "Y" TO IS-LESS (I) END-IF==.
    COPY row REPLACING ==:NAME:== BY ==Z"multiply.packed"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = AMOUNT (I) * RATE (I)==
        ==:CALL:== BY =="decrt_multiply" USING AMOUNT (I) AMOUNT-D RATE (I) RATE-D TOTAL (I) TOTAL-D BY VALUE HALF-UP==.
    COPY row REPLACING ==:NAME:== BY ==Z"add.packed"==
        ==:NATIVE:== BY ==ADD AMOUNT (I) TO TOTAL (I)==
        ==:CALL:== BY =="decrt_add" USING TOTAL (I) TOTAL-D AMOUNT (I) AMOUNT-D TOTAL (I) TOTAL-D BY VALUE DECRT-TRUNCATION==.
    COPY row REPLACING ==:NAME:== BY ==Z"add.rounded"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = AMOUNT (I) + RATE (I)==
        ==:CALL:== BY =="decrt_add" USING AMOUNT (I) AMOUNT-D RATE (I) RATE-D TOTAL (I) TOTAL-D BY VALUE HALF-UP==.
    COPY row REPLACING ==:NAME:== BY ==Z"divide.packed"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = AMOUNT (I) / RATE (I)==
        ==:CALL:== BY =="decrt_divide" USING AMOUNT (I) AMOUNT-D RATE (I) RATE-D TOTAL (I) TOTAL-D BY VALUE HALF-UP==.
    COPY row REPLACING ==:NAME:== BY ==Z"power.packed"== ==RECORD-COUNT== BY ==100==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = FEE (I) ** RATE (I)==
        ==:CALL:== BY =="decrt_power" USING FEE (I) FEE-D RATE (I) RATE-D TOTAL (I) TOTAL-D BY VALUE HALF-UP==.
    COPY row REPLACING ==:NAME:== BY ==Z"multiply.zoned"==
        ==:NATIVE:== BY ==COMPUTE ZONED-TOTAL (I) ROUNDED = ZONED-AMOUNT (I) * ZONED-RATE (I)==
        ==:CALL:== BY =="decrt_multiply" USING ZONED-AMOUNT (I) ZONED-AMOUNT-D ZONED-RATE (I) ZONED-RATE-D
            ZONED-TOTAL (I) ZONED-TOTAL-D BY VALUE HALF-UP==.
    COPY row REPLACING ==:NAME:== BY ==Z"multiply.packed31"==
        ==:NATIVE:== BY ==COMPUTE LONG-TOTAL (I) ROUNDED = LONG-AMOUNT (I) * LONG-RATE (I)==
        ==:CALL:== BY =="decrt_multiply" USING LONG-AMOUNT (I) LONG-AMOUNT-D LONG-RATE (I) LONG-RATE-D
            LONG-TOTAL (I) LONG-TOTAL-D BY VALUE HALF-UP==.
    COPY row REPLACING ==:NAME:== BY ==Z"multiply.float34"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = FLOAT-AMOUNT (I) * FLOAT-RATE (I)==
        ==:CALL:== BY =="decrt_multiply" USING FLOAT-AMOUNT (I) DECRT-FLOAT-34 FLOAT-RATE (I) DECRT-FLOAT-34
            TOTAL (I) TOTAL-D BY VALUE HALF-UP==.
    COPY row REPLACING ==:NAME:== BY ==Z"numval.packed"==
        ==:NATIVE:== BY ==COMPUTE TOTAL (I) ROUNDED = FUNCTION NUMVAL-C (TYPED (I))==
        ==:CALL:== BY =="decrt_from_text" USING TYPED (I) DECRT-TEXT TOTAL (I) TOTAL-D BY VALUE HALF-UP==.
    STOP RUN.

*> Amounts of one to nine whole digits, a quarter of them negative, and rates from 0.01 to 2.
MAKE-SAMPLE.
    IF I = 1 COMPUTE SIZE-CLASS = FUNCTION RANDOM (1959) END-IF
    COMPUTE SIZE-CLASS = 1 + 9 * FUNCTION RANDOM
    COMPUTE LONG-AMOUNT (I) = FUNCTION RANDOM * 10 ** SIZE-CLASS
    IF FUNCTION RANDOM < 0.25 COMPUTE LONG-AMOUNT (I) = - LONG-AMOUNT (I) END-IF
    COMPUTE LONG-RATE (I) = 0.01 + 1.99 * FUNCTION RANDOM / 1.000001
    COMPUTE AMOUNT (I) = LONG-AMOUNT (I)
    MOVE AMOUNT (I) TO ZONED-AMOUNT (I) FLOAT-AMOUNT (I) EDITED (I)
    MOVE LONG-RATE (I) TO RATE (I) ZONED-RATE (I)
    MOVE RATE (I) TO FLOAT-RATE (I)
    COMPUTE FEE (I) = 500 * FUNCTION RANDOM
    COMPUTE PERCENT (I) = 1 + 14 * FUNCTION RANDOM
    COMPUTE MONTHS (I) = 12 + 349 * FUNCTION RANDOM.
