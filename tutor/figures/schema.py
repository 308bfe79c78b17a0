"""What every figure holds and does. The docstrings become an editor's hints."""

from tutor.figures.fields import Caption, When
from tutor.figures.model import Drawing
from tutor.figures.names import Names
from tutor.figures.numbers import Numbers
from tutor.files.faults import Source
from tutor.files.schema import Spec, Symbol


class FigureSpec(Spec):
    caption: Caption = ""
    after: Symbol | None = None
    """The step that it follows in the solution, or plan. Without one it goes with the question."""
    when: When | None = None
    """It is left out unless this holds."""

    def check(self, names: Names, source: Source) -> None:
        """Find the faults that the schema cannot."""

    def draw(self, numbers: Numbers) -> Drawing:
        """Raises NoValueError where these numbers leave nothing to draw."""
        raise NotImplementedError

    def usual_caption(self, numbers: Numbers) -> str:
        return "Not to scale"

    def flaw(self, numbers: Numbers) -> str:
        """A fault that shows only with a variant's numbers, if there is one."""
        return ""
