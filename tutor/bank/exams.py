"""What an exam's file holds: its blueprint. The docstrings become an editor's hints."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from tutor.files.schema import FileSpec, Id, Ids, Spec, Text, as_list

_Count = Annotated[int, Field(ge=1, le=500)]
_Weight = Annotated[float, Field(ge=0.001, le=1000)]


def _range(value: Any) -> Any:
    return [value, value] if isinstance(value, str) else value


def _weighted(value: Any) -> Any:
    return value if isinstance(value, dict) else {str(topic): "1" for topic in as_list(value)}


class AreaSpec(Spec):
    title: Text
    questions: Annotated[tuple[_Count, _Count], BeforeValidator(_range, int | tuple[int, int])]
    """The fewest and the most, as in [6, 9]; or one number."""
    subjects: Ids = Field([])
    """Every topic of these subjects, except those that another area names."""
    topics: Annotated[dict[Id, _Weight], BeforeValidator(_weighted, list[Id] | dict[Id, float])] = Field({})
    """Topics of any subject: a list, or each with its weight."""
    other_topics: _Weight = 1
    """The weight of a topic that comes in only through its subject."""
    half: int | None = Field(None, ge=1, le=2)
    """The half of the exam that it falls in, if only one."""
    covers: Text = ""
    """What it asks about, in words."""

    @model_validator(mode="after")
    def _ascends(self) -> Self:
        if self.questions[0] > self.questions[1]:
            raise ValueError("should give the fewest questions first, as in [6, 9]")
        return self

    @property
    def share(self) -> float:
        return sum(self.questions) / 2


class Blueprint(FileSpec):
    """An exam. Its id is the name of its file."""

    title: Text = Field(min_length=1)
    questions: _Count
    """The number of questions on the whole exam."""
    minutes: float = Field(gt=0, le=10_000)
    """The time allowed for the whole exam."""
    halves: bool = False
    """It is taken in two halves, with no going back to the first."""
    break_minutes: float = Field(0, ge=0, le=1000)
    """An optional break between the halves."""
    source: Text = ""
    """Where these numbers come from."""
    sourcing: Literal["first-hand", "second-hand", "partly-confirmed", "estimated"] = "first-hand"
    """How reliable these numbers are."""
    notice: Text = ""
    """What someone who takes or prints the whole exam is told first."""
    estimate: Text = ""
    """Which of these numbers are the author's own estimates."""
    areas: list[AreaSpec] = Field(min_length=1, max_length=50)

    @property
    def minutes_per_question(self) -> float:
        return self.minutes / self.questions

    @cached_property
    def _named_topics(self) -> set[str]:
        return {topic for area in self.areas for topic in area.topics}

    def weight(self, area: AreaSpec, subject: str, topic: str) -> float:
        """A topic's weight in this area, relative to the other topics. Zero if it is not in the area."""
        if topic in self._named_topics:
            return area.topics.get(topic, 0)
        return area.other_topics if subject in area.subjects else 0

    def area_title(self, subject: str, topic: str) -> str:
        """The title of the area in which a topic weighs most. Empty when it is in none."""
        areas = self.areas_of(subject, topic)
        return max(areas, key=lambda area: self.weight(area, subject, topic)).title if areas else ""

    def areas_of(self, subject: str, topic: str) -> list[AreaSpec]:
        return [area for area in self.areas if self.weight(area, subject, topic)]
