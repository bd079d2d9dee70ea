"""The messages to and from Java, as its classes `Request` and `Reply` have them."""

import enum
import struct
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from ._numbers import Vector

_INTEGER = struct.Struct(">q")
_NUMBER = struct.Struct(">d")
_NUMBERS = np.dtype(">f8")


class Kind(enum.IntEnum):
    READY = 0
    POINTS = 1
    RESULT = 2
    PROGRESS = 3
    NOTICE = 4
    FORMULAS = 5
    REFUSED = 6
    FAILED = 7


class Request:
    def __init__(self) -> None:
        self.bytes = bytearray()

    def integer(self, value: int) -> Self:
        self.bytes += _INTEGER.pack(value)
        return self

    def number(self, value: float) -> Self:
        self.bytes += _NUMBER.pack(value)
        return self

    def numbers(self, values: ArrayLike) -> Self:
        array = np.asarray(values, _NUMBERS)
        self.bytes += _INTEGER.pack(array.size) + array.tobytes()
        return self

    def text(self, value: str) -> Self:
        encoded = value.encode(errors="replace")
        self.bytes += _INTEGER.pack(len(encoded)) + encoded
        return self


class Reply:
    """Its fields are read in order, after its kind."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        self._read = 0
        self.kind = self.integer()

    def from_start(self) -> "Reply":
        return Reply(self._content)

    def integer(self) -> int:
        return int.from_bytes(self._next(8), signed=True)

    def number(self) -> float:
        return float(_NUMBER.unpack(self._next(8))[0])

    def numbers(self) -> Vector:
        return np.frombuffer(self._next(8 * self.integer()), _NUMBERS).astype(np.float64)

    def text(self) -> str:
        return self._next(self.integer()).decode()

    def _next(self, length: int) -> bytes:
        self._read += length
        return self._content[self._read - length : self._read]
