      *> Turns typed lines into packed loan records:
      *>     load-loans TEXT-FILE LOAN-FILE
      *> Each line is: name;principal;yearly percent;months
      *> Tabs, bars or commas may part the columns, as in CSV.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. load-loans.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
      *> Byte by byte: LINE SEQUENTIAL cuts a long line in silence.
           SELECT TEXT-FILE ASSIGN TO TEXT-PATH
               FILE STATUS IS IO-STATUS.
           SELECT LOAN-FILE ASSIGN TO LOAN-PATH
               FILE STATUS IS IO-STATUS.
       DATA DIVISION.
       FILE SECTION.
       FD  TEXT-FILE.
       01  TEXT-BYTE       PIC X.
       FD  LOAN-FILE.
       COPY loan.
       WORKING-STORAGE SECTION.
       COPY decrt.
       01  EXACTLY         PIC X(40)
           VALUE "AMOUNT ROUNDED MODE PROHIBITED = TYPED".
       01  TEXT-PATH       PIC X(4096).
       01  LOAN-PATH       PIC X(4096).
       01  IO-STATUS       PIC XX.
       01  LAST-BYTE       PIC X VALUE SPACE.
       01  TEXT-LINE       PIC X(1000) VALUE SPACES.
       01  LINE-LENGTH     BINARY-LONG VALUE 0.
       01  LINE-NUMBER     BINARY-LONG VALUE 1.
       01  SHOWN-NUMBER    PIC Z(9)9.
       01  PLACE           BINARY-LONG.
       01  DIGIT-COUNT     BINARY-LONG.
       01  SEPARATORS      PIC X(4) VALUE ";" & X"09" & "|,".
       01  SEPARATOR       PIC X.
       01  QUOTES-SEEN     BINARY-LONG.
      *> The fifth gathers all that follows the fourth.
       01  TYPED-COLUMNS.
           05  TYPED       PIC X(1000) OCCURS 5.
       01  COLUMN-NUMBER   PIC 9.
       01  COMMA-COUNT     BINARY-LONG.
       01  DECIMALS        PIC XXX.
       01  PAST-HEADING    PIC 9 VALUE 0.
       01  REJECTED        PIC 9 VALUE 0.

       PROCEDURE DIVISION.
           ACCEPT TEXT-PATH FROM ARGUMENT-VALUE
           ACCEPT LOAN-PATH FROM ARGUMENT-VALUE
           IF LOAN-PATH = SPACES OR LOAN-PATH = TEXT-PATH
               DISPLAY "usage: load-loans TEXT-FILE LOAN-FILE, "
                   "with two different files" UPON SYSERR
               STOP RUN RETURNING 1
           END-IF
           OPEN INPUT TEXT-FILE
           PERFORM CHECK-INPUT
           OPEN OUTPUT LOAN-FILE
           PERFORM CHECK-OUTPUT
           PERFORM UNTIL EXIT
               READ TEXT-FILE AT END EXIT PERFORM END-READ
               PERFORM CHECK-INPUT
               EVALUATE LAST-BYTE ALSO TEXT-BYTE
                   WHEN ANY ALSO X"00"
                       MOVE "a zero byte, as in UTF-16: save as UTF-8"
                           TO DECRT-MESSAGE
                       PERFORM REJECT-LINE
                       EXIT PERFORM
                   WHEN X"0D" ALSO X"0A"
                   WHEN SPACE ALSO SPACE
                       CONTINUE
                   WHEN ANY ALSO X"0D"
                   WHEN ANY ALSO X"0A"
                       PERFORM END-LINE
                   WHEN OTHER
                       ADD 1 TO LINE-LENGTH
                       IF LINE-LENGTH <= LENGTH OF TEXT-LINE
                           MOVE TEXT-BYTE TO TEXT-LINE (LINE-LENGTH:1)
                       END-IF
               END-EVALUATE
               MOVE TEXT-BYTE TO LAST-BYTE
           END-PERFORM
           IF TEXT-BYTE NOT = X"00" PERFORM END-LINE END-IF
           CLOSE TEXT-FILE LOAN-FILE
           PERFORM CHECK-OUTPUT
           IF PAST-HEADING = 0 AND REJECTED = 0
               DISPLAY "the file holds no loan" UPON SYSERR
               MOVE 1 TO REJECTED
           END-IF
           STOP RUN RETURNING REJECTED.

       CHECK-INPUT.
           IF IO-STATUS NOT = "00"
               DISPLAY "cannot read " FUNCTION TRIM (TEXT-PATH)
                   UPON SYSERR WITH NO ADVANCING
               PERFORM GIVE-UP
           END-IF.

       CHECK-OUTPUT.
           IF IO-STATUS NOT = "00"
               DISPLAY "cannot write " FUNCTION TRIM (LOAN-PATH)
                   UPON SYSERR WITH NO ADVANCING
               PERFORM GIVE-UP
           END-IF.

       GIVE-UP.
           DISPLAY ": file status " IO-STATUS UPON SYSERR
           CLOSE TEXT-FILE LOAN-FILE
           STOP RUN RETURNING 1.

      *> Empty rows are skipped, and so is a heading with no digit.
       END-LINE.
           INSPECT TEXT-LINE REPLACING ALL X"EFBBBF" BY SPACES
           PERFORM SPLIT-LINE
           EVALUATE TRUE
               WHEN LINE-LENGTH > LENGTH OF TEXT-LINE
                   MOVE "over 1000 bytes long" TO DECRT-MESSAGE
                   PERFORM REJECT-LINE
               WHEN TYPED-COLUMNS = SPACES
               WHEN DIGIT-COUNT = 0 AND PAST-HEADING = 0
                   CONTINUE
               WHEN OTHER
                   MOVE 1 TO PAST-HEADING
                   PERFORM LOAD-LINE
           END-EVALUATE
           INITIALIZE TEXT-LINE LINE-LENGTH
           ADD 1 TO LINE-NUMBER.

      *> The separator is the first of the four that the line holds.
       SPLIT-LINE.
           INITIALIZE TYPED-COLUMNS DIGIT-COUNT QUOTES-SEEN
           MOVE 0 TO PLACE
           PERFORM VARYING COLUMN-NUMBER FROM 1 BY 1
                   UNTIL COLUMN-NUMBER > 4 OR PLACE > 0
               MOVE SEPARATORS (COLUMN-NUMBER:1) TO SEPARATOR
               INSPECT TEXT-LINE TALLYING PLACE FOR ALL SEPARATOR
           END-PERFORM
           MOVE 1 TO COLUMN-NUMBER
           PERFORM VARYING PLACE FROM 1 BY 1
                   UNTIL PLACE > LINE-LENGTH OR LENGTH OF TEXT-LINE
               IF TEXT-LINE (PLACE:1) IS NUMERIC
                   ADD 1 TO DIGIT-COUNT
               END-IF
               EVALUATE TEXT-LINE (PLACE:1) ALSO
                       FUNCTION MOD (QUOTES-SEEN 2)
                   WHEN QUOTE ALSO ANY
                       ADD 1 TO QUOTES-SEEN
                   WHEN SEPARATOR ALSO 0
                       IF COLUMN-NUMBER < 5
                           ADD 1 TO COLUMN-NUMBER
                       END-IF
                   WHEN NOT X"09" ALSO ANY
                       MOVE TEXT-LINE (PLACE:1)
                           TO TYPED (COLUMN-NUMBER) (PLACE:1)
               END-EVALUATE
           END-PERFORM.

      *> PROHIBITED refuses a fraction of a cent, or of a month.
       LOAD-LINE.
           MOVE FUNCTION TRIM (TYPED (1)) TO TYPED (1) LOAN-ID
           INSPECT TYPED (3) REPLACING FIRST "% " BY SPACES
           CALL "decrt_compute" USING EXACTLY LOAN-PRINCIPAL TYPED (2)
               RETURNING DECRT-STATUS
           IF DECRT-STATUS = DECRT-OK
               CALL "decrt_compute" USING EXACTLY LOAN-PERCENT TYPED (3)
                   RETURNING DECRT-STATUS
           END-IF
           IF DECRT-STATUS = DECRT-OK
               CALL "decrt_compute" USING EXACTLY LOAN-MONTHS TYPED (4)
                   RETURNING DECRT-STATUS
           END-IF
           MOVE 0 TO COMMA-COUNT
           INSPECT TYPED (3) TALLYING COMMA-COUNT FOR ALL ","
           MOVE SPACES TO DECIMALS
           UNSTRING TYPED (2) DELIMITED BY "."
               INTO DECRT-MESSAGE DECIMALS
           EVALUATE TRUE
               WHEN TYPED (4) = SPACES OR TYPED (5) NOT = SPACES
                   MOVE "expected 4 columns: name;principal;percent;"
                       & "months" TO DECRT-MESSAGE
               WHEN LOAN-ID = SPACES OR LOAN-ID NOT = TYPED (1)
                   MOVE "expected a name of 1 to 8 bytes"
                       TO DECRT-MESSAGE
               WHEN COMMA-COUNT > 0
                   MOVE "write the percent with a point, not a comma"
                       TO DECRT-MESSAGE
               WHEN DECRT-STATUS NOT = DECRT-OK
                   CALL "decrt_message" USING DECRT-MESSAGE
                       BY VALUE LENGTH OF DECRT-MESSAGE DECRT-STATUS
               WHEN DECIMALS IS NUMERIC
                   MOVE "three digits after the principal's point may"
                       & " be thousands" TO DECRT-MESSAGE
               WHEN LOAN-PRINCIPAL <= 0 OR LOAN-PERCENT < 0
                   OR LOAN-MONTHS <= 0
                   MOVE "an amount is out of range" TO DECRT-MESSAGE
               WHEN OTHER
                   WRITE LOAN
                   PERFORM CHECK-OUTPUT
                   EXIT PARAGRAPH
           END-EVALUATE
           PERFORM REJECT-LINE.

       REJECT-LINE.
           MOVE LINE-NUMBER TO SHOWN-NUMBER
           DISPLAY "line " FUNCTION TRIM (SHOWN-NUMBER) ": "
               FUNCTION TRIM (TEXT-LINE) ": "
               FUNCTION TRIM (DECRT-MESSAGE) UPON SYSERR
           MOVE 1 TO REJECTED.
