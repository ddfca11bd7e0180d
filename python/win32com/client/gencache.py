"""pywin32 generates classes from a type library here. The dynamic objects already know their types."""

from __future__ import annotations

from .dynamic import CDispatch, Dispatch


def EnsureDispatch(prog_id: str | CDispatch, bForDemand: int = 1) -> CDispatch:
    return Dispatch(prog_id)
