"""What the tests share."""

import time

import psutil

BOX = [(-5, 5), (-5, 5)]


def bowl(x):
    """Its least value is 0, at (1, -2)."""
    return (x[0] - 1) ** 2 + (x[1] + 2) ** 2


class Recorded:
    """A function that remembers its calls."""

    def __init__(self, fun=bowl):
        self.fun = fun
        self.points = []
        self.values = []

    def __call__(self, x, *args):
        self.points.append(tuple(x))
        value = self.fun(x, *args)
        self.values.append(value)
        return value


def javas(pid=None):
    """The Java processes that a process has started, by default this one."""
    return [child for child in psutil.Process(pid).children(recursive=True) if child.name().startswith("java")]


def has_ended(process, seconds=20):
    """An orphan stays a zombie where nothing reaps it, as in some containers."""
    deadline = time.monotonic() + seconds
    try:
        while process.status() != psutil.STATUS_ZOMBIE:
            if time.monotonic() > deadline:
                process.kill()
                return False
            time.sleep(0.02)
    except psutil.NoSuchProcess:
        pass
    return True
