import pytest

from support import javas


@pytest.fixture(autouse=True)
def no_java_is_left():
    yield
    assert javas() == []
