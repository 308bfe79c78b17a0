"""What a problem file holds. The docstrings become an editor's hints."""

from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from tutor.algebra.values import Form
from tutor.files.schema import (
    SYSTEMS,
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
)
from tutor.handbook.schema import HandbookSpec, Mistakes, Rules, SenseSpec, Sign
from tutor.handbook.working import Working

MAX_STEPS = 60
MAX_GIVENS = 60
MAX_CHOICES = 100
MAX_POOL = 40
MAX_SHOWN = 8
MAX_FIGURES = 8


class VariableSpec(Spec):
    kind: Id | None = None
    """A kind of quantity from the handbook, such as length or pressure; or text."""
    label: Text = ""
    """What it is, in words."""
    symbol: ShortText = ""
    """How it is printed, when its name will not do."""
    unit: Each | None = None
    """The unit it is shown in, when not the usual one of its kind."""
    sign: Sign | None = None
    sense: SenseSpec | None = None
    """Words for its sign, when its kind has none."""
    exact: bool | None = None
    """True if it is exact, as a count or data are; false if it is measured. Usually its kind decides."""
    mistakes: Mistakes = {}
    """What someone making each mistake gets here. Its own name stands for the right value."""


class LookupSpec(Spec):
    table: Id | None = None
    row: Text | None = None
    """The key to look up: a name, a row's own text, or a number to interpolate at."""
    at_least: Text | None = None
    """Take the first row that reaches this: the next size up."""
    by: Symbol | None = None
    """The column that is searched, when not the first."""
    column: Symbol | None = None


class ComputeSpec(Spec):
    compute: Text | None = None
    """A formula that may use vectors, complex numbers, matrices, lists and calculus."""
    form: Form = "number"
    """What sort of value it gives."""
    of: Annotated[list[Symbol], Field(max_length=4), BeforeValidator(as_list, Symbol | list[Symbol])] = []
    """The letters that are variables, as x is in a function of x."""


class GivenSpec(VariableSpec, LookupSpec, ComputeSpec):
    us: ShortTexts | None = Field(None, max_length=MAX_CHOICES)
    """A range (100 to 400 by 25 lbf), one value, or a list of either."""
    si: ShortTexts | None = Field(None, max_length=MAX_CHOICES)
    one_of: ShortTexts | None = Field(None, max_length=MAX_CHOICES)
    """The same, for both systems of units."""
    formula: Text | None = None
    """Worked out from earlier givens, then rounded."""
    figures: int = Field(3, ge=1, le=6)
    """How many significant figures a formula or an interpolated given keeps."""
    hidden: bool = False
    """Drawn only to shape other givens. No step may use it."""
    rows: Text | None = None
    """How long a list is: a number, or a formula of earlier givens."""
    scatter: Percentage = 0
    """Each entry of a computed list is moved at random by up to this much."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (
            sum(
                way is not None
                for way in (self.us or self.si, self.one_of, self.formula, self.table, self.compute)
            )
            != 1
        ):
            raise ValueError("needs exactly one of us and si, one_of, formula, table or compute")
        return self


class ExampleSpec(Spec):
    units: System | None = None
    given: dict[Symbol, Text]
    expect: dict[Symbol, Text] = {}
    """Values from an outside source, which the solver must match within 1%. Learners never see them."""
    accept: dict[Symbol, Texts] = {}
    """Answers that must be marked correct."""
    reject: dict[Symbol, Texts] = {}
    """Answers that must be marked incorrect."""


class ProblemSpec(FileSpec):
    id: Id
    title: Text = Field(min_length=1)
    subject: Id | None = None
    """For a file outside any subject's folder: the subject whose handbook and working units it uses."""
    topic: Id
    exams: Ids = []
    difficulty: int = Field(2, ge=1, le=3)
    """1: one idea, as on the FE. 2: a few ideas chained. 3: a full PE problem."""
    minutes: float = Field(3, gt=0, le=120)
    """The target time."""
    statement: Text = Field(min_length=1)
    hints: Texts = []
    takeaway: Text = ""
    """What to remember, printed after the solution."""
    handbook: HandbookSpec | None = None
    """Equations, tables, kinds, mistakes and topics of this problem's own."""


class NumericSpec(ProblemSpec):
    kind: Literal["numeric"] = "numeric"
    parts: dict[Symbol, Text] = Field({}, max_length=20)
    """Questions on earlier steps, asked before the last one."""
    question: Text = ""
    plan: Text = ""
    """The approach, printed before the steps: which principle applies, what drops out and why."""
    column_of: Symbol | None = None
    """What its column heights are heights of, when there is more than one substance: the name of a density."""
    given: dict[Symbol, GivenSpec] = Field(min_length=1, max_length=MAX_GIVENS)
    require: Rules = []
    """Conditions that every drawn variant meets. Someone's own numbers may break these."""
    must: Rules = []
    """Numbers that break these are impossible, and are refused."""
    # The solver reads each one, so that a new kind of step changes nothing here.
    steps: dict[Symbol, Any] = Field(min_length=1, max_length=MAX_STEPS)
    ask: Symbol
    guided: dict[Symbol, Literal["ask", "pass"]] = {}
    """Steps that guided practice should always ask (ask), or should let the learner skip (pass)."""
    # The figures package reads each one, so that a new sort of figure changes nothing here.
    figures: list[dict[str, Any]] = Field([], max_length=MAX_FIGURES)
    """Sketches for the question, and charts for the solution."""
    exact: bool | None = None
    """True when every value is exact, whatever its kind; false when every one is measured."""
    teaches: Annotated[list[Id], BeforeValidator(as_list, Id | list[Id])] = []
    """The mistakes that it is meant to teach. Only numbers for which they give a wrong answer are drawn."""
    working: Working | None = None
    """The units that its working is done in, when not the topic's or the subject's."""
    skip_mistakes: list[Id] = []
    """Inherited mistakes that make no sense here."""
    examples: dict[Annotated[Id, Field(pattern=r"^[a-z][a-z0-9-]*$")], ExampleSpec] = Field({}, max_length=20)

    @property
    def systems(self) -> tuple[System, ...]:
        """The systems of units that every given can be drawn in."""
        return _systems(self.given.values())


class ItemSpec(Spec):
    text: Text
    correct: bool = False
    """For a single or multiple choice."""
    match: Text = ""
    """For a matching question: what this one pairs with."""
    why: Text = Field(min_length=1)
    """Why it is right, wrong, or belongs where it does."""


class ConceptCaseSpec(Spec):
    """One of several forms of a question. Each key adds to the same key of the whole question."""

    statement: Text = ""
    options: list[ItemSpec] = Field([], max_length=MAX_POOL)
    """For an ordering question, list them in the right order."""
    answer: Texts = []
    """The text of each shared option that is right in this case."""
    explanation: Text = ""
    hints: Texts = []
    given: dict[Symbol, GivenSpec] = Field({}, max_length=MAX_GIVENS)
    """Numbers or words to draw, for placeholders. The key must hold for every draw."""
    require: Rules = []
    figures: list[dict[str, Any]] = Field([], max_length=MAX_FIGURES)
    source: Text = ""
    """What the key rests on. The solution prints it."""


class ConceptSpec(ProblemSpec):
    kind: Literal["concept"]
    item: Literal["single", "multiple", "order", "match"]
    statement: Text = ""
    question: Text = ""
    """Printed after the statement, and after a case's."""
    options: list[ItemSpec] = Field([], max_length=MAX_POOL)
    """For an ordering question, list them in the right order."""
    show: int | None = Field(None, ge=2, le=MAX_SHOWN)
    """How many options to draw from those listed."""
    explanation: Text = ""
    cases: list[ConceptCaseSpec] = Field([], max_length=MAX_POOL)
    """Forms of the question. One is drawn at random."""
    given: dict[Symbol, GivenSpec] = Field({}, max_length=MAX_GIVENS)
    """Numbers or words to draw, for placeholders. The key must hold for every draw."""
    require: Rules = []
    figures: list[dict[str, Any]] = Field([], max_length=MAX_FIGURES)
    source: Text = ""
    """What the key rests on. The solution prints it."""

    @property
    def systems(self) -> tuple[System, ...]:
        return _systems(
            [*self.given.values(), *(each for case in self.cases for each in case.given.values())]
        )


def _systems(givens: Iterable[GivenSpec]) -> tuple[System, ...]:
    split = [given for given in givens if given.us or given.si]
    return tuple(system for system in SYSTEMS if all(getattr(given, system) for given in split))
