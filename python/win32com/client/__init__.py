"""Stands in for `win32com.client`: the ways to get a first object."""

from __future__ import annotations

from typing import Any

from pywintypes import com_error as com_error

from . import dynamic as dynamic
from . import gencache as gencache
from .dynamic import CDispatch as CDispatch
from .dynamic import Dispatch as Dispatch
from .remote import VARIANT as VARIANT
from .remote import Handle, connection, unknown_name_as_attribute_error

DispatchEx = Dispatch


def GetActiveObject(Class: str, clsctx: int | None = None) -> CDispatch:
    return CDispatch(Handle(connection().request("create", {"progId": Class, "running": True})))


def GetObject(Pathname: str | None = None, Class: str | None = None, clsctx: int | None = None) -> CDispatch:
    if (Pathname is None) == (Class is None):
        raise ValueError("GetObject takes either a Pathname or a Class")
    if Class is None:
        raise NotImplementedError("macrohost cannot get an object by its file; use Documents.Open")
    return GetActiveObject(Class)


def CastTo(ob: CDispatch, target: str, typelib: object = None) -> Any:
    return ob.QueryInterface(target)


class Constants:
    """Every enumeration's constants, such as `constants.catPaperA3`."""

    def __getattr__(self, name: str) -> Any:
        with unknown_name_as_attribute_error():
            return dynamic.from_json(connection().request("get", {"member": name}))


constants = Constants()
