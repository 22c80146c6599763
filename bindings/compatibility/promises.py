"""Prints what a program may rely on in the installed package, one promise on each line.

A later version must print every line that a release does. Signatures are read and not tried,
since ``**options`` would accept a keyword that has lost its place.
"""

import inspect
import warnings

import numpy as np
import pandas as pd

import graphspectra


def describe_function(name, function):
    parameters = inspect.signature(function).parameters.values()
    for place, parameter in enumerate(parameters):
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        if parameter.kind is parameter.VAR_KEYWORD:
            print(f"{name} takes further keywords")
        elif parameter.kind is not parameter.POSITIONAL_ONLY:
            print(f"{name} takes the keyword {parameter.name}{default}")
        if parameter.kind <= parameter.POSITIONAL_OR_KEYWORD:
            print(f"{name} takes {parameter.name}{default} in position {place}")
    required = [p.name for p in parameters if p.default is p.empty and p.kind != p.VAR_KEYWORD]
    print(f"{name} requires only {required}")


def is_public(name):
    return not name.startswith("_") or name == "_repr_html_"


def describe_class(name, kind):
    for base in kind.__mro__:
        if getattr(graphspectra, base.__name__, None) is base or not is_ours(base):
            print(f"{name} is a {base.__name__}")
        for attribute in filter(is_public, vars(base) if is_ours(base) else ()):
            member = inspect.getattr_static(kind, attribute)
            if inspect.isfunction(member):
                describe_function(f"{name}.{attribute}", member)
            else:
                print(f"{name} has the attribute {attribute}")


def is_ours(kind):
    return kind.__module__.startswith("graphspectra")


def describe_result(name, value):
    print(f"{name} gives a {type(value).__name__}")
    if isinstance(value, pd.DataFrame):
        print(f"{name} is indexed by {value.index.name}, of {value.index.dtype}")
        for place, (column, dtype) in enumerate(value.dtypes.items()):
            print(f"{name} has {column!r}, of {dtype}, as column {place}")
    if is_ours(type(value)):
        for attribute in filter(is_public, set(dir(value)) - set(dir(pd.DataFrame()))):
            if not callable(part := getattr(value, attribute)):
                describe_result(f"{name}.{attribute}", part)


for name in graphspectra.__all__:
    member = getattr(graphspectra, name)
    (describe_class if inspect.isclass(member) else describe_function)(name, member)

warnings.simplefilter("ignore")
random = np.random.default_rng(1)
xy = random.random((60, 2))
x, y = (pd.DataFrame(random.normal(size=(60, 40))).add_prefix("t") for _ in "xy")
edges = graphspectra.knn(xy, 4)
graph = pd.DataFrame(edges)
results = {
    "knn": edges,
    "compare": graphspectra.compare(x[["t0", "t1"]], coordinates=xy, local=True),
    "analyze": graphspectra.analyze(graph, x, y, coordinates=xy, bands=2),
    "lags": graphspectra.lags(graph, x, y, bands=2),
    "stationarity": graphspectra.stationarity(graph, x, y, surrogates=19),
    "predict": graphspectra.predict(graph, x, y[["t0"]][1:], standard_errors=True),
}
for name, result in results.items():
    describe_result(f"{name}()", result)
