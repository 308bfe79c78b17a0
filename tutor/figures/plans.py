"""A problem's figures: read and checked once, then drawn for each variant."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from tutor.algebra.evaluate import NoValueError
from tutor.figures.charts.marking import MarkedStep, marked_charts, marked_step
from tutor.figures.fields import SAME
from tutor.figures.kinds import KINDS, spec_of
from tutor.figures.model import AFTER_PLAN, Figure, Sketch
from tutor.figures.names import Names
from tutor.figures.numbers import Numbers
from tutor.figures.schema import FigureSpec
from tutor.files.faults import Source
from tutor.files.schema import check_schema, known_keys
from tutor.solver.draft import Draft
from tutor.solver.solved import Solved
from tutor.solver.steps.equation import EquationKeys
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import listed

# What a file writes for AFTER_PLAN, unless it has a step of this name.
_PLAN = "plan"
# Files written for the first release may have any of these keys on any of these sorts, where it is ignored.
_FIRST_KINDS = ("pipeline", "layout", "shapes", "curves", "bars", "grades")
_FIRST_KEYS = ("fluid", "against", "against_axis", "between", "hold", "marks", "sideways", "like", "axis")


@dataclass
class FigurePlans:
    """All of a problem's figures, in one system of units."""

    declared: list[tuple[str, FigureSpec]] = field(default_factory=list)
    marked: list[MarkedStep] = field(default_factory=list)

    def read(self, draft: Draft) -> None:
        earlier: dict[str, Any] = {}
        for index, content in enumerate(draft.spec.figures):
            with draft.at(source := draft.file.source.at("figures", index)):
                kind, spec = _read(content, earlier, source)
                if not draft.file.broken:
                    _check(spec, draft, source)
                self.declared.append((kind, spec))
        for name, (step, source) in draft.steps.items():
            with draft.at(source):
                if isinstance(step, EquationKeys):
                    self.marked += marked_step(draft.scope, name, step)

    def with_question(self, solved: Solved) -> tuple[Figure, ...]:
        drawn = (drawn_figure(kind, spec, solved) for kind, spec in self.declared if not spec.after)
        return tuple(filter(None, drawn))

    def in_solution(self, solved: Solved) -> tuple[Figure, ...]:
        """Every figure, in the order that the solution shows them."""
        order = [None, AFTER_PLAN, *solved.chain.steps]
        drawn = (drawn_figure(kind, spec, solved) for kind, spec in self.declared)
        figures = [*marked_charts(self.marked, solved), *filter(None, drawn)]
        return tuple(sorted(figures, key=lambda figure: order.index(figure.after)))


def _read(content: dict[str, Any], earlier: dict[str, Any], source: Source) -> tuple[str, FigureSpec]:
    kind = next((each for each in KINDS if each in content), None)
    if not kind:
        near = next(filter(None, (did_you_mean(str(key), KINDS) for key in content)), "")
        raise InputError(f"A figure needs one of {listed(list(KINDS), 'or')}.{near}")
    if content[kind] == SAME:
        if kind not in earlier:
            raise InputError(f"There is no earlier {kind} for this one to be the same as.")
        content = content | {kind: earlier[kind]}
    earlier[kind], model = content[kind], spec_of(kind)
    if kind in _FIRST_KINDS:
        content = {
            key: each for key, each in content.items() if key in known_keys(model) or key not in _FIRST_KEYS
        }
    return kind, check_schema(model, content, source)


def _check(spec: FigureSpec, draft: Draft, source: Source) -> None:
    if spec.after and spec.after != _PLAN and spec.after not in draft.steps:
        with source.at("after").blamed():
            raise InputError(f"{spec.after} is not a step.{did_you_mean(spec.after, draft.steps)}")
    names = Names.of(draft, in_solution=bool(spec.after))
    names.check(spec, source)
    spec.check(names, source)


def drawn_figure(kind: str, spec: FigureSpec, solved: Solved) -> Figure | None:
    """Nothing where its condition fails, or where someone's own numbers leave nothing to draw."""
    numbers = Numbers(solved)
    with suppress(NoValueError), numbers.own_units():
        if numbers.holds(spec.when):
            drawing = spec.draw(numbers)
            caption = numbers.fill(spec.caption) or spec.usual_caption(numbers)
            after = AFTER_PLAN if spec.after == _PLAN and _PLAN not in solved.chain.steps else spec.after
            return Figure("sketch" if isinstance(drawing, Sketch) else kind, caption, drawing, after)
    return None
