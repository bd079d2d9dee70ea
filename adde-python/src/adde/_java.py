"""Finds a Java that can run adde, and starts it."""

import os
import re
import shlex
import shutil
import sys
from pathlib import Path

from ._process import Process, ProcessEndedError

_JARS = Path(__file__).resolve().parent / "jars"
_MAIN = "org.adde.python.internal.Bridge"

# Only on the algebra of a large problem does Java's optimising compiler win back the time that it takes.
_MOST_VARIABLES_FOR_THE_QUICK_COMPILER = 50

_INSTALL = """Install a Java runtime, 17 or later, and put it on the PATH or in JAVA_HOME. For example:
  conda:           conda install -c conda-forge openjdk
  Debian, Ubuntu:  sudo apt install default-jre-headless
  macOS:           brew install --cask temurin
  Windows:         winget install EclipseAdoptium.Temurin.21.JRE"""


def start_java(variables: int) -> Process:
    """Starts the first Java that works. To try one is quicker than to ask for its version."""
    if not _JARS.is_dir():
        raise RuntimeError(f"{_JARS} is missing; install adde with pip, which builds it")
    complaints = []
    home = os.environ.get("JAVA_HOME")
    if home and not shutil.which("java", path=Path(home, "bin")):
        complaints.append(f"JAVA_HOME is {home}, which has no bin/java.")
    for java in _installed(home):
        try:
            return _start([java, *_jvm_options(variables), "-cp", str(_JARS / "*"), _MAIN])
        except ProcessEndedError as error:
            too_old = "UnsupportedClassVersionError" in error.said
            complaints.append(f"{java} is too old." if too_old else f"{java} does not start adde: {error.said}")
        except OSError as error:
            complaints.append(f"{java} cannot be run: {error.strerror}.")
    raise RuntimeError(
        "\n".join(["adde needs Java 17 or later, and has found none that works.", *complaints, _INSTALL])
    )


def _installed(home: str | None) -> list[str]:
    # A notebook's kernel often runs in a conda environment that has not been activated.
    conda = [Path(sys.prefix, folder) for folder in ("lib/jvm/bin", "bin", "Library/lib/jvm/bin", "Library/bin")]
    paths: list[Path | None] = [Path(home, "bin")] if home else []
    found = (shutil.which("java", path=path) for path in [*paths, None, *conda])
    return list(dict.fromkeys(java for java in found if java))


def _start(command: list[str]) -> Process:
    process = Process(command, _environment())
    try:
        process.receive()
    except BaseException:
        process.close()
        raise
    return process


def _jvm_options(variables: int) -> list[str]:
    own = os.environ.get("ADDE_JAVA_OPTS", "")
    inherited = [os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")]
    # The serial collector starts fastest, but the JVM refuses two.
    collector = [] if re.search(r"-XX:\+Use\w+GC\b", " ".join([own, *inherited])) else ["-XX:+UseSerialGC"]
    compiler = ["-XX:TieredStopAtLevel=1"] if variables <= _MOST_VARIABLES_FOR_THE_QUICK_COMPILER else []
    return ["-XX:-UsePerfData", *collector, *compiler, *shlex.split(own, posix=os.name == "posix")]


def _environment() -> dict[str, str]:
    """In the C locale, Java cannot open a file whose name is not ASCII."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG") or "C"
    return {**os.environ, "LC_ALL": "C.UTF-8"} if locale in ("C", "POSIX") else dict(os.environ)
