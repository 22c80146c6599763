"""Words a message for Python, with only those remedies that the call can take."""

from __future__ import annotations

import re
from typing import Any

from ._exchange import Operand

TERMINAL_OPTIONS = set("out format by_scale scores quiet help version json_messages spark".split())
FILE_OPTIONS = {"encoding", "decimal", "layout"}

IDIOMS = {
    "drop_labels": "`.reset_index(drop=True)`",
    "sort": "`.sort_index()`",
    "state_labels": "`.rename_axis('node')`",
    "state_column": "`label_column`",
    "give_labels": "`pd.DataFrame(np.asarray(values), pd.Index(nodes, name='node'))`",
    "label_graph": "`pd.DataFrame(weights, nodes, nodes)`",
}

FLAG = re.compile(r"(?<![^ (])'?--([a-z][a-z-]*)(=[^']*)?'?")
SELECTOR = re.compile(r"(\. |, or )[^.]*FILE#[^ .]*")
LEFT_OUT_BY_NAME = re.compile("left out as (positions|heights)")
NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?")
RENAME = ". To keep such a column, rename it"


def word(message: dict[str, Any], operands: list[Operand], has_files: bool) -> str:
    """Return the problem and then its remedies, with options as keyword arguments."""
    parts = message["problem"]
    problem = "".join(part if isinstance(part, str) else _keyword(part) for part in parts)
    if any(not isinstance(part, str) and _name(part) in TERMINAL_OPTIONS for part in parts):
        problem = problem.partition(" Did you mean")[0]
    problem = re.sub(r"\b(graph|coordinates)#node\b", r"\1", problem)
    if message["kind"] == "error":
        problem = FLAG.sub(lambda flag: _keyword({"option": flag[1]}), problem)
    subject = next((o for o in operands if problem.startswith((o.name + ":", o.name + ","))), None)
    remedies = message["remedies"]
    if subject is not None or not has_files:
        problem = SELECTOR.sub(RENAME if LEFT_OUT_BY_NAME.search(problem) else "", problem)
        frames = [o for o in ([subject] if subject else operands) if o.is_frame]
        remedies = [
            {**remedy, "action": remedy["action"].partition(", as in FILE#")[0]}
            for remedy in remedies
            if _name(remedy) not in FILE_OPTIONS and (frames or _name(remedy) != "label_column")
        ]
    if subject is not None and subject.is_frame:
        problem = _in_terms_of_frame(problem)
    if not remedies:
        return problem + ("." if message["remedies"] and not problem.endswith(".") else "")
    advice = ", or ".join(map(_remedy, remedies))
    return f"{problem.rstrip('.')}. {advice[0].upper()}{advice[1:]}."


def _in_terms_of_frame(text: str) -> str:
    """Java read the frame with a header, and perhaps with its index as a column."""
    text = re.sub(r"\bline (\d+)", lambda line: f"row {int(line[1]) - 1}", text)
    return re.sub(r"\bcolumn \d+ \((.*?)\)(?=[,;:. ]|$)", r"column '\1'", text)


def _remedy(remedy: dict[str, Any]) -> str:
    if _name(remedy) == "spark":
        means = "`--spark` on the command line"
    elif "option" in remedy:
        means = ("without " if remedy["omits"] else "") + _keyword(remedy)
    else:
        means = IDIOMS.get(remedy.get("idiom", ""), "")
    return f"{remedy['action']} ({means})" if means else str(remedy["action"])


def _name(mention: dict[str, Any]) -> str:
    option = str(mention.get("option", ""))
    return "against" if option == "with" else option.replace("-", "_")


def _keyword(mention: dict[str, Any]) -> str:
    value = mention.get("value")
    if value is None:
        return f"`{_name(mention)}`"
    return f"`{_name(mention)}={value if NUMBER.fullmatch(str(value)) else repr(value)}`"
