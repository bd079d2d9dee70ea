"""Builds the package for pip (PEP 517): Maven makes the jars, and they are packed with the Python files.

It needs only the standard library, so an isolated build works without a package index.
"""

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import tarfile
import tomllib
import zipfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
WHEEL = "Wheel-Version: 1.0\nGenerator: adde\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
NEEDS = (
    "Building adde needs Maven and a JDK, 17 or later; a wheel needs neither. Install them with\n"
    "'conda install -c conda-forge maven openjdk' or 'apt install maven default-jdk-headless'."
)


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    name = f"adde-{_version()}"
    files = _package() | {f"{name}.dist-info/METADATA": _metadata(), f"{name}.dist-info/WHEEL": WHEEL.encode()}
    record = f"{name}.dist-info/RECORD"
    rows = [f"{path},sha256={_digest(content)},{len(content)}\n" for path, content in files.items()]
    files[record] = "".join([*rows, f"{record},,\n"]).encode()
    wheel = Path(wheel_directory, f"{name}-py3-none-any.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)  # Of a fixed date, so that the same sources give the same wheel.
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The Java sources lie outside this folder, so a source distribution holds the jars too."""
    name = f"adde-{_version()}"
    files = {f"src/{path}": content for path, content in _package().items()} | {"PKG-INFO": _metadata()}
    files |= {path: (HERE / path).read_bytes() for path in ("build_backend.py", "pom.xml", "pyproject.toml")}
    sdist = Path(sdist_directory, f"{name}.tar.gz")
    with tarfile.open(sdist, "w:gz") as archive:
        for path, content in files.items():
            entry = tarfile.TarInfo(f"{name}/{path}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return sdist.name


def _package() -> dict[str, bytes]:
    source = HERE / "src"
    files = {
        path.relative_to(source).as_posix(): path
        for path in source.glob("adde/**/*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    if not (HERE / "PKG-INFO").exists():
        files |= {f"adde/jars/{jar.name}": jar for jar in _build_jars()}
        files |= {f"adde/licenses/{path.name}": path for path in _licences()}
    return {name: path.read_bytes() for name, path in sorted(files.items())}


def _build_jars() -> list[Path]:
    if not (CHECKOUT / "pom.xml").exists():
        raise SystemExit(f"{HERE} must be built inside a checkout of adde, which holds the Java sources.")
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(f"mvn is not on the PATH. {NEEDS}")
    home = os.environ.get("JAVA_HOME")
    if shutil.which("javac", path=Path(home, "bin") if home else None) is None:
        raise SystemExit(f"javac is not {f'in JAVA_HOME, {home}' if home else 'on the PATH'}. {NEEDS}")
    command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "-pl", "adde-python", "-am", "package"]
    if subprocess.run(command, cwd=CHECKOUT, stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit(f"Maven has failed, as it says above. {NEEDS}")
    libraries = (HERE / "target/libraries.txt").read_text(encoding="utf-8").split(os.pathsep)
    return [HERE / "target/adde-python.jar", *map(Path, libraries)]


def _licences() -> list[Path]:
    texts = CHECKOUT / "adde-cli/src/dist/licenses"
    return [CHECKOUT / "LICENSE", HERE / "NOTICE", texts / "MIT.txt", texts / "BSD-3-Clause.txt"]


def _version() -> str:
    version = ElementTree.parse(HERE / "pom.xml").findtext("{*}parent/{*}version", "")
    return re.sub(r"-SNAPSHOT$", ".dev0", version)


def _metadata() -> bytes:
    project = tomllib.loads((HERE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    fields = [
        "Metadata-Version: 2.2",
        f"Name: {project['name']}",
        f"Version: {_version()}",
        f"Summary: {project['description']}",
        "License: Apache-2.0",
        f"Requires-Python: {project['requires-python']}",
        "Requires-External: java (>=17)",
        *(f"Requires-Dist: {requirement}" for requirement in project["dependencies"]),
    ]
    return "".join(f"{field}\n" for field in fields).encode()


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
