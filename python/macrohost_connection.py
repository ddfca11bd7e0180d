"""The connection to `macrohost serve`, which the stand-ins for pywin32 share."""

from __future__ import annotations

import atexit
import json
import os
import subprocess
import sys
import threading
from collections import deque
from typing import IO, Any, Callable, cast

from pywintypes import com_error

E_FAIL = 0x80004005
DISP_E_EXCEPTION = 0x80020009
RPC_S_SERVER_UNAVAILABLE = 0x800706BA

# COM itself reports these, before any object is called.
CREATION_FAILURES = {0x800401F3: "Invalid class string", 0x800401E3: "Operation unavailable"}

Json = Any


def signed(hresult: int) -> int:
    """A status code as pywin32 gives it."""
    return hresult - (1 << 32) if hresult >= 1 << 31 else hresult


def failure(hresult: int, cause: str) -> com_error:
    """The error of a call that the server ran. As in CATIA, the details are in `excepinfo`."""
    details = (0, "macrohost", cause, None, 0, signed(hresult))
    if hresult in CREATION_FAILURES:
        return com_error(signed(hresult), CREATION_FAILURES[hresult], details, None)
    return com_error(signed(DISP_E_EXCEPTION), "Exception occurred.", details, None)


def unavailable(cause: str) -> com_error:
    return com_error(signed(RPC_S_SERVER_UNAVAILABLE), cause, None, None)


class Connection:
    """One server process. Threads take turns with it."""

    def __init__(self, encode: Callable[[Any], Json]) -> None:
        settings = os.environ.get("MACROHOST_SERVER")
        if settings is None:
            raise unavailable("Start Python with `macrohost python`, which says how to reach the server.")
        server = json.loads(settings)
        # In a session of its own, the server outlives a Ctrl-C that Python catches.
        self._process = subprocess.Popen(
            server["command"],
            cwd=server["cwd"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        self._requests = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)
        self._to_json = json.JSONEncoder(default=encode, allow_nan=False, separators=(",", ":")).encode
        self._from_json = json.JSONDecoder().raw_decode
        self._lock = threading.Lock()
        self._last_id = 0
        self._warnings: set[str] = set()
        self.owner = os.getpid()
        # The collector can drop an object in the middle of a request, so its release goes with the next one.
        self.dropped: deque[int] = deque()
        atexit.register(self.close)

    def request(self, method: str, params: dict[str, Json]) -> Json:
        with self._lock:
            self._last_id += 1
            text = f'{{"jsonrpc":"2.0","id":{self._last_id},"method":"{method}","params":{self._to_json(params)}}}\n'
            self._send(self._releases() + text if self.dropped else text)
            reply = self._reply_to(self._last_id)
        if "error" not in reply:
            return reply["result"]
        error = reply["error"]
        data = error.get("data", {})
        place = f" ({data['file']}, line {data['line']})" if "line" in data else ""
        raise failure(data.get("hresult", E_FAIL), error["message"] + place)

    def close(self) -> None:
        """Lets the server release what is left, and waits for its last files."""
        if self.owner != os.getpid() or self._requests.closed:
            return
        last_lines, _ = self._process.communicate()
        for line in last_lines.splitlines():
            self._show(json.loads(line))

    def _releases(self) -> str:
        handles = [self.dropped.popleft() for _ in range(len(self.dropped))]
        return f'{{"jsonrpc":"2.0","method":"release","params":{{"objects":{handles}}}}}\n'

    def _send(self, text: str) -> None:
        try:
            self._requests.write(text.encode())
            self._requests.flush()
        except (OSError, ValueError) as error:
            raise unavailable("The macrohost server has ended.") from error

    def _reply_to(self, wanted_id: int) -> Json:
        """Skips the replies to calls that Ctrl-C interrupted."""
        while True:
            line = self._replies.readline()
            if not line:
                raise unavailable("The macrohost server has ended. It says why on standard error.")
            message, _ = self._from_json(line.decode())
            if "id" not in message:
                self._show(message)
            elif message["id"] in (wanted_id, None):
                return message

    def _show(self, message: Json) -> None:
        params = message.get("params")
        if message.get("method") == "output":
            print(printable(params["text"]), file=sys.stderr if params["stream"] == "err" else sys.stdout)
        elif message.get("method") == "warning" and params["text"] not in self._warnings:
            self._warnings.add(params["text"])
            print(f"warning: {printable(params['text'])}", file=sys.stderr)


def printable(text: str) -> str:
    """Text from a document must not steer the terminal."""
    lines = text.replace("\r\n", "\n")
    return "".join(each if each.isprintable() or each in "\n\t\xa0" else ascii(each)[1:-1] for each in lines)
