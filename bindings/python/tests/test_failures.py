import io
import os
import select
import signal as signals
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import graphspectra


def test_bad_input_is_spelled_with_arguments(places, random, scratch):
    maps = pd.DataFrame(random.normal(size=(60, 2)), places.index, ["a", "b"], dtype="Float64")
    maps.loc["Zürich", "b"] = pd.NA
    with pytest.raises(ValueError, match="^against.*Zürich.*`missing='drop-nodes'`") as error:
        graphspectra.compare(maps["a"], against=maps[["b"]], coordinates=places)
    assert "--" not in str(error.value) and str(scratch) not in str(error.value)


def test_a_bad_option_is_spelled_as_its_keyword(ring, signal):
    with pytest.raises(ValueError, match="`band_rule`.*octave"):
        graphspectra.analyze(ring, signal(1), band_rule="octaves")


@pytest.mark.parametrize(
    "arguments, message",
    [
        (lambda p: dict(maps=p[::-1], coordinates=p, given=np.ones(60)), "order is unknown"),
        (lambda p: dict(maps=p.reset_index(drop=True)[::-1], graph=np.eye(60)), "by number or by"),
        (lambda p: dict(maps=p.to_numpy().T, coordinates=p), "2 rows and no labels"),
        (lambda p: dict(maps=p.assign(z=pd.Timestamp(0)).z, coordinates=p), "not real numbers"),
        (lambda p: dict(maps=p.to_numpy() * 1j, coordinates=p), "maps: expected real numbers"),
        (lambda p: dict(maps=p.iloc[[0, 0]], coordinates=p), "Zürich has several rows"),
        (lambda p: dict(maps=p.x, against=p, coordinates=p, normalize_counts=True), "other totals"),
        (lambda p: dict(maps=p, coordinates=p, out="pairs.csv"), "unexpected keyword"),
    ],
)
def test_what_could_give_a_wrong_number_is_refused(places, arguments, message):
    with pytest.raises((TypeError, ValueError), match=message):
        graphspectra.compare(**arguments(places))


def test_a_missing_java_says_what_to_install(places, folder, monkeypatch):
    monkeypatch.setenv("JAVA_HOME", str(folder))
    with pytest.raises(RuntimeError, match="Java 17 or newer, and there is none.*apt install"):
        graphspectra.knn(places, 3)


def test_an_old_java_says_what_to_install(places, folder, monkeypatch):
    java = folder / "bin/java"
    java.parent.mkdir()
    java.write_text('#!/bin/sh\necho \'java version "1.8.0_392"\' >&2\n[ "$1" = -version ]\n')
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(folder))
    with pytest.raises(RuntimeError, match="is Java 8. Install"):
        graphspectra.knn(places, 3)


def test_another_platform_falls_back_and_says_so(ring, signal, monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-Dorg.bytedeco.javacpp.platform=linux-ppc64le")
    with pytest.warns(graphspectra.GraphSpectraWarning, match="Passing over backend openblas"):
        spectrum = graphspectra.analyze(ring, signal(2), solver="exact")
    assert any("ojalgo" in line for line in spectrum.summary)


def test_an_interrupt_during_progress_ends_java(ring, folder, monkeypatch):
    class InterruptedScreen(io.StringIO):
        def write(self, text):
            if text.startswith("Reading"):
                raise KeyboardInterrupt

    # Nothing is ever written to this pipe, so the command cannot end by itself.
    os.mkfifo(folder / "x.csv")
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(sys, "stderr", InterruptedScreen())
        graphspectra.analyze(ring, folder / "x.csv", progress=True)
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)


@pytest.mark.parametrize(
    "send, number",
    [(os.kill, signals.SIGTERM), (os.kill, signals.SIGKILL), (os.killpg, signals.SIGHUP)],
)
def test_a_signal_to_python_ends_java_and_leaves_no_files(folder, scratch, send, number):
    os.mkfifo(folder / "x.csv")
    script = (
        "import graphspectra, numpy, threading;"
        "threading.Thread(target=graphspectra.analyze, args=(1 - numpy.eye(3), 'x.csv')).start()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script],
        cwd=folder,
        env={**os.environ, "TMPDIR": str(scratch)},
        start_new_session=True,
        preexec_fn=lambda: signals.signal(signals.SIGHUP, signals.SIG_DFL),
    ) as python:
        # Opening the pipe waits until Java reads it, and it breaks once Java has ended.
        with open(folder / "x.csv", "w") as pipe:
            assert os.listdir(scratch)
            send(python.pid, number)
            broken = select.poll()
            broken.register(pipe, select.POLLERR)
            assert broken.poll(60_000)
    assert python.returncode == -number and not os.listdir(scratch)
