"""Finds the command, runs it, and turns its messages into Python's."""

import atexit
import functools
import os
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

_BAD_INPUT = 2
# The command asks for 10 seconds to save a checkpoint.
_PATIENCE_SECONDS = 15
# Java refuses to start with two garbage collectors, so ours gives way to these.
_COLLECTOR = re.compile(r"\+Use(G1|Parallel|Z|Shenandoah|Epsilon)GC")


class GpnetError(RuntimeError):
    """gpnet could not do what was asked."""


class BadInputError(GpnetError, ValueError):
    """The data or an option is faulty."""


class GpnetWarning(UserWarning):
    """Something about the data or the fit that may change how the results are read."""


class Output(NamedTuple):
    text: str
    warnings: list[str]


@functools.cache
def _session_folder() -> str:
    folder = tempfile.mkdtemp(prefix="gpnet-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def new_folder() -> Path:
    """An empty folder that lasts until Python ends."""
    return Path(tempfile.mkdtemp(dir=_session_folder()))


def _launcher() -> list[str]:
    bundled = Path(__file__).parent / "runtime" / "bin" / "gpnet"
    chosen = os.environ.get("GPNET_COMMAND")
    found = chosen or (bundled if bundled.exists() else shutil.which("gpnet"))
    if found is None or not Path(found).is_file():
        raise GpnetError(
            f"GPNET_COMMAND is {chosen}, which is no file"
            if chosen
            else "gpnet's jars are missing: install the wheel that gp-release/build-packages makes,"
            " or set GPNET_COMMAND to the script gpnet of a checkout or an archive"
        )
    if os.name != "nt":
        # Installers do not keep the permission to execute a package's data.
        return ["/bin/sh", str(found)] if found == bundled else [str(found)]
    # gpnet.cmd would pass the arguments through cmd.exe.
    root = Path(found).resolve().parent.parent
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    options = os.environ.get("GPNET_JAVA_OPTIONS", "").split()
    if _COLLECTOR.search(" ".join([*options, os.environ.get("JAVA_TOOL_OPTIONS", "")])):
        options.append("-XX:-UseSerialGC")
    return [java, f"@{root / 'libexec' / 'jvm.options'}", *options, "-jar", str(root / "gpnet.jar")]


def execute(arguments: Sequence[str], inputs: Path, quiet: bool) -> Output:
    """Runs the command. Messages name the files in ``inputs`` without that folder."""
    notes: list[str] = []
    cautions: list[str] = []
    failure = None
    with tempfile.TemporaryFile() as out:
        try:
            process = subprocess.Popen(
                [*_launcher(), *arguments],
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
            )
        except OSError as error:
            raise GpnetError(f"cannot start gpnet, which needs Java 17: {error}") from None
        try:
            for raw in process.stderr or ():
                line = raw.rstrip("\n").replace(f"{inputs}{os.sep}", "")
                if line.startswith("gpnet: "):
                    failure = line.removeprefix("gpnet: ")
                elif line.startswith("Warning: "):
                    cautions.append(line.removeprefix("Warning: "))
                else:
                    notes.append(line)
                    if not quiet:
                        print(line, file=sys.stderr, flush=True)
            process.wait()
        finally:
            _stop(process)
        out.seek(0)
        text = out.read().decode("utf-8", "replace")
    if process.returncode != 0:
        warn(cautions)
        last_words = "\n".join([*notes[-5:], text]).strip()
        message = failure or f"gpnet ended with code {process.returncode}: {last_words}"
        raise (BadInputError if process.returncode == _BAD_INPUT else GpnetError)(message)
    return Output(text, cautions)


def _stop(process: "subprocess.Popen[str]") -> None:
    try:
        process.terminate()
        process.communicate(timeout=_PATIENCE_SECONDS)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()


def warn(messages: Sequence[str]) -> None:
    """Warns once of each, at the line that called the package."""
    level = 1
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    for message in dict.fromkeys(messages):
        warnings.warn(message, GpnetWarning, stacklevel=level)
