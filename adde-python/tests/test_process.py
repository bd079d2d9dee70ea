"""Exceptions, signals and the life of the Java process."""

import contextlib
import dataclasses
import gc
import os
import shutil
import signal
import subprocess
import sys
import textwrap

import numpy as np
import pytest

import adde
from support import BOX, Recorded, bowl, has_ended, javas

posix = pytest.mark.skipif(os.name != "posix", reason="it needs fork, process groups or sh")


@dataclasses.dataclass(frozen=True)
class MeshError(Exception):
    cell: int


@pytest.mark.parametrize(("error", "workers"), [(StopIteration(), 1), (MeshError(7), 4), (KeyboardInterrupt(), 1)])
def test_an_exception_comes_back_as_itself_with_the_best_point(error, workers):
    def fail_late(x):
        if len(fun.points) > 25:
            raise error
        return bowl(x)

    fun = Recorded(fail_late)

    with pytest.raises(type(error)) as caught:
        adde.minimize(fun, BOX, algorithm="a-dde", seed=1, workers=workers)

    result = error.adde_result
    assert caught.value is error
    assert result.fun == bowl(result.x) == min(fun.values)
    assert result.nfev == len(fun.points)


def test_an_exception_of_a_formula_comes_back_too():
    fun = Recorded()
    constraint = adde.formula({"type": "ineq", "fun": lambda x: 1 / (len(fun.points) < 10)})

    with pytest.raises(ZeroDivisionError) as caught:
        adde.minimize(fun, BOX, constraints=constraint, seed=1)

    assert caught.value.adde_result.fun in fun.values


def test_the_death_of_java_is_an_error_with_the_best_point():
    def kill_java(intermediate_result):
        for java in javas():
            java.kill()

    with pytest.raises(RuntimeError, match="Java process has ended") as caught:
        adde.minimize(bowl, BOX, x0=[1, -2], callback=kill_java)

    assert caught.value.adde_result.fun == 0


@contextlib.contextmanager
def script(code):
    """Runs Python in a group of its own until it has printed a line, and then sees that its Java ends."""
    command = [sys.executable, "-c", "import os, time, adde\n" + textwrap.dedent(code)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, start_new_session=True) as python:
        try:
            assert python.stdout.readline() == "now\n"
            (java,) = javas(python.pid)
            yield python
            assert has_ended(java)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(python.pid, signal.SIGKILL)


@posix
def test_ctrl_c_to_the_whole_group_does_not_wait_for_the_workers():
    code = """
        import signal
        signal.signal(signal.SIGINT, signal.default_int_handler)  # A job in the background ignores it.

        def fun(x):
            if x[0] != 0.5:
                print("now", flush=True)
                time.sleep(600)
            return 3

        try:
            adde.minimize(fun, [(0, 1)], x0=[0.5], workers=4)
        except KeyboardInterrupt as error:
            print("best", error.adde_result.fun)
        """
    with script(code) as python:
        os.killpg(python.pid, signal.SIGINT)
        assert python.wait(20) == 0
        assert python.stdout.read().endswith("best 3.0\n")


@posix
def test_java_ends_when_python_is_killed_although_the_pipe_stays_open():
    code = """
        import ctypes
        search = adde.AskAndTell([(0, 1)])
        if ctypes.PyDLL(None).fork():  # As a C library forks: Python's hooks do not run.
            print("now", flush=True)
        time.sleep(600)
        """
    with script(code) as python:
        python.kill()


@posix
def test_a_fork_neither_ends_nor_disturbs_a_search():
    code = """
        search = adde.AskAndTell([(0, 1)], x0=[0.5])
        if os.fork() == 0:
            try:
                search.ask()
            except RuntimeError as error:
                raise SystemExit(0 if "forked" in str(error) else 1)
            raise SystemExit(1)
        assert os.wait()[1] == 0 and search.ask()[0].x[0] == 0.5
        print("now", flush=True)
        time.sleep(600)
        """
    with script(code) as python:
        python.terminate()


def test_an_abandoned_search_ends_its_java():
    search = adde.AskAndTell(BOX)
    search.ask()
    assert len(javas()) == 1

    del search
    gc.collect()

    assert javas() == []


def test_what_the_jvm_prints_does_not_reach_the_protocol(monkeypatch, capfd):
    def run():
        return adde.minimize(lambda x: x @ x, [(-1, 2)] * 200, algorithm="de", seed=1, max_evaluations=500)

    quiet = run()
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC -Xmn2m -XX:+PrintCompilation")
    monkeypatch.setenv("_JAVA_OPTIONS", "-verbose:class -Xlog:gc*")

    np.testing.assert_equal(run(), quiet)
    assert capfd.readouterr() == ("", "")


@pytest.fixture
def no_java(monkeypatch, tmp_path):
    """Hides every Java, and returns the one that there was."""
    java = shutil.which("java")
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(sys, "prefix", str(tmp_path / "conda"))
    return java


def test_a_missing_java_says_what_to_install(no_java, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))

    with pytest.raises(RuntimeError, match=r"(?s)needs Java 17.*JAVA_HOME is .* no bin/java.*conda-forge openjdk"):
        adde.minimize(bowl, BOX)


@posix
def test_an_old_java_is_named_and_passed_over_for_that_of_conda(no_java, tmp_path):
    old = tmp_path / "java"
    old.write_text("#!/bin/sh\necho 'java.lang.UnsupportedClassVersionError: class file version 61.0' >&2; exit 1\n")
    old.chmod(0o755)
    with pytest.raises(RuntimeError, match=r"java is too old\.\nInstall"):
        adde.minimize(bowl, BOX)

    (tmp_path / "conda/lib/jvm/bin").mkdir(parents=True)
    (tmp_path / "conda/lib/jvm/bin/java").symlink_to(no_java)

    assert adde.minimize(bowl, BOX, max_evaluations=1).success
