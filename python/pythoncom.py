"""Stands in for the part of pywin32's `pythoncom` that clients of CATIA use."""

from __future__ import annotations

from pywintypes import com_error as com_error

error = ole_error = com_error

COINIT_MULTITHREADED = 0
COINIT_APARTMENTTHREADED = 2
CLSCTX_LOCAL_SERVER = 4
CLSCTX_SERVER = 21

VT_EMPTY, VT_NULL, VT_I2, VT_I4, VT_R4, VT_R8 = range(6)
VT_DATE, VT_BSTR, VT_DISPATCH = 7, 8, 9
VT_BOOL, VT_VARIANT = 11, 12
VT_ARRAY = 0x2000
VT_BYREF = 0x4000


class LeftOut:
    """An argument that is left out."""


Empty, Missing, ArgNotFound = LeftOut(), LeftOut(), LeftOut()
Nothing = None


def CoInitialize() -> None:
    """Any thread may make calls, so there is nothing to set up."""


def CoInitializeEx(flags: int) -> None:
    """Any thread may make calls, so there is nothing to set up."""


def CoUninitialize() -> None:
    """The server lasts as long as the process."""


def PumpWaitingMessages() -> int:
    """There are no windows, and so never a message that says to quit."""
    return 0
