"""Find a problem, or a whole topic or subject, to practice."""

from collections import Counter
from dataclasses import dataclass
from itertools import groupby

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, Horizontal, VerticalScroll
from textual.content import Content
from textual.widgets import Input, Static
from textual.widgets.option_list import Option

from tutor.model.bank import Bank
from tutor.model.problem import Problem
from tutor.study.coach import Focus
from tutor.support.lines import BLANK, Line, paragraph
from tutor.tui.base import Results, TitleBar, TutorScreen, footer, plain
from tutor.tui.lines import Lines
from tutor.tui.practice import PracticeScreen

_LEVELS = {1: "short", 2: "medium", 3: "long"}


@dataclass(frozen=True)
class _Folder:
    """The whole bank, a subject, or a topic in one."""

    subjects: tuple[str, ...] = ()
    topics: tuple[str, ...] = ()

    @property
    def above(self) -> "_Folder":
        return _Folder(self.subjects if self.topics else ())


# Choosing a folder opens it. Choosing a focus practices all of it.
_Row = tuple[_Folder | Focus | Problem, Content]


def _problem_row(problem: Problem) -> _Row:
    level = "concept" if problem.kind == "concept" else _LEVELS[problem.difficulty]
    return problem, plain(f"  {level:8}", "dim") + plain(problem.title)


def _matches(bank: Bank, text: str) -> list[_Row]:
    rows: list[_Row] = []
    for topic, group in groupby(bank.select(text=text), key=lambda problem: problem.topic):
        problems = list(group)
        heading = plain(problems[0].topic_title, "bold") + plain(f"  {problems[0].subject_title}", "dim")
        rows += [(Focus((topic,)), heading), *map(_problem_row, problems)]
    return rows


def _contents(bank: Bank, folder: _Folder) -> list[_Row]:
    counts = Counter(bank.filed().values())

    def opens(inner: _Folder, title: str) -> _Row:
        places = (place for place in counts if place[0] in inner.subjects and inner.topics in ((), place[1:]))
        return inner, plain(f"▸ {title}") + plain(f"  {sum(counts[place] for place in places)}", "dim")

    if not folder.subjects:
        return [opens(_Folder((subject,)), title) for subject, title in bank.subjects.items()]
    title = bank.topic_title(folder.topics[0]) if folder.topics else bank.subjects[folder.subjects[0]]
    whole = Focus(folder.topics, subjects=folder.subjects), plain(f"{title}: practice all", "bold")
    if folder.topics:
        return [whole, *map(_problem_row, bank.select(folder.topics, subjects=folder.subjects))]
    topics = bank.topics_of(folder.subjects)
    return [whole, *(opens(_Folder(folder.subjects, (topic,)), title) for topic, title in topics.items())]


class BrowserScreen(TutorScreen[None]):
    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding("up", "move('cursor_up')", show=False),
        Binding("down", "move('cursor_down')", show=False),
        Binding("enter", "open", "Open", key_display="enter", priority=True),
        Binding("pageup", "move('page_up')", show=False),
        Binding("pagedown", "move('page_down')", show=False),
    ]
    ABOUT = "Choose a subject, then a topic, then a problem. Or type, to search every title, topic, statement and method."
    KEYS = {
        "↑ ↓ PgUp PgDn": "Move through the list",
        "Enter": "Open a subject or a topic; practice a problem, or all under a heading",
        "Esc": "Go up a level",
    }

    def __init__(self) -> None:
        super().__init__()
        self._folder = _Folder()
        self._rows: list[_Folder | Focus | Problem] = []

    def compose(self) -> ComposeResult:
        yield TitleBar("Browse problems")
        with Horizontal(classes="row"):
            yield Static("Search ")
            yield Input(placeholder="a word or two from any problem", max_length=100)
        with Container(id="panes"):
            yield Results(Option("Reading the bank...", disabled=True))
            yield VerticalScroll(Lines(), id="preview", can_focus=False)
        yield footer()

    def on_mount(self) -> None:
        self.later(self._search)

    def on_input_changed(self) -> None:
        self.later(self._search)

    async def _search(self, came_from: _Folder | None = None) -> None:
        engine, text, folder = self.tutor.engine, self.query_one(Input).value.strip(), self._folder
        rows = await engine.run(
            lambda: _matches(engine.bank, text) if text else _contents(engine.bank, folder)
        )
        self._rows = [row for row, _ in rows]
        results = self.query_one(Results)
        results.set_options(
            [Option(label) for _, label in rows]
            or [Option("No problem matches. Try fewer or shorter words.", disabled=True)]
        )
        first = 1 if text or folder.subjects else 0
        back = (index for index, row in enumerate(self._rows) if row == came_from)
        results.highlighted = next(back, first) if rows else None
        found = sum(isinstance(row, Problem) for row in self._rows)
        self.query_one(TitleBar).show(status=f"{found} found" if text else "")

    async def action_move(self, how: str) -> None:
        await self.query_one(Results).run_action(how)

    def action_back(self) -> None:
        if self.query_one(Input).value or not self._folder.subjects:
            super().action_back()
        else:
            left, self._folder = self._folder, self._folder.above
            self.later(lambda: self._search(left))

    def _highlighted(self) -> _Folder | Focus | Problem | None:
        index = self.query_one(Results).highlighted
        return self._rows[index] if index is not None and index < len(self._rows) else None

    def on_option_list_option_highlighted(self) -> None:
        self.later(self._preview)

    async def _preview(self) -> None:
        row, pane, engine = self._highlighted(), self.query_one(Lines), self.tutor.engine
        if not isinstance(row, Problem):
            action = "open it" if isinstance(row, _Folder) else "practice all of it"
            advice = f"Press Enter to {action}." if row else ""
            pane.show(lambda width: paragraph(advice, width, "aside"))
        elif self.has_class("-wide"):
            units = self.units if self.units in row.unit_systems else None
            statement = await engine.run(lambda: row.variant(units=units).statement)
            exams = "; ".join(engine.bank.exams.get(exam, exam) for exam in row.exams)

            def lines(width: int) -> list[Line]:
                facts = f"{row.id} · about {row.minutes:g} min\n{exams}"
                return [
                    *paragraph(row.title, width, "title"),
                    BLANK,
                    *paragraph(statement, width),
                    BLANK,
                    *paragraph(facts, width, "aside"),
                ]

            pane.show(lines)

    def on_option_list_option_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        async def job() -> None:
            row, engine, units = self._highlighted(), self.tutor.engine, self.tutor.settings.units
            if self.app.screen is not self:
                return
            if isinstance(row, Problem):
                self.app.push_screen(
                    PracticeScreen(lambda: engine.coach.take_up(row, units), Focus((row.topic,)))
                )
            elif isinstance(row, Focus):
                self.app.push_screen(PracticeScreen(focus=row))
            elif row:
                self._folder = row
                await self._search()

        self.later(job)
