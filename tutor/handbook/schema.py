"""What a handbook file holds. The docstrings become an editor's hints."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from tutor.files.schema import (
    Each,
    FileSpec,
    Id,
    Ids,
    Percentage,
    ShortText,
    ShortTexts,
    Spec,
    Symbol,
    System,
    Text,
    Texts,
    as_list,
    shorthand,
)
from tutor.handbook.substance_schema import SubstanceSpec
from tutor.handbook.units import Units
from tutor.handbook.working import Working

Sign = Literal["positive", "non-negative", "any"]
TEXT = "text"
MAX_ROWS = 500


class MistakeSpec(Spec):
    title: Text
    """What was done, in a few words: "Used the diameter as the radius"."""
    advice: Text
    """How to avoid it."""
    everywhere: bool = False
    """True if someone who makes it does so all through a problem, never in just one place."""


class MistakenSpec(Spec):
    """What someone making a mistake works out instead."""

    formula: Text | None = None
    """Evaluated on the numbers of a hand solution, so its dimensions need not agree."""
    replace: dict[Symbol, Text] | None = None
    """In an equation: the symbols to swap, such as D: 2*D."""
    unconverted: bool = False
    """The number gets the step's unit with no conversion, as when feet are called inches."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        return self.exactly_one_of("formula", "replace")


Mistakes = Annotated[
    dict[Id, Annotated[MistakenSpec, shorthand("formula", MistakenSpec)]], Field(max_length=20)
]


class RuleSpec(Spec):
    keep: Text
    """A condition, such as 3 ft/s <= v <= 10 ft/s."""
    otherwise: Text = ""
    """What to tell someone whose own numbers break it."""


_Rule = Annotated[RuleSpec, shorthand("keep", RuleSpec)]
Rules = Annotated[list[_Rule], Field(max_length=30), BeforeValidator(as_list, _Rule | list[_Rule])]


class SenseSpec(Spec):
    """Words for a value's sign. The first of each is the one that is printed."""

    positive: ShortTexts = Field(min_length=1, max_length=12)
    negative: ShortTexts = Field([], max_length=12)
    """Leave out if the value is never negative. The positive word may then be typed, but is never printed."""
    signed: bool = True
    """Whether a plain signed number will do, because the statement says which way is positive."""

    @property
    def is_asked(self) -> bool:
        return bool(self.negative)


class QuantitySpec(Spec):
    """A kind of quantity."""

    label: Text
    unit: Each
    sign: Sign = "positive"
    at_most: float | None = Field(None, allow_inf_nan=False)
    """An upper limit in SI units, such as 1 for an efficiency."""
    usually_below: float | None = Field(None, gt=0, allow_inf_nan=False)
    """In SI units. Someone whose own givens lead far past it is cautioned."""
    within: float | None = Field(None, gt=0, allow_inf_nan=False)
    """For a logarithmic scale, where a percentage means nothing: how far off an answer may be, in SI units."""
    whole: bool = False
    """A count."""
    sense: SenseSpec | None = None
    exact: bool = False
    """Its values are exact, as data and pure numbers are, not measured. Money always is."""
    mistakes: Mistakes = {}
    """Mistakes with any given of this kind, whose right value is x."""
    column_of: Ids = []
    """For the height of a column: the kinds of quantity that give the density of what fills it."""
    scales: dict[Symbol, Annotated[float, Field(gt=1e-30, lt=1e30)]] = Field({}, max_length=10)
    """Scales that a learner may name, the usual one first, with what a value of 1 is on each."""


class SymbolSpec(Spec):
    kind: Id
    label: Text = ""
    symbol: ShortText = ""
    """How it is printed, when its name will not do."""


def _kind_and_label(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    kind, _, label = value.partition(",")
    return {"kind": kind.strip(), "label": label.strip()}


class BranchSpec(Spec):
    when: Text | None = None
    equation: Id


class EquationSpec(Spec):
    title: Text
    formula: Each | None = None
    cases: list[BranchSpec] | None = Field(None, min_length=2, max_length=10)
    """Other equations to choose from; the last needs no condition."""
    symbols: dict[Symbol, Annotated[SymbolSpec, BeforeValidator(_kind_and_label, Text | SymbolSpec)]] = Field(
        min_length=1, max_length=30
    )
    """Each symbol's kind, then a comma and its meaning."""
    units: dict[System, dict[Symbol, Text]] = {}
    """For an empirical formula: the units that its constants were made for."""
    valid: Text
    """Its range of validity, in words."""
    limits: Rules = []
    """That range as conditions, which every drawn variant keeps."""
    source: Text
    why: Text = ""
    """The reason printed for a step that gives none of its own."""
    keywords: Texts = []
    uncertainty: Percentage = 0
    """How far a careful chart reading or another accepted correlation may differ."""
    chart: Id | None = None
    """The chart that plots it. A solution marks the step there."""
    table: Id | None = None
    """The table from which people read it. A printed paper includes that table."""
    start: dict[Symbol, Text] = {}
    """A first guess, for a symbol that must be found by iteration."""
    mistakes: Mistakes = {}

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        return self.exactly_one_of("formula", "cases")


class ColumnSpec(SymbolSpec):
    uncertainty: Percentage = 0
    """How far other printed tables differ from this one."""
    mistakes: dict[Id, Symbol] = {}
    """The column that someone making each mistake reads instead."""


class RowsSpec(Spec):
    units: list[Text]
    rows: list[list[ShortText]] = Field([], min_length=1, max_length=MAX_ROWS)
    file: Annotated[str, Field(pattern=r"^[a-z0-9-]+\.csv$")] | None = None
    """For a long table that comes with the tutor: the file beside this one that holds its rows."""

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if bool(self.rows) == bool(self.file):
            raise ValueError("needs its rows, as in rows: [[1, 2.5], [2, 3.1]]")
        return self


class TableSpec(Spec):
    title: Text
    source: Text
    note: Text = ""
    keywords: Texts = []
    columns: dict[Symbol, Annotated[ColumnSpec, BeforeValidator(_kind_and_label, Text | ColumnSpec)]] = Field(
        min_length=2, max_length=30
    )
    """The first is the key of each row."""
    grouped: bool = False
    """Print it in parts, one for each value of the first column."""
    us: RowsSpec | None = None
    si: RowsSpec | None = None
    both: RowsSpec | None = None

    @model_validator(mode="after")
    def _has_rows(self) -> Self:
        if not (self.us or self.si or self.both):
            raise ValueError("needs its units and rows under us, si or both")
        return self


class ConstantSpec(SymbolSpec):
    value: Each
    uncertainty: Percentage = 0
    """How far its commonly used rounded values differ."""


class RunStepSpec(Spec):
    equation: Id
    why: Text = ""


class RunSpec(Spec):
    """Steps that many problems share."""

    steps: dict[Symbol, RunStepSpec] = Field(min_length=1, max_length=20)


class HandbookSpec(Spec):
    topics: dict[Id, Text] = {}
    exams: dict[Id, Text] = {}
    units: Units = {}
    quantities: dict[Id, QuantitySpec] = {}
    constants: dict[Symbol, ConstantSpec] = {}
    equations: dict[Id, EquationSpec] = {}
    tables: dict[Id, TableSpec] = {}
    substances: dict[Id, SubstanceSpec] = {}
    runs: dict[Id, RunSpec] = {}
    # The figures package reads these two.
    charts: dict[Id, dict[str, Any]] = {}
    layouts: dict[Id, Annotated[list[Text], Field(min_length=1, max_length=60)]] = {}
    """Stock sketches: lines of shapes, with a $slot for each label."""
    mistakes: dict[Id, MistakeSpec] = {}
    conversions: dict[Text, Id] = {}
    """The mistake of leaving a number in each unit unconverted."""


class HandbookFile(HandbookSpec, FileSpec):
    pass


class TopicSpec(Spec):
    title: Text = Field(min_length=1)
    working: Working | None = None
    """The units that its working is done in, when not the subject's."""


class SubjectSpec(FileSpec):
    """A subject. Its id is the name of its folder."""

    title: Text = Field(min_length=1)
    topics: dict[Id, Annotated[TopicSpec, shorthand("title", TopicSpec)]] = {}
    """Each topic's id and title, in the order of a course."""
    uses: Ids = []
    """Other subjects, whose handbook entries its problems may use."""
    working: Working | None = None
    """The units that its working is done in. With none, numbers stay in the units shown."""
