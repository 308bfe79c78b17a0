"""An entry that stands for several steps which many problems share."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import Field

from tutor.files.schema import Id
from tutor.handbook.handbook import Handbook
from tutor.solver.steps.equation import EquationKeys, sought_symbol
from tutor.solver.steps.kind import StepKind, StepSpec
from tutor.support.errors import InputError


class RunKeys(EquationKeys):
    run: Id | None = None
    """A run of steps from the handbook."""
    suffix: Annotated[str, Field(pattern=r"^[A-Za-z0-9_]*$", max_length=16)] = ""
    """Added to the names of a run's steps."""


def _expand(spec: Any, handbook: Handbook) -> dict[str, StepSpec]:
    """The steps of a run, under their suffixed names."""
    run = handbook.runs.need(spec.run or "")
    entries = {name: handbook.equations.need(step.equation) for name, step in run.steps.items()}
    symbols = {symbol for entry in entries.values() for symbol in entry.symbols} - entries.keys()
    for symbol in spec.bindings.keys() - symbols:
        raise InputError(f"The run {spec.run} takes no {symbol}. It takes {', '.join(sorted(symbols))}.")
    bindings = {name: name + spec.suffix for name in entries} | spec.bindings
    steps: dict[str, StepSpec] = {}
    for name, step in run.steps.items():
        own = entries[name].symbols
        sought = sought_symbol(
            name, EquationKeys.model_validate({"equation": step.equation}), entries[name], "si"
        )
        used = {symbol: text for symbol, text in bindings.items() if symbol in own and symbol != sought}
        label = f"{own[sought].label} {spec.label}" if spec.label else ""
        why = (spec.why if not steps else "") or step.why
        steps[name + spec.suffix] = type(spec).model_validate(
            {"equation": step.equation, "for": sought, "with": used, "why": why, "label": label}
        )
    return steps


RUN = StepKind("run", RunKeys, None, expand=_expand)
