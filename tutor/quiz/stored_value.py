"""The key of an answer that is more than one number, as plain data."""

from dataclasses import fields
from typing import Any

from pydantic import BaseModel, ConfigDict

from tutor.algebra.one_line import as_text
from tutor.algebra.parse_typed import readings
from tutor.algebra.values import Expression, NumberList
from tutor.grading.answers.compound import CompoundKey
from tutor.grading.answers.forms import KEYS
from tutor.grading.carried_rounding import carried_rounding
from tutor.solver.solved import Solved
from tutor.support.errors import InputError
from tutor.units import parse_unit

# Saved quizzes hold these names, so a renamed class must keep its old one here.
_FORMS = {form.__name__: form for form in KEYS}
_NOT_PLAIN = ("entries", "node", "symbolic", "unit")


class StoredValue(BaseModel):
    model_config = ConfigDict(defer_build=True, frozen=True)

    form: str
    unit: str
    # Numbers in SI units, as text because JSON has no complex or infinite ones; or else an expression.
    entries: tuple[str, ...]
    expression: str
    # The form's other fields, such as a matrix's width.
    details: dict[str, Any]
    exact: bool
    slack: tuple[float, ...]

    def key(self) -> CompoundKey[Any]:
        details = {
            name: tuple(each) if isinstance(each, list) else each for name, each in self.details.items()
        }
        if self.expression:
            node = readings(self.expression, details["variables"], constants=True)[0]
            details |= {"node": node, "symbolic": None}
        else:
            details["entries"] = tuple(complex(each) if "j" in each else float(each) for each in self.entries)
        form: Any = _FORMS[self.form]
        return KEYS[form](form(unit=parse_unit(self.unit), **details), self.exact, self.slack)

    def accepts(self, text: str) -> bool:
        key = self.key()
        return any(map(key.accepts, key.read(text)))


def stored_value(solved: Solved, name: str) -> StoredValue | None:
    """None unless the step's value is of such a form, and survives being stored and read back."""
    value: Any = solved.values[name]
    if not isinstance(value, NumberList | Expression):
        return None
    stored = StoredValue(
        form=type(value).__name__,
        unit=value.unit.text,
        entries=tuple(map(str, value.entries)) if isinstance(value, NumberList) else (),
        expression=as_text(value.node) if isinstance(value, Expression) else "",
        details={
            each.name: getattr(value, each.name) for each in fields(value) if each.name not in _NOT_PLAIN
        },
        exact=solved.chain.precisions[name].exact,
        slack=tuple(carried_rounding(solved, {}, solved.values, name)),
    )
    try:
        back = stored.key()
        return stored if back.key.unit.dimension == value.unit.dimension and back.accepts(value) else None
    except InputError:
        return None
