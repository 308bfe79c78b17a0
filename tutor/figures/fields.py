"""Types for the keys of a figure. A key of one of these types is checked against the problem's names."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from tutor.files.schema import Spec, Text, shorthand

MAX_LINES = 60
# In place of a unit: a formula of any dimension, and an angle, whose bare numbers are degrees.
ANY = "any"
ANGLE = "angle"


class LabelText(str):
    pass


class ConditionText(str):
    pass


Label = Annotated[Text, Field(max_length=120), AfterValidator(LabelText)]
Caption = Annotated[Text, Field(max_length=300), AfterValidator(LabelText)]
When = Annotated[Text, AfterValidator(ConditionText)]


class DrawSpec(Spec):
    draw: Text = Field(max_length=400)
    """What to draw, then where, then its label."""
    when: When | None = None


# In place of a figure's lines: those of the last figure of its sort.
SAME = "same"
_Lines = Annotated[
    list[Annotated[DrawSpec, shorthand("draw", DrawSpec)]], Field(min_length=1, max_length=MAX_LINES)
]
# "same" is replaced before the lines are read, so it is here only for the editor's schema.
DrawLines = Annotated[_Lines, BeforeValidator(lambda lines: lines, Literal["same"] | _Lines)]
