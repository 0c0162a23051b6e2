      *> Descriptions of the three pictures in a loan record: usage,
      *> sign, digits, scale and size.
       01  MONEY USAGE BINARY-LONG.
           05  FILLER VALUE DECRT-COMP-3.
           05  FILLER VALUE DECRT-SIGNED.
           05  FILLER VALUE 11.
           05  FILLER VALUE 2.
           05  FILLER VALUE LENGTH OF LOAN-PRINCIPAL.
       01  PERCENTAGE USAGE BINARY-LONG.
           05  FILLER VALUE DECRT-COMP-3.
           05  FILLER VALUE DECRT-SIGNED.
           05  FILLER VALUE 5.
           05  FILLER VALUE 3.
           05  FILLER VALUE LENGTH OF LOAN-PERCENT.
       01  TERM USAGE BINARY-LONG.
           05  FILLER VALUE DECRT-COMP-3.
           05  FILLER VALUE DECRT-SIGNED.
           05  FILLER VALUE 3.
           05  FILLER VALUE 0.
           05  FILLER VALUE LENGTH OF LOAN-MONTHS.
