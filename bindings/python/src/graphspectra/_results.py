"""What the calls return."""

from __future__ import annotations

import html
import io
import os
import re
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from . import _plots
from ._annotation import Annotation
from ._call import Call
from ._labels import Originals
from ._messages import Message, in_notebook, raise_warnings

WITH_REPORT = ("survey", "compare", "explain", "analyze", "lags")
UNIT = re.compile(r"^Method: .* wavelengths? of \S+(?: to \S+)?(?: (.+))?$", re.MULTILINE)


class Run:
    """A finished call, with its messages and its output files."""

    def __init__(self, command: str, arguments: dict[str, Any], *outputs: str) -> None:
        arguments = {**arguments, **arguments["options"]}
        del arguments["options"]
        report = arguments.pop("report", None)
        if report is not None and not Path(report).parent.is_dir():
            raise FileNotFoundError(f"report: there is no folder {Path(report).parent}")
        wanted = ["out", *outputs]
        optional = ("local", "by_sample", "by_predictor", "standard_errors")
        wanted += [name for name in optional if arguments.pop(name, False)]
        if report is not None or (command in WITH_REPORT and in_notebook()):
            wanted.append("report")
        self.call = Call(command, arguments)
        self.messages: list[Message] = []
        try:
            self.files = self.call.run(wanted, self.messages)
        finally:
            raise_warnings(self.messages)
        if report is not None:
            Path(report).write_bytes(self.report())

    def table(self, output: str, **labels: Originals) -> pd.DataFrame:
        """Parse an output, of which these columns hold labels."""
        frame = pd.read_csv(
            io.BytesIO(self.files[output]),
            dtype=dict.fromkeys(labels, str),
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
        )
        filled = [(name, them) for name, them in labels.items() if frame[name].notna().any()]
        return frame.assign(**{name: them.restore(frame[name]) for name, them in filled})

    def report(self) -> bytes:
        if self.call.command not in WITH_REPORT:
            raise ValueError(f"Only {', '.join(WITH_REPORT)} have a report")
        if "report" not in self.files:
            again = self.call.run(["out", "report"], [])
            if again["out"] != self.files["out"]:
                raise RuntimeError("The data have changed since this result. Make the call again")
            self.files["report"] = again["report"]
        return self.files["report"]


class Result:
    """The words and the report that go with a result's numbers."""

    _run: Run

    @property
    def summary(self) -> list[str]:
        """What was read, how it was analysed, and what the tests assume."""
        return self._said("summary")

    @property
    def findings(self) -> list[str]:
        """The result in plain sentences."""
        return self._said("finding")

    @property
    def doubts(self) -> list[str]:
        """The reasons to distrust the findings."""
        return self._said("doubt")

    def write_report(self, path: str | os.PathLike[str]) -> None:
        """Write the report as one HTML file.

        Unless the call was in a notebook or had ``report``, this runs the analysis again.
        """
        Path(path).write_bytes(self._run.report())

    def _said(self, kind: str) -> list[str]:
        return [message.text for message in self._run.messages if message.kind == kind]

    def _words(self) -> str:
        lines = self.findings or self.summary
        return "\n".join(lines + [f"Doubt: {doubt}" for doubt in self.doubts])

    def _frame_of_report(self) -> str:
        page = html.escape(self._run.report().decode())
        return f'<iframe title="Report" srcdoc="{page}" width="100%" height="720"></iframe>'


class Tables(Result):
    """A result of several tables, which prints as its findings."""

    def __init__(self, run: Run) -> None:
        self._run = run

    def __repr__(self) -> str:
        return self._words()

    def _repr_html_(self) -> str:
        return self._frame_of_report()

    def _unit(self) -> str:
        found = UNIT.search("\n".join(self.summary))
        return (found[1] or "") if found else ""

    def _record(self, **tables: pd.DataFrame | None) -> dict[str, Any]:
        return {**tables, "findings": self.findings, "doubts": self.doubts, "summary": self.summary}


class Comparison(Tables):
    """The result of :func:`compare`. It prints as its findings."""

    @cached_property
    def pairs(self) -> pd.DataFrame:
        """A row for each pair of maps, the strongest evidence first."""
        return self._table("out")

    @cached_property
    def scales(self) -> pd.DataFrame:
        """A row for each pair and scale, with its correlation and test."""
        return self._table("by_scale")

    @cached_property
    def local(self) -> pd.DataFrame | None:
        """The correlation around each node at each scale, if ``local=True`` was given."""
        if "local" not in self._run.files:
            return None
        return self._table("local", node=self._run.call.nodes())

    @cached_property
    def by_sample(self) -> pd.DataFrame | None:
        """Each sample's own correlations, if ``by_sample=True``. Those overall have no scale."""
        if "by_sample" not in self._run.files:
            return None
        as_text = dict.fromkeys(("sample", "subject", "group"), Originals([]))
        return self._table("by_sample", **as_text)

    def plot(self) -> Any:
        """Return a matplotlib figure of the strongest pairs, overall and by scale."""
        return _plots.comparison(self.pairs, self.scales, self._unit(), self._run.call.has("given"))

    def write_to(self, adata: Any, key: str = "compare") -> None:
        """Add the tables to ``uns[key]``, and the genes' correlations to ``varp``.

        With ``against`` they go to ``var`` instead, in columns such as ``compare_r_Penk``.
        """
        annotation = Annotation(adata, key)
        if self._run.call.has("against"):
            annotation.add_columns_of_pairs(self.pairs)
        else:
            annotation.add_matrices_of_pairs(self.pairs)
        annotation.write(
            self._record(pairs=self.pairs, scales=self.scales, by_sample=self.by_sample)
        )

    def _table(self, output: str, **more: Originals) -> pd.DataFrame:
        names = self._run.call.names
        return self._run.table(output, x=names("maps"), y=names("maps", "against"), **more)


class Survey(Tables):
    """The result of :func:`survey`. It prints as its findings."""

    @cached_property
    def maps(self) -> pd.DataFrame:
        """A row for each map, the most structured first."""
        frame = self._run.table("out", map=self._run.call.names("maps"))
        return frame.astype({"module": "Int64"})

    @cached_property
    def scales(self) -> pd.DataFrame:
        """A row for each map and scale, with a power of 1 for noise."""
        return self._run.table("by_scale", map=self._run.call.names("maps"))

    @cached_property
    def scores(self) -> pd.DataFrame:
        """Each module's score at every node, in the order of the maps' rows."""
        return by_node(self._run, "scores", "maps")

    def plot(self) -> Any:
        """Return a matplotlib figure of the most structured maps, and their power by scale."""
        return _plots.survey(self.maps, self.scales, self._unit())

    def write_to(self, adata: Any, key: str = "survey") -> None:
        """Add the genes' rows to ``var``, the scores to ``obs``, and the tables to ``uns[key]``."""
        annotation = Annotation(adata, key)
        annotation.add_rows(self.maps, "map")
        annotation.add_nodes(self.scores)
        annotation.write(self._record(maps=self.maps, scales=self.scales))


class Explanation(Tables):
    """The result of :func:`explain`. It prints as its findings."""

    @cached_property
    def maps(self) -> pd.DataFrame:
        """A row for each map, with its R² and test."""
        return self._run.table("out", map=self._run.call.names("maps"))

    @cached_property
    def scales(self) -> pd.DataFrame:
        """The same for each map and scale."""
        return self._run.table("by_scale", map=self._run.call.names("maps"))

    @cached_property
    def predictors(self) -> pd.DataFrame | None:
        """Each predictor's coefficient, dominance and test, unless ``by_predictor=False``."""
        if "by_predictor" not in self._run.files:
            return None
        names = self._run.call.names
        return self._run.table("by_predictor", map=names("maps"), predictor=names("by"))

    def plot(self) -> Any:
        """Return a matplotlib figure of the first maps' R², overall and by scale."""
        return _plots.explanation(self.maps, self.scales, self._unit())

    def write_to(self, adata: Any, key: str = "explain") -> None:
        """Add the genes' rows to ``var``, and the tables to ``uns[key]``."""
        annotation = Annotation(adata, key)
        annotation.add_rows(self.maps, "map")
        annotation.write(
            self._record(maps=self.maps, scales=self.scales, predictors=self.predictors)
        )


class SpectrumPlot(pd.plotting.PlotAccessor):  # type: ignore[misc]
    """pandas's own ``plot``, but for a call with no arguments."""

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        table = self._parent
        draw = {"analyze": _plots.spectrum, "lags": _plots.lags}.get(table._run.call.command)
        if arguments or options or draw is None:
            return super().__call__(*arguments, **options)
        return draw(pd.DataFrame(table)).axes[0]


class Table(Result, pd.DataFrame):  # type: ignore[misc]
    """A DataFrame that prints under its findings. What is derived from it is a plain one."""

    _metadata = ["_run"]

    def __init__(self, run: Run, frame: pd.DataFrame) -> None:
        super().__init__(frame)
        self._run = run

    @property
    def plot(self) -> SpectrumPlot:
        """Without arguments, draw a spectrum's figure. It returns axes, as pandas's does."""
        return SpectrumPlot(self)

    def __repr__(self) -> str:
        return f"{self._words()}\n\n{pd.DataFrame(self)!r}"

    def _repr_html_(self) -> str:
        if self._run.call.command in WITH_REPORT:
            return self._frame_of_report()
        return f"<pre>{html.escape(self._words())}</pre>{pd.DataFrame(self)._repr_html_()}"


class Prediction(Table):
    """The result of :func:`predict`: y with its gaps filled, and the nodes that it lacked."""

    def __init__(self, run: Run) -> None:
        super().__init__(run, _like_y(run, "out"))

    @property
    def standard_errors(self) -> pd.DataFrame | None:
        """The standard error of each value, if ``standard_errors=True`` was given."""
        wanted = "standard_errors" in self._run.files
        return _like_y(self._run, "standard_errors") if wanted else None


def _like_y(run: Run, output: str) -> pd.DataFrame:
    frame = by_node(run, output, "y")
    for y in run.call.operands("y"):
        same_columns = len(y.columns) == frame.shape[1]
        frame.columns = y.columns if same_columns else run.call.names("y").restore(frame.columns)
    return frame


def by_node(run: Run, output: str, like: str) -> pd.DataFrame:
    """Index an output by its nodes: first those of an input, in its order, and then the others."""
    frame = run.table(output, node=run.call.nodes()).set_index("node")
    for operand in run.call.operands(like)[:1]:
        if (nodes := run.call.labels(operand)) is not None:
            place = {node: index for index, node in enumerate(nodes)}
            places = pd.Index([place.get(node, len(place)) for node in frame.index])
            frame = frame.iloc[places.argsort(kind="stable")]
            if frame.index.equals(nodes.to_flat_index()):
                frame.index = nodes
    return frame
