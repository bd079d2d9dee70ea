"""The build backend, where it has no Maven to run."""

import runpy
from pathlib import Path

import pytest

BACKEND = runpy.run_path(str(Path(__file__).parents[1] / "build_backend.py"))


@pytest.mark.parametrize(("present", "message"), [("javac", "mvn is not on the PATH"), ("mvn", "javac is not on")])
def test_a_missing_tool_is_named(present, message, monkeypatch, tmp_path):
    for name in present, f"{present}.cmd":
        (tmp_path / name).touch(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("JAVA_HOME", raising=False)

    with pytest.raises(SystemExit, match=f"(?s){message}.*conda-forge maven openjdk"):
        BACKEND["build_wheel"](str(tmp_path))
