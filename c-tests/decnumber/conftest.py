import pytest

from oracle.formats import NATIVE

GCC_FLAVOUR = "gcc" if NATIVE == "bid" else "gcc-dpd"


@pytest.fixture(params=["decnumber", f"decnumber-{GCC_FLAVOUR}"])
def flavour(request):
    """Version 3.68's interface, and that of the copy in GCC and GDB, in the encoding that gcc uses here."""
    return request.param
