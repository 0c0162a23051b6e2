"""The judges of libdecrt-decimal. They are not in c-tests/decimal, since Python's own `decimal` has that name."""
