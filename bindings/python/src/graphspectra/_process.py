"""Runs the command line that the package carries."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

from ._messages import Message, ProgressLine, spell

DISTRIBUTION = Path(__file__).resolve().parent / "distribution"
OLDEST_JAVA = 17
BAD_INPUT = 2
SECONDS_TO_STOP = 10


def run(arguments: list[str], folder: Path, progress: bool | None, said: list[Message]) -> None:
    """Run a command in a folder, add its messages to ``said``, and raise if it fails."""
    other_lines = []
    line = ProgressLine(progress)
    process = subprocess.Popen(
        [*_launcher(), arguments[0], "--json-messages", *arguments[1:]],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    with process:
        try:
            for text in process.stdout or ():
                if not (text.startswith('{"kind"') and text.endswith("}\n")):
                    other_lines.append(text)
                elif (message := json.loads(text))["kind"] == "progress":
                    line.show(message["text"], message["done"], message["total"])
                else:
                    said.append(spell(message))
            process.wait()
        finally:
            _stop(process)
            line.erase()
    if process.returncode != 0:
        raise _failure(process.returncode, said, "".join(other_lines))


def _launcher() -> list[str]:
    java = _java()
    if os.name != "nt":
        return ["/bin/sh", str(DISTRIBUTION / "bin/graphspectra")]
    # Ending a batch file would leave its Java running.
    jars = [str(DISTRIBUTION / "lib/*"), os.environ.get("GRAPHSPECTRA_CLASSPATH")]
    options = [f"@{DISTRIBUTION / 'conf/jvm.options'}", *os.environ.get("JAVA_OPTS", "").split()]
    return [java, *options, "-cp", ";".join(filter(None, jars)), "io.github.graphspectra.cli.Main"]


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


def _failure(status: int, said: list[Message], other_output: str) -> Exception:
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
