"""Moodle XML. With several versions each problem has a category, for a quiz to draw a random question from."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from tutor.export.accepted import MISTAKE_TOLERANCE, Accepted, known_mistakes, plain_number
from tutor.export.booklet import Booklet, Choice, Question
from tutor.export.elements import element, xml_bytes
from tutor.export.fragments import Fragments, escaped, linked, paragraphs, words
from tutor.export.pictures import Picture


def render(booklet: Booklet) -> bytes:
    # One slash would start a subcategory.
    title = escaped(booklet.quiz.title).replace("/", "//")
    category = f"$course$/top/{title} (seed {booklet.quiz.seed})"
    root = element("quiz")
    if len(booklet.papers) == 1:
        root.append(_category(category))
    for versions in booklet.by_problem:
        if len(versions) > 1:
            root.append(_category(f"{category}/Question {versions[0].number:02}"))
        root.extend(_question(question.for_a_program(), booklet.solutions) for question in versions)
    return xml_bytes(root)


def _category(path: str) -> Element:
    return element("question", element("category", element("text", path)), type="category")


def _html(
    tag: str, html: str, *more: Element, pictures: Sequence[Picture] = (), **attributes: str
) -> Element:
    files = (
        element("file", b64encode(each.svg.encode()).decode(), name=each.name, path="/", encoding="base64")
        for each in dict.fromkeys(pictures)
    )
    return element(tag, element("text", html), *files, *more, format="html", **attributes)


def _question(question: Question, explained: bool) -> Element:
    parts = Fragments(question, linked("@@PLUGINFILE@@/"))
    if question.accepted:
        kind, answers = "numerical", _numerical(question, question.accepted, explained)
        instruction = f"{question.instruction} Enter only the number, with no commas."
    elif question.item in ("order", "match"):
        kind, answers, instruction = "matching", _matching(question), ""
    else:
        kind, answers = "multichoice", _multichoice(question, explained)
        instruction = question.instruction
    return element(
        "question",
        element("name", element("text", f"{question.number:02} {question.variant.code}")),
        _html(
            "questiontext",
            parts.asked(question.stem, instruction) + parts.folded_references(),
            pictures=[*question.pictures, *(chart.picture for chart in question.charts)],
        ),
        _html("generalfeedback", parts.solution(), pictures=question.solution_pictures)
        if explained
        else _html("generalfeedback", ""),
        element("defaultgrade", "1"),
        *answers,
        element("tags", element("tag", element("text", question.variant.problem.topic))),
        type=kind,
    )


def _numerical(question: Question, accepted: Accepted, explained: bool) -> Iterator[Element]:
    """The first answer that fits wins, and the first right one is shown as the key."""

    def answer(number: float, tolerance: float, fraction: str = "100", feedback: str = "") -> Element:
        return element(
            "answer",
            element("text", plain_number(number)),
            _html("feedback", feedback),
            element("tolerance", plain_number(tolerance)),
            fraction=fraction,
        )

    low, high, shown = accepted.low, accepted.high, accepted.shown
    yield answer(shown, max(0.0, min(shown - low, high - shown)))
    # A tolerance is the same on both sides and our band is not, so it is given from its middle.
    if not accepted.is_exact:
        yield answer((low + high) / 2, (high - low) / 2)
    yield from (answer(number, 0.0) for number in accepted.also if number != shown)
    for number, mistake in known_mistakes(question.variant, accepted) if explained else ():
        yield answer(
            number,
            MISTAKE_TOLERANCE * abs(number),
            "0",
            paragraphs(f"This mistake gives that number: {mistake}"),
        )


def _multichoice(question: Question, explained: bool) -> Iterator[Element]:
    single = question.item != "multiple"
    yield element("single", "true" if single else "false")
    # The solution refers to the options by letter.
    yield element("shuffleanswers", "false")
    yield element("answernumbering", "ABCD")
    share = 100 / sum(choice.correct for choice in question.choices)
    for choice in question.choices:
        # Moodle refuses a fraction that is not on its list, which it holds to five decimals of a percent.
        fraction = plain_number(round(share, 5)) if choice.correct else "0" if single else "-100"
        feedback = _html("feedback", _why_wrong(question, choice) if explained and single else "")
        yield _html("answer", words(choice.text), feedback, fraction=fraction)


def _why_wrong(question: Question, choice: Choice) -> str:
    verdict = question.variant.choose(choice.letter)
    return (
        paragraphs(verdict.message) if verdict.mistakes or question.variant.problem.kind == "concept" else ""
    )


def _matching(question: Question) -> Iterator[Element]:
    # Moodle always shuffles the answers. This is for the prompts, which must keep their numbers.
    yield element("shuffleanswers", "false")
    for prompt, choice in question.pairs:
        answer = element("answer", element("text", escaped(f"({choice.letter}) {choice.text}")))
        yield _html("subquestion", paragraphs(prompt), answer)
