"""What a chart holds, in a handbook or in a problem. The docstrings become an editor's hints."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from tutor.figures.fields import Label, When
from tutor.files.schema import Each, Id, Ids, ShortText, Spec, Symbol, Text, Texts, shorthand

Pair = tuple[Text, Text]


class PlottedSpec(Spec):
    like: Symbol | None = None
    """A given or a step, whose unit and words it takes."""
    kind: Id | None = None
    unit: Each | None = None
    label: Label = ""
    symbol: ShortText = ""
    """How it is printed, when its name will not do."""


class AxisSpec(PlottedSpec):
    name: Symbol | None = None
    """Its name in the curves' formulas. By default, the name under like, or else x or y."""
    low: Each | None = Field(None, alias="from")
    high: Each | None = Field(None, alias="to")
    """An end that is left out is set by what is drawn."""
    log: bool = False


class ValuesSpec(Spec):
    us: list[Text] = Field(min_length=1, max_length=30)
    si: list[Text] = Field(min_length=1, max_length=30)


def _for_both(values: object) -> object:
    return {"us": values, "si": values} if isinstance(values, list) else values


class CurveSpec(Spec):
    label: Label = ""
    when: When | None = None
    x: Text | None = None
    y: Text | None = None
    """A formula in x. With x too, both are formulas in u; with a table, both are its columns."""
    equation: Id | None = None
    """A handbook equation, solved for the vertical axis."""
    bindings: dict[Symbol, Text] = Field({}, alias="with")
    """What the equation's symbols stand for here, where the names differ."""
    table: Id | None = None
    points: list[Pair] | None = Field(None, min_length=2, max_length=60)
    smooth: bool = False
    """Join its points with a curve."""
    vary: Symbol | None = None
    """The chart's symbol that varies along this curve, in place of u."""
    low: Each | None = Field(None, alias="from")
    high: Each | None = Field(None, alias="to")
    """The ends of what varies, when not those of the axis."""
    each: Symbol | None = None
    """Makes a family: one curve for each of the values of this symbol, or of this column of the table."""
    values: Annotated[ValuesSpec, BeforeValidator(_for_both, list[Text] | ValuesSpec)] | None = None
    called: dict[Text, Label] = Field({}, max_length=30)
    """Words in place of some of the values."""
    shade: list[Pair] = Field([], max_length=4)
    """Ranges, each [from, to], over which the area down to zero is shaded."""
    style: Literal["plain", "outline", "guide", "faint"] | None = None

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if sum(map(bool, (self.x or self.y, self.equation, self.points))) != 1:
            raise ValueError("needs exactly one of x and y, equation or points")
        if self.table and not (self.x and self.y):
            raise ValueError("needs x and y: the table's two columns")
        if bool(self.each) != bool(self.values) or (self.each and self.points):
            raise ValueError("needs both each and values to be a family, and no points")
        if self.shade and not (self.equation or (self.y and not self.x)):
            raise ValueError("can be shaded only where y is a formula in x")
        return self


class ChartSpec(Spec):
    x: Annotated[AxisSpec, shorthand("like", AxisSpec)] | None = None
    y: Annotated[AxisSpec, shorthand("like", AxisSpec)] | None = None
    symbols: dict[Symbol, Annotated[PlottedSpec, shorthand("kind", PlottedSpec)]] = Field({}, max_length=8)
    """What else varies along a curve, or from one curve of a family to the next."""
    curves: list[CurveSpec] = Field([], max_length=12)
    regions: dict[Label, Pair] = Field({}, max_length=12)
    """Words, each with the point [x, y] where it goes."""
    equal: bool = False
    """Draw both axes to one scale, so that a circle is round."""


class HandbookChartSpec(ChartSpec):
    title: Text
    source: Text
    note: Text = ""
    keywords: Texts = []
    gives: Ids = []
    """Kinds that people read from it. A printed paper includes it when a question has a step of one."""
    start: dict[Symbol, Text] = {}
    """Where the app's cursor starts."""


class ProblemChartSpec(ChartSpec):
    base: Id | None = None
    """A handbook chart to draw on. Then x and y are optional, and can change only from and to."""
    marks: dict[Label, Pair] = Field({}, max_length=12)
    """States, each with its point [x, y]."""
    path: list[Text | Pair] = Field([], max_length=40)
    """Marks to join in order, with any other points [x, y] to pass through."""
