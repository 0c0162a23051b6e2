*> The compiler's own statements, built with and without libdecrt-libcob. A time includes the loop.
IDENTIFICATION DIVISION.
PROGRAM-ID. benchmark.
DATA DIVISION.
WORKING-STORAGE SECTION.
78 RECORD-COUNT VALUE 40.
01 SAMPLES.
   05 SAMPLE OCCURS RECORD-COUNT INDEXED BY I.
      10 AMOUNT   PIC S9(7)V99 COMP-3.
      10 RATE     PIC SV9(6) COMP-3.
      10 YEARS    PIC S99V9(4) COMP-3.
      10 RATIO    PIC SV9(6) COMP-3.
      10 DAYS     PIC S9(5) COMP-3.
01 RESULTS.
   05 RESULT PIC S9(11)V9(8) COMP-3 OCCURS RECORD-COUNT.
01 GOING BINARY-LONG.

PROCEDURE DIVISION.
    COMPUTE RATE (1) = FUNCTION RANDOM (754)
    PERFORM VARYING I FROM 1 BY 1 UNTIL I > RECORD-COUNT
        COMPUTE AMOUNT (I) = 1 + FUNCTION RANDOM * 99999
        COMPUTE RATE (I) = 0.01 + FUNCTION RANDOM * 0.14
        COMPUTE YEARS (I) = FUNCTION RANDOM * 10
        COMPUTE RATIO (I) = FUNCTION RANDOM * 2 - 1
        COMPUTE DAYS (I) = 3650 + FUNCTION RANDOM * 7300
    END-PERFORM
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"power"==
        ==:VALUE:== BY ==AMOUNT (I) * (1 + RATE (I)) ** YEARS (I)==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"power.twelfth"==
        ==:VALUE:== BY ==(1 + RATE (I)) ** (1 / 12) - 1==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"power.discount"==
        ==:VALUE:== BY ==AMOUNT (I) * (1 + RATE (I) / 365) ** - DAYS (I)==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"power.compound"==
        ==:VALUE:== BY ==AMOUNT (I) * (1 + RATE (I) / 365) ** DAYS (I)==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"e"==
        ==:VALUE:== BY ==FUNCTION E * YEARS (I)==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"exp"==
        ==:VALUE:== BY ==FUNCTION EXP (YEARS (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"exp10"==
        ==:VALUE:== BY ==FUNCTION EXP10 (YEARS (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"log"==
        ==:VALUE:== BY ==FUNCTION LOG (AMOUNT (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"log10"==
        ==:VALUE:== BY ==FUNCTION LOG10 (AMOUNT (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"sin"==
        ==:VALUE:== BY ==FUNCTION SIN (YEARS (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"cos"==
        ==:VALUE:== BY ==FUNCTION COS (YEARS (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"tan"==
        ==:VALUE:== BY ==FUNCTION TAN (YEARS (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"asin"==
        ==:VALUE:== BY ==FUNCTION ASIN (RATIO (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"acos"==
        ==:VALUE:== BY ==FUNCTION ACOS (RATIO (I))==.
    COPY libcob-row REPLACING ==:NAME:== BY ==Z"atan"==
        ==:VALUE:== BY ==FUNCTION ATAN (YEARS (I))==.
    STOP RUN.
