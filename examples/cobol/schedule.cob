      *> Prints the repayment schedule of each loan in a packed file:
      *>     schedule LOAN-FILE
       IDENTIFICATION DIVISION.
       PROGRAM-ID. schedule.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOAN-FILE ASSIGN TO LOAN-PATH
               FILE STATUS IS LOAN-STATUS.
       DATA DIVISION.
       FILE SECTION.
       FD  LOAN-FILE.
       COPY loan.
       WORKING-STORAGE SECTION.
       COPY decrt.
       01  LOAN-PATH       PIC X(4096).
       01  LOAN-STATUS     PIC XX.
       01  LOAN-COUNT      BINARY-LONG VALUE 0.
       01  SHOWN-COUNT     PIC Z(9)9.
       01  C-STDOUT        USAGE POINTER.
      *> In an item, since a static CALL would clash with C's prototype.
       01  C-FERROR        PIC X(6) VALUE "ferror".
       01  WRITE-ERROR     BINARY-LONG.
       01  MONTH           PIC 9999.
       01  BALANCE         PIC S9(9)V99 COMP-3.
       01  PAYMENT         PIC S9(9)V99 COMP-3.
       01  INTEREST        PIC S9(9)V99 COMP-3.
       01  DETAIL-LINE.
           05  SHOWN-MONTH     PIC Z(4)9.
           05  SHOWN-PAYMENT   PIC -(4),---,--9.99.
           05  SHOWN-INTEREST  PIC -(4),---,--9.99.
           05  SHOWN-BALANCE   PIC -(4),---,--9.99.

       PROCEDURE DIVISION.
           ACCEPT LOAN-PATH FROM ARGUMENT-VALUE
           OPEN INPUT LOAN-FILE
           IF LOAN-STATUS NOT = "00"
               DISPLAY "cannot open " QUOTE FUNCTION TRIM (LOAN-PATH)
                   QUOTE ": file status " LOAN-STATUS UPON SYSERR
               STOP RUN RETURNING 1
           END-IF
           PERFORM UNTIL EXIT
               MOVE HIGH-VALUES TO LOAN
               READ LOAN-FILE AT END EXIT PERFORM END-READ
               PERFORM CHECK-LOAN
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
           IF LOAN-COUNT = 0
               MOVE "the file holds no loan" TO DECRT-MESSAGE
               PERFORM GIVE-UP
           END-IF
           PERFORM CHECK-OUTPUT
           CLOSE LOAN-FILE
           STOP RUN.

      *> A short record has status 04, but in GnuCOBOL 3.2 only leaves
      *> the last byte as it was before the READ.
       CHECK-LOAN.
           ADD 1 TO LOAN-COUNT
           MOVE LOAN-COUNT TO SHOWN-COUNT
           MOVE SPACES TO DECRT-MESSAGE
           EVALUATE TRUE
               WHEN LOAN-STATUS (1:1) NOT = "0"
                   STRING "cannot read the file: file status "
                       LOAN-STATUS DELIMITED BY SIZE INTO DECRT-MESSAGE
               WHEN LOAN-STATUS NOT = "00"
                   OR LOAN (LENGTH OF LOAN:1) = HIGH-VALUE
                   STRING "the file was cut short in record "
                       FUNCTION TRIM (SHOWN-COUNT)
                       DELIMITED BY SIZE INTO DECRT-MESSAGE
               WHEN LOAN-PRINCIPAL NOT NUMERIC
                   OR LOAN-PERCENT NOT NUMERIC
                   OR LOAN-MONTHS NOT NUMERIC OR LOAN-MONTHS <= 0
                   OR LOAN-PRINCIPAL <= 0 OR LOAN-PERCENT < 0
                   STRING "record " FUNCTION TRIM (SHOWN-COUNT)
                       " is damaged, or load-loans did not write it"
                       DELIMITED BY SIZE INTO DECRT-MESSAGE
               WHEN OTHER
                   EXIT PARAGRAPH
           END-EVALUATE
           PERFORM GIVE-UP.

      *> DISPLAY reports no failure, but C's stream remembers one.
       CHECK-OUTPUT.
           CALL "CBL_GC_HOSTED" USING C-STDOUT "stdout"
           CALL C-FERROR USING BY VALUE C-STDOUT RETURNING WRITE-ERROR
           IF WRITE-ERROR NOT = 0
               MOVE "cannot write the schedule" TO DECRT-MESSAGE
               PERFORM GIVE-UP
           END-IF.

       EQUAL-PARTS.
           CALL "decrt_compute" USING
               "PAYMENT ROUNDED MODE TOWARD-GREATER = P / N"
               PAYMENT LOAN-PRINCIPAL LOAN-MONTHS
               RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS.

       ANNUITY.
           CALL "decrt_compute" USING
               "PAYMENT ROUNDED MODE TOWARD-GREATER = "
               & "P * RATE / 1200 / (1 - (1 + RATE / 1200) ** - N)"
               PAYMENT LOAN-PRINCIPAL LOAN-PERCENT LOAN-MONTHS
               RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS.

      *> The last payment is whatever clears the loan.
       ONE-MONTH.
           CALL "decrt_compute" USING
               "INTEREST ROUNDED MODE NEAREST-EVEN = B * RATE / 1200"
               INTEREST BALANCE LOAN-PERCENT RETURNING DECRT-STATUS
           PERFORM CHECK-STATUS
           CALL "decrt_compute" USING "B = B + INTEREST"
               BALANCE INTEREST RETURNING DECRT-STATUS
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
               DISPLAY LOAN-ID ": " UPON SYSERR WITH NO ADVANCING
               PERFORM GIVE-UP
           END-IF.

       GIVE-UP.
           DISPLAY FUNCTION TRIM (DECRT-MESSAGE) UPON SYSERR
           CLOSE LOAN-FILE
           STOP RUN RETURNING 1.
