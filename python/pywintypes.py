"""Stands in for the module of pywin32 that has COM's error and time types."""

from __future__ import annotations

from datetime import datetime as datetime
from typing import Any


class com_error(Exception):
    """A failed call. `excepinfo[2]` has the cause in words, and `excepinfo[5]` its status code."""

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.hresult, self.strerror, self.excepinfo, self.argerror = (*args, None, None, None, None)[:4]


class error(Exception):
    """What pywin32 raises for Windows' own functions. Scripts catch it, but nothing here raises it."""


TimeType = datetime
