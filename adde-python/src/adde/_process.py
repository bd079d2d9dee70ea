"""A Java process, which never outlives its owner, and the pipes to it."""

import os
import struct
import subprocess
import sys
import weakref
from collections.abc import Mapping, Sequence
from typing import IO, cast

from ._messages import Reply, Request

# As Java's `Pipe` writes them: the mark, whether the packet is a reply's last, and its length.
_MARK = b"\0\xffadde"
_HEADER = struct.Struct(">6s?H")

_NOISE_KEPT = 2000


class ProcessEndedError(RuntimeError):
    def __init__(self, message: str, said: str = "") -> None:
        super().__init__(f"{message}:\n{said}" if said else message)
        self.said = said


class Process:
    """It ends at `close`, when this object is collected, and when Python exits. If Python is killed, Java notices."""

    def __init__(self, command: Sequence[str], environment: Mapping[str, str]) -> None:
        # In a group of its own, Java is spared the terminal's Ctrl-C, which is Python's to handle.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        self._popen = subprocess.Popen(
            command,
            env=environment,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            start_new_session=True,
            creationflags=flags,
        )
        self._input = cast(IO[bytes], self._popen.stdin)
        self._output = cast(IO[bytes], self._popen.stdout)
        self._end = weakref.finalize(self, _end, self._popen, self._input, self._output)
        self._unread = bytearray()
        self._noise = bytearray()
        self._is_inherited = False
        _processes.add(self)

    def close(self) -> None:
        self._end()

    def send(self, request: Request) -> None:
        if self._is_inherited:
            raise ProcessEndedError("a search cannot go on in a process that was forked after it began")
        rest = memoryview(len(request.bytes).to_bytes(4) + request.bytes)
        try:
            while rest:
                rest = rest[self._input.write(rest) :]
        except OSError:
            pass  # Java has died, and `receive` will say how.

    def receive(self) -> Reply:
        content = bytearray()
        is_last = False
        while not is_last:
            while (start := self._unread.find(_MARK)) < 0:
                self._skip_noise(len(self._unread) - len(_MARK))
                self._read_more()
            self._skip_noise(start)
            while len(self._unread) < _HEADER.size:
                self._read_more()
            _, is_last, length = _HEADER.unpack_from(self._unread)
            end = _HEADER.size + length
            while len(self._unread) < end:
                self._read_more()
            content += self._unread[_HEADER.size : end]
            del self._unread[:end]
        return Reply(bytes(content))

    def disown(self) -> None:
        """In a fork's child: lets go of the parent's Java, which the child must neither end nor keep alive."""
        self._is_inherited = True
        self._end.detach()
        self._input.close()
        self._output.close()
        self._popen.poll()  # It finds no such child, and so will not warn of one that still runs.

    def _skip_noise(self, length: int) -> None:
        """What Java prints between packets is kept only to explain its death."""
        if length > 0:
            self._noise = (self._noise + self._unread[:length])[-_NOISE_KEPT:]
            del self._unread[:length]

    def _read_more(self) -> None:
        more = self._output.read(1 << 16)
        if not more:
            self.close()
            said = (self._noise + self._unread).decode(errors="replace").strip()
            raise ProcessEndedError(f"adde's Java process has ended with status {self._popen.returncode}", said)
        self._unread += more


def _end(popen: "subprocess.Popen[bytes]", *pipes: IO[bytes]) -> None:
    """Nothing is lost by killing it: a journal's rows reach the operating system as they are written."""
    popen.kill()
    for pipe in pipes:
        pipe.close()
    popen.wait()


def _disown_all() -> None:
    for process in list(_processes):
        process.disown()


_processes: "weakref.WeakSet[Process]" = weakref.WeakSet()
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_all)
