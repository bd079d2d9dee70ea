"""An `x` with integers among its floats."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._numbers import Vector


class Mixed(np.ndarray[Any, np.dtype[np.float64]]):
    """Floats to NumPy, while indexing and unpacking give the user's own numbers.

    Neither plain array would do: `range(x[0])` refuses a float, and `np.exp(x)` an array of objects.
    """

    # What NumPy derives from such an array has none, and holds plain floats.
    _own: NDArray[Any] | None = None

    def __getitem__(self, key: Any) -> Any:
        found = self.view(np.ndarray)[key]
        if self._own is None or self._own.shape != self.shape:
            return found
        own = self._own[key]
        if isinstance(found, np.ndarray):
            return mixed(found, own)
        return own if own is not None and float(own) == found else found  # The item may have been overwritten.

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False, /) -> Any:
        return array.view(np.ndarray)[()]

    def __reduce__(self) -> tuple[Any, ...]:
        return mixed, (np.array(self), self._own)

    def __copy__(self) -> Any:
        return self.copy()

    def __deepcopy__(self, memo: Any, /) -> Any:
        return self.copy()

    def __repr__(self) -> str:
        return repr(np.asarray(self))

    def copy(self, order: Any = "C") -> Any:
        return mixed(np.array(self, order=order), self._own)

    def tolist(self) -> Any:
        if self.ndim != 1:
            return super().tolist()
        return [item.item() if isinstance(item, np.generic) else item for item in self]


def mixed(floats: Vector, own: NDArray[Any] | None) -> Mixed:
    """`own` has the user's number for each float, or None."""
    array = floats.view(Mixed)
    array._own = own
    return array
