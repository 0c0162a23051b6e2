      *> Prints the repayment schedule of each loan in a packed file:
      *>     schedule LOAN-FILE
       IDENTIFICATION DIVISION.
       PROGRAM-ID. schedule.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOAN-FILE ASSIGN TO LOAN-PATH.
       DATA DIVISION.
       FILE SECTION.
       FD  LOAN-FILE.
       COPY loan.
       WORKING-STORAGE SECTION.
       COPY decrt.
       COPY loan-fields.
       01  LOAN-PATH       PIC X(4096).
       01  MONTH           PIC 9999.
       01  BALANCE         PIC S9(9)V99 COMP-3.
       01  PAYMENT         PIC S9(9)V99 COMP-3.
       01  INTEREST        PIC S9(9)V99 COMP-3.
       01  ONE             USAGE FLOAT-DECIMAL-16.
       01  PERCENT-MONTHS  USAGE FLOAT-DECIMAL-16.
       01  RATE            USAGE FLOAT-DECIMAL-34.
       01  GROWTH          USAGE FLOAT-DECIMAL-34.
       01  WORK            USAGE FLOAT-DECIMAL-34.
       01  DETAIL-LINE.
           05  SHOWN-MONTH     PIC Z(4)9.
           05  SHOWN-PAYMENT   PIC -(4),---,--9.99.
           05  SHOWN-INTEREST  PIC -(4),---,--9.99.
           05  SHOWN-BALANCE   PIC -(4),---,--9.99.

       PROCEDURE DIVISION.
           MOVE 1 TO ONE
           MOVE 1200 TO PERCENT-MONTHS
           ACCEPT LOAN-PATH FROM ARGUMENT-VALUE
           OPEN INPUT LOAN-FILE
           PERFORM UNTIL EXIT
               READ LOAN-FILE AT END EXIT PERFORM END-READ
               DISPLAY LOAN-ID
               DISPLAY "month        payment       interest"
                   "        balance"
               IF LOAN-PERCENT = 0
                   PERFORM EQUAL-PARTS
               ELSE
                   PERFORM ANNUITY
               END-IF
               MOVE LOAN-PRINCIPAL TO BALANCE
               PERFORM ONE-MONTH VARYING MONTH FROM 1 BY 1
                   UNTIL MONTH > LOAN-MONTHS
           END-PERFORM
           CLOSE LOAN-FILE
           STOP RUN.

       EQUAL-PARTS.
           CALL "decrt_divide" USING LOAN-PRINCIPAL MONEY
               LOAN-MONTHS TERM PAYMENT MONEY
               BY VALUE DECRT-TOWARD-GREATER RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS.

      *> principal * rate * growth / (growth - 1), up to the next cent,
      *> where growth is (1 + rate) ** months.
       ANNUITY.
           CALL "decrt_divide" USING LOAN-PERCENT PERCENTAGE
               PERCENT-MONTHS DECRT-FLOAT-16 RATE DECRT-FLOAT-34
               BY VALUE DECRT-NEAREST-EVEN RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_add" USING ONE DECRT-FLOAT-16
               RATE DECRT-FLOAT-34 GROWTH DECRT-FLOAT-34
               BY VALUE DECRT-NEAREST-EVEN RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_power" USING GROWTH DECRT-FLOAT-34
               LOAN-MONTHS TERM GROWTH DECRT-FLOAT-34
               BY VALUE DECRT-NEAREST-EVEN RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_multiply" USING LOAN-PRINCIPAL MONEY
               RATE DECRT-FLOAT-34 WORK DECRT-FLOAT-34
               BY VALUE DECRT-NEAREST-EVEN RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_multiply" USING WORK DECRT-FLOAT-34
               GROWTH DECRT-FLOAT-34 WORK DECRT-FLOAT-34
               BY VALUE DECRT-NEAREST-EVEN RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_subtract" USING GROWTH DECRT-FLOAT-34
               ONE DECRT-FLOAT-16 GROWTH DECRT-FLOAT-34
               BY VALUE DECRT-NEAREST-EVEN RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_divide" USING WORK DECRT-FLOAT-34
               GROWTH DECRT-FLOAT-34 PAYMENT MONEY
               BY VALUE DECRT-TOWARD-GREATER RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS.

      *> The product is exact, so the interest is rounded only once.
      *> The last payment is whatever clears the loan.
       ONE-MONTH.
           CALL "decrt_multiply" USING BALANCE MONEY
               LOAN-PERCENT PERCENTAGE WORK DECRT-FLOAT-34
               BY VALUE DECRT-PROHIBITED RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_divide" USING WORK DECRT-FLOAT-34
               PERCENT-MONTHS DECRT-FLOAT-16 INTEREST MONEY
               BY VALUE DECRT-NEAREST-EVEN RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_add" USING BALANCE MONEY INTEREST MONEY
               BALANCE MONEY
               BY VALUE DECRT-PROHIBITED RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           IF MONTH = LOAN-MONTHS OR PAYMENT > BALANCE
               MOVE BALANCE TO PAYMENT
           END-IF
           SUBTRACT PAYMENT FROM BALANCE
           MOVE MONTH TO SHOWN-MONTH
           MOVE PAYMENT TO SHOWN-PAYMENT
           MOVE INTEREST TO SHOWN-INTEREST
           MOVE BALANCE TO SHOWN-BALANCE
           DISPLAY DETAIL-LINE.

       CHECK-STATUS.
           IF DECRT-STATUS NOT = DECRT-OK
               CALL "decrt_message" USING DECRT-MESSAGE
                   BY VALUE LENGTH OF DECRT-MESSAGE DECRT-STATUS
               DISPLAY LOAN-ID ": " FUNCTION TRIM (DECRT-MESSAGE)
                   UPON SYSERR
               STOP RUN RETURNING 1
           END-IF.
