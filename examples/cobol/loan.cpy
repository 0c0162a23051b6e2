      *> One record of the loan file.
       01  LOAN.
           05  LOAN-ID         PIC X(8).
           05  LOAN-PRINCIPAL  PIC S9(9)V99 COMP-3.
           05  LOAN-PERCENT    PIC S99V999  COMP-3.
           05  LOAN-MONTHS     PIC S999     COMP-3.
