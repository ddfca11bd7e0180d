"""The server's objects and types, below the level of attributes. pywin32 calls such an object `_oleobj_`."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date, datetime, time
from numbers import Integral, Real
from typing import Any

from macrohost_connection import Connection, Json, signed
from pythoncom import LeftOut
from pywintypes import com_error

DISP_E_UNKNOWNNAME = signed(0x80020006)

_connection: Connection | None = None
_starting = threading.Lock()
_types: dict[str, TypeInfo] = {}


def connection() -> Connection:
    """Starts the server on first use. A forked process gets one of its own."""
    global _connection
    with _starting:
        if _connection is None or _connection.owner != os.getpid():
            _connection = Connection(to_json)
        return _connection


@contextmanager
def unknown_name_as_attribute_error() -> Iterator[None]:
    try:
        yield
    except com_error as error:
        if error.excepinfo and error.excepinfo[5] == DISP_E_UNKNOWNNAME:
            raise AttributeError(error.excepinfo[2]) from None
        raise


class VARIANT:
    """A value with a stated type. The server converts arguments by their declarations, so only the value counts."""

    def __init__(self, vt: int, value: Any) -> None:
        self.varianttype = vt
        self.value = value


class TypeInfo:
    def __init__(self, description: Json) -> None:
        self.name: str = description["typeName"]
        self.default_member: str | None = description["defaultMember"]
        self.members: dict[str, str] = description["members"]
        self.kinds = {name.lower(): kind for name, kind in self.members.items()}

    def GetDocumentation(self, member_id: int) -> tuple[str, None, int, None]:
        if member_id != -1:
            raise NotImplementedError("members have no ids here; -1 gives the interface's name")
        return (self.name, None, 0, None)


class Handle:
    """One hold on an object. Dropping it releases the object."""

    __slots__ = ("connection", "identity", "number", "type_name")

    def __init__(self, held: Json) -> None:
        self.connection = connection()
        self.number: int = held["object"]
        self.type_name: str = held["type"]
        self.identity: int = held["identity"]

    def __del__(self) -> None:
        self.connection.dropped.append(self.number)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Handle) and other.identity == self.identity

    def __hash__(self) -> int:
        return self.identity

    def GetTypeInfoCount(self) -> int:
        return 1

    def GetTypeInfo(self, index: int = 0) -> TypeInfo:
        info = _types.get(self.type_name)
        if info is None:
            info = _types[self.type_name] = TypeInfo(self.connection.request("describe", {"type": self.type_name}))
        return info


def with_records_tagged(value: Any) -> Any:
    """JSON would write a dict by itself, and the server would take its keys for tags."""
    if isinstance(value, (list, tuple)):
        return [with_records_tagged(item) for item in value]
    if isinstance(value, dict):
        return {"record": {str(key): with_records_tagged(item) for key, item in value.items()}}
    return value


def to_json(value: Any) -> Json:
    """For the values that JSON does not know."""
    handle = value if isinstance(value, Handle) else getattr(value, "_oleobj_", None)
    if isinstance(handle, Handle):
        return {"object": handle.number}
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, LeftOut):
        return {"empty": True}
    if isinstance(value, VARIANT):
        return with_records_tagged(value.value)
    if isinstance(value, date):
        moment = value if isinstance(value, datetime) else datetime.combine(value, time())
        return {"date": moment.astimezone().isoformat()}
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real) or hasattr(value, "as_integer_ratio"):
        return float(value)
    # A range or a NumPy array is a sequence too.
    if hasattr(value, "__getitem__") and hasattr(value, "__len__") and not isinstance(value, Mapping):
        return with_records_tagged(list(value))
    raise TypeError(f"a value of the type {type(value).__name__} cannot be passed to CATIA")
