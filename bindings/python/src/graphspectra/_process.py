"""Runs the command line that the package carries."""

from __future__ import annotations

import contextlib
import json
import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any, Callable

from ._exchange import Operand
from ._images import Image
from ._messages import Message, ProgressLine

DISTRIBUTION = Path(__file__).resolve().parent / "distribution"
BRIDGE = "io.github.graphspectra.cli.exchange.Bridge"
OLDEST_JAVA = 17
BAD_INPUT = 2
SECONDS_TO_STOP = 10


def run(
    arguments: list[str],
    objects: list[Operand | Image],
    folder: Path,
    progress: bool | None,
    hear: Callable[[dict[str, Any]], None],
) -> tuple[int, str]:
    """Run a command in a folder, pass on its messages, and return its status and other output.

    Java starts before anything is written, as it removes the folder if a signal ends this process.
    """
    other_lines = []
    line = ProgressLine(progress)
    command = [arguments[0], "--json-messages", *arguments[1:]]
    process = subprocess.Popen(
        [*_launcher(), str(os.getpid()), os.path.abspath(folder), *command],
        cwd=folder,
        env={**os.environ, "GRAPHSPECTRA_MAIN": BRIDGE},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    with process:
        try:
            _hand_over(objects, folder, process)
            for text in process.stdout or ():
                if not (text.startswith('{"kind"') and text.endswith("}\n")):
                    other_lines.append(text)
                elif (message := json.loads(text))["kind"] == "progress":
                    line.show(message["text"], message["done"], message["total"])
                else:
                    hear(message)
            process.wait()
        finally:
            _stop(process)
            line.erase()
    return process.returncode, "".join(other_lines)


def _hand_over(
    objects: list[Operand | Image], folder: Path, process: subprocess.Popen[str]
) -> None:
    for item in objects:
        item.write(folder)
    # A Java that failed to start says why in its output.
    with contextlib.suppress(OSError), process.stdin or contextlib.nullcontext() as pipe:
        print(*(item.name for item in objects if isinstance(item, Operand)), file=pipe)


def _launcher() -> list[str]:
    java = _java()
    if os.name != "nt":
        return ["/bin/sh", str(DISTRIBUTION / "bin/graphspectra")]
    # Ending a batch file would leave its Java running.
    jars = [str(DISTRIBUTION / "lib/*"), os.environ.get("GRAPHSPECTRA_CLASSPATH")]
    options = [f"@{DISTRIBUTION / 'conf/jvm.options'}", *os.environ.get("JAVA_OPTS", "").split()]
    return [java, *options, "-cp", ";".join(filter(None, jars)), BRIDGE]


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise _needs_java(f"there is none in JAVA_HOME ({home})" if home else "none was found")
    return java


def _needs_java(found: str) -> RuntimeError:
    return RuntimeError(
        f"GraphSpectra needs Java {OLDEST_JAVA} or newer, and {found}. Install it, as with "
        "'apt install default-jre-headless' or 'conda install -c conda-forge openjdk', "
        "or set JAVA_HOME to it."
    )


def _stop(process: subprocess.Popen[str]) -> None:
    process.terminate()
    try:
        process.wait(SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def failure(status: int, said: list[Message], other_output: str) -> Exception:
    errors = [text for kind, text in said if kind == "error"]
    if errors and status == BAD_INPUT:
        return ValueError(errors[0])
    if errors:
        return RuntimeError(f"{errors[0]}\n{other_output}".strip())
    # Asking Java for its version takes time, so only a failed start does.
    answer = subprocess.run([_java(), "-version"], capture_output=True, errors="replace")
    version = re.search(r'version "(?:1\.)?(\d+)', answer.stderr)
    if version is None or int(version[1]) < OLDEST_JAVA:
        return _needs_java(f"{_java()} " + (f"is Java {version[1]}" if version else "does not run"))
    return RuntimeError(f"Java ended with status {status}.\n{other_output}".strip())
