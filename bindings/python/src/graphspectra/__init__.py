"""Which signals on a graph move together, at what scale, and whether that is real.

Values have a row for each node: NumPy arrays, pandas objects, SciPy sparse matrices, AnnData
objects or paths. A graph is an adjacency matrix, a frame of edges, a NetworkX graph or a path.
A frame is read as its CSV file would be. Rows are matched by index or by a column of ids, and an
array follows the order of the inputs that have those. A doubtful order is refused.

Each call runs the command line that this package carries, which needs Java 17 or newer. Its other
options are keywords too, with ``_`` for ``-``. Bad input raises ``ValueError``.

>>> result = graphspectra.compare(maps, coordinates=xy, given=depth)
>>> result.pairs
>>> result.write_report("report.html")
"""

from ._commands import analyze, knn, lags, predict, stationarity
from ._maps import compare, explain, surrogates, survey
from ._messages import DoubtWarning, GraphSpectraWarning
from ._results import Comparison, Explanation, Prediction, Survey, Table

__all__ = [
    "Comparison",
    "DoubtWarning",
    "Explanation",
    "GraphSpectraWarning",
    "Prediction",
    "Survey",
    "Table",
    "analyze",
    "compare",
    "explain",
    "knn",
    "lags",
    "predict",
    "stationarity",
    "surrogates",
    "survey",
]
