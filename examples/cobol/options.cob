      * Prices call options by Black and Scholes. This is plain COBOL,
      * which spends nearly all its time in LOG, EXP and **.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. option-prices.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SPOT        PIC 999V99 VALUE 100.
       01  YIELD       PIC V9999 VALUE 0.0425.
       01  VOLATILITY  PIC V99 VALUE 0.2.
       01  STRIKE      PIC 999.
       01  MONTHS      PIC 99.
       01  DISCOUNTED  PIC 999V9(12).
       01  SPREAD      PIC 9V9(12).
       01  DEVIATIONS  PIC S99V9(12).
       01  T           PIC 9V9(12).
       01  CHANCE      PIC 9V9(12).
       01  HEDGE       PIC 9V9(12).
       01  PRICE       PIC ZZ9.99.

       PROCEDURE DIVISION.
           DISPLAY "strike months  price"
           PERFORM PRICE-OPTION
               VARYING STRIKE FROM 80 BY 2 UNTIL STRIKE > 120
               AFTER MONTHS FROM 1 BY 1 UNTIL MONTHS > 24
           STOP RUN.

       PRICE-OPTION.
           COMPUTE DISCOUNTED = STRIKE / (1 + YIELD) ** (MONTHS / 12)
           COMPUTE SPREAD = VOLATILITY * FUNCTION SQRT (MONTHS / 12)
           COMPUTE DEVIATIONS =
               FUNCTION LOG (SPOT / DISCOUNTED) / SPREAD + SPREAD / 2
           PERFORM NORMAL-DISTRIBUTION
           MOVE CHANCE TO HEDGE
           SUBTRACT SPREAD FROM DEVIATIONS
           PERFORM NORMAL-DISTRIBUTION
           COMPUTE PRICE ROUNDED = SPOT * HEDGE - DISCOUNTED * CHANCE
           DISPLAY "   " STRIKE "     " MONTHS " " PRICE.

      * The approximation of Zelen and Severo, good to seven decimals.
       NORMAL-DISTRIBUTION.
           COMPUTE T = 1 / (1 + 0.2316419 * FUNCTION ABS (DEVIATIONS))
           COMPUTE CHANCE = 0.398942280401
               * FUNCTION EXP (0 - DEVIATIONS * DEVIATIONS / 2)
               * T * (0.319381530 - T * (0.356563782 - T * (1.781477937
               - T * (1.821255978 - T * 1.330274429))))
           IF DEVIATIONS > 0
               COMPUTE CHANCE = 1 - CHANCE
           END-IF.
