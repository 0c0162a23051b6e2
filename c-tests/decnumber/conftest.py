import pytest

from oracle.formats import NATIVE


@pytest.fixture(params=["decnumber", "decnumber-gcc" if NATIVE == "bid" else "decnumber-gcc-dpd"])
def flavour(request):
    """Version 3.68's interface, and that of the copy in GCC and GDB, in the encoding that gcc uses here."""
    return request.param
