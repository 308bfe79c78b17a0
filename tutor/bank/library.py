"""The subjects and exams, and the handbook that each subject sees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property

from tutor.bank import shipped
from tutor.bank.exams import Blueprint
from tutor.files.faults import Source
from tutor.handbook.handbook import Handbook
from tutor.handbook.layer import Layer, Part
from tutor.handbook.schema import SubjectSpec
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import listed, quoted

# The subject of a problem that is in no subject's folder, and whose topic no subject lists.
NO_SUBJECT = "other"


@dataclass
class Additions:
    """What an author's folders add, besides problems."""

    subjects: dict[str, tuple[SubjectSpec, Source]] = field(default_factory=dict)
    # Handbook files by subject. Those outside any subject's folder are under None.
    parts: dict[str | None, list[Part]] = field(default_factory=dict)
    exams: dict[str, tuple[Blueprint, Source]] = field(default_factory=dict)


@cache
def _shipped_layer(subject_id: str | None) -> Layer:
    def home() -> Handbook:
        return shipped_handbook(subject_id) if subject_id else shipped_library().common

    layer = Layer(shipped.handbook_parts(subject_id), home, subject_id or "")
    layer.faults.raise_any()
    return layer


class Library:
    """What is shipped, with an author's additions laid over it."""

    def __init__(self, own: Additions | None = None) -> None:
        self.own = own or Additions()
        self._handbooks: dict[str | None, Handbook] = {}
        self._own_layers = {each: self._own_layer(each) for each in (None, *self.own.subjects)}
        self.faults = [fault for layer in self._own_layers.values() for fault in layer.faults]

    def _own_layer(self, subject_id: str | None) -> Layer:
        return Layer(self.own.parts.get(subject_id, ()), lambda: self.handbook(subject_id), subject_id or "")

    @cached_property
    def subject_ids(self) -> list[str]:
        return list(dict.fromkeys([*shipped.subject_ids(), *self.own.subjects]))

    def _specs(self, subject_id: str) -> list[SubjectSpec]:
        own = [self.own.subjects[subject_id][0]] if subject_id in self.own.subjects else []
        return own + ([shipped.subject(subject_id)] if subject_id in shipped.subject_ids() else [])

    def subject(self, subject_id: str) -> SubjectSpec:
        """An author's subject with a shipped one's id adds to it."""
        match self._specs(subject_id):
            case [only]:
                return only
            case [own, base]:
                stated = {key: getattr(own, key) for key in own.model_fields_set}
                added = {"topics": base.topics | own.topics, "uses": [*own.uses, *base.uses]}
                return base.model_copy(update=stated | added)
        advice = (
            did_you_mean(subject_id, self.subject_ids) or f" The subjects are {listed(self.subject_ids)}."
        )
        raise InputError(f"There is no subject {quoted(subject_id)}.{advice}")

    def subject_title(self, subject_id: str) -> str:
        return self.subject(subject_id).title if subject_id in self.subject_ids else "Other problems"

    @cached_property
    def topics(self) -> dict[str, str]:
        """The subject of each listed topic, in course order."""
        return {topic: each for each in self.subject_ids for topic in self.subject(each).topics}

    def topic_title(self, topic: str, subject_id: str | None = None) -> str:
        if subject_id and subject_id in self.subject_ids:
            if spec := self.subject(subject_id).topics.get(topic):
                return spec.title
        for layer in self._own_layers.values():
            if topic in layer.entries["topics"]:
                return str(layer.entries["topics"][topic])
        listed_title = self.subject(self.topics[topic]).topics[topic].title if topic in self.topics else ""
        return listed_title or topic.replace("-", " ").capitalize()

    @cached_property
    def exam_ids(self) -> list[str]:
        named = (exam for layer in self._own_layers.values() for exam in layer.entries["exams"])
        return list(dict.fromkeys([*shipped.exam_ids(), *self.own.exams, *named]))

    def exam_title(self, exam: str) -> str:
        for layer in self._own_layers.values():
            if exam in layer.entries["exams"]:
                return str(layer.entries["exams"][exam])
        return blueprint.title if (blueprint := self.blueprint(exam)) else exam

    def blueprint(self, exam: str) -> Blueprint | None:
        if exam in self.own.exams:
            return self.own.exams[exam][0]
        return shipped.blueprint(exam) if exam in shipped.exam_ids() else None

    @cached_property
    def common(self) -> Handbook:
        """The shipped entries that every subject sees."""
        return Handbook([_shipped_layer(None)], SubjectSpec(format="1", title="Every subject"), lambda: ())

    def handbook(self, subject_id: str | None = None) -> Handbook:
        """A subject's entries, then those of the subjects that it uses, then the common ones.

        With no subject: the first release's entries, which older files rely on, then those of any other subject.
        """
        if subject_id not in self._handbooks:
            if subject_id:
                spec = self.subject(subject_id)
                layers = [layer for each in self._used_by(subject_id) for layer in self._layers(each)]
                layers += [self._own_layers[None], _shipped_layer(None)]
            else:
                first = shipped.course().first_release.subject
                spec = shipped.subject(first)
                layers = [self._own_layers[None], _shipped_layer(first), _shipped_layer(None)]
            self._handbooks[subject_id] = Handbook(layers, spec, self._every_layer, borrows=not subject_id)
        return self._handbooks[subject_id]

    def _used_by(self, subject_id: str) -> list[str]:
        found = [subject_id]
        for each in found:
            uses = dict.fromkeys(self.subject(each).uses)
            found += [used for used in uses if used not in found and used in self.subject_ids]
        return found

    def _layers(self, subject_id: str) -> list[Layer]:
        own = [self._own_layers[subject_id]] if subject_id in self.own.subjects else []
        return own + ([_shipped_layer(subject_id)] if subject_id in shipped.subject_ids() else [])

    def _every_layer(self) -> Iterator[Layer]:
        for subject_id in dict.fromkeys([*self.own.subjects, *self.subject_ids]):
            yield from self._layers(subject_id)


@cache
def shipped_library() -> Library:
    return Library()


def shipped_handbook(subject_id: str | None = None) -> Handbook:
    return shipped_library().handbook(subject_id)
