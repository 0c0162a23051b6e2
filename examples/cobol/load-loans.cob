      *> Turns typed lines into packed loan records:
      *>     load-loans TEXT-FILE LOAN-FILE
      *> Each line is: name;principal;yearly percent;months
       IDENTIFICATION DIVISION.
       PROGRAM-ID. load-loans.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TEXT-FILE ASSIGN TO TEXT-PATH LINE SEQUENTIAL.
           SELECT LOAN-FILE ASSIGN TO LOAN-PATH.
       DATA DIVISION.
       FILE SECTION.
       FD  TEXT-FILE.
       01  TEXT-LINE       PIC X(200).
       FD  LOAN-FILE.
       COPY loan.
       WORKING-STORAGE SECTION.
       COPY decrt.
       COPY loan-fields.
       01  TEXT-PATH       PIC X(4096).
       01  LOAN-PATH       PIC X(4096).
       01  TYPED-COLUMNS.
           05  TYPED       PIC X(200) OCCURS 3.
       01  ID-LENGTH       PIC 999.
       01  REJECTED        PIC 9 VALUE 0.

       PROCEDURE DIVISION.
           ACCEPT TEXT-PATH FROM ARGUMENT-VALUE
           ACCEPT LOAN-PATH FROM ARGUMENT-VALUE
           MOVE LENGTH OF TYPED (1) TO DECRT-TEXT-SIZE
           OPEN INPUT TEXT-FILE OUTPUT LOAN-FILE
           PERFORM UNTIL EXIT
               READ TEXT-FILE AT END EXIT PERFORM END-READ
               IF TEXT-LINE NOT = SPACES PERFORM LOAD-LINE END-IF
           END-PERFORM
           CLOSE TEXT-FILE LOAN-FILE
           STOP RUN RETURNING REJECTED.

      *> PROHIBITED refuses a fraction of a cent, or of a month.
       LOAD-LINE.
           MOVE SPACES TO TYPED-COLUMNS
           UNSTRING TEXT-LINE DELIMITED BY ";"
               INTO LOAN-ID COUNT IN ID-LENGTH
                   TYPED (1) TYPED (2) TYPED (3)
           CALL "decrt_from_text" USING TYPED (1) DECRT-TEXT
               LOAN-PRINCIPAL MONEY BY VALUE DECRT-PROHIBITED
               RETURNING DECRT-STATUS
           IF DECRT-STATUS = DECRT-OK
               CALL "decrt_from_text" USING TYPED (2) DECRT-TEXT
                   LOAN-PERCENT PERCENTAGE BY VALUE DECRT-PROHIBITED
                   RETURNING DECRT-STATUS
           END-IF
           IF DECRT-STATUS = DECRT-OK
               CALL "decrt_from_text" USING TYPED (3) DECRT-TEXT
                   LOAN-MONTHS TERM BY VALUE DECRT-PROHIBITED
                   RETURNING DECRT-STATUS
           END-IF
           EVALUATE TRUE
               WHEN LOAN-ID = SPACES OR ID-LENGTH > LENGTH OF LOAN-ID
                   MOVE "expected a name of 1 to 8 bytes, and then ;"
                       TO DECRT-MESSAGE
                   PERFORM REJECT-LINE
               WHEN DECRT-STATUS NOT = DECRT-OK
                   CALL "decrt_message" USING DECRT-MESSAGE
                       BY VALUE LENGTH OF DECRT-MESSAGE DECRT-STATUS
                   PERFORM REJECT-LINE
               WHEN LOAN-PRINCIPAL <= 0 OR LOAN-PERCENT < 0
                   OR LOAN-MONTHS <= 0
                   MOVE "an amount is out of range" TO DECRT-MESSAGE
                   PERFORM REJECT-LINE
               WHEN OTHER
                   WRITE LOAN
           END-EVALUATE.

       REJECT-LINE.
           DISPLAY FUNCTION TRIM (TEXT-LINE) ": "
               FUNCTION TRIM (DECRT-MESSAGE) UPON SYSERR
           MOVE 1 TO REJECTED.
