"""Past attempts."""

from collections.abc import Callable
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import OptionList, Static

from tutor.model.variant import Variant
from tutor.progress import Attempt, Store
from tutor.progress.backup import strike_out
from tutor.study.coach import Focus
from tutor.study.recording import unchanged_variant
from tutor.support.text import counted, displayed
from tutor.tui.base import TitleBar, TutorScreen, footer, plain
from tutor.tui.dialogs import ChoiceScreen, confirm
from tutor.tui.practice import PracticeScreen
from tutor.tui.solution import SolutionScreen

PAGE = 200
_STRUCK = "struck out"
_SIGNS = {"solved": "✓", "corrected": "→", "revealed": "✗", "missed": "✗", "unfinished": " "}


def retry(screen: TutorScreen[None], attempt: Attempt) -> None:
    """Practice an attempt's problem again, with new numbers."""
    engine = screen.tutor.engine
    if attempt.problem not in engine.bank:
        screen.tutor.tell("That problem is no longer in the bank, so it cannot be tried again.", "warning")
        return
    problem = engine.bank[attempt.problem]
    screen.app.push_screen(
        PracticeScreen(lambda: engine.coach.fresh(problem, attempt.units), Focus((problem.topic,)))
    )


class ReviewScreen(TutorScreen[None]):
    BINDINGS = [
        Binding("r", "retry", "Retry"),
        Binding("b", "bookmark", "Bookmark"),
        Binding("x", "strike", "Strike out"),
        Binding("x", "unstrike", "Count it again"),
        Binding("t", "topic", "Topic"),
        Binding("f", "filter", "Filter"),
    ]
    ABOUT = "Your attempts, newest first. Each opens its worked steps as you saw them, with your own values beside them."
    KEYS = {
        "Enter": "Open the attempt",
        "R": "Try its problem again, with new numbers",
        "B": "Bookmark it, or take the bookmark off",
        "X": "Strike it out, so that it no longer counts; or count it again",
        "T": "Show one topic",
        "F": "Show all, or the missed, bookmarked or struck out ones",
    }
    FILTERS = ("all", "missed", "bookmarked")

    def __init__(self) -> None:
        super().__init__()
        self._attempts: list[Attempt] = []
        self._topic: str | None = None
        self._filter = "all"
        self._has_struck = False
        self._limit = PAGE

    def compose(self) -> ComposeResult:
        yield TitleBar("Review")
        yield Static(classes="note")
        yield OptionList()
        yield footer()

    def on_screen_resume(self) -> None:
        self.later(self._load)

    async def _load(self) -> None:
        engine, topic = self.tutor.engine, self._topic
        missed, bookmarked = self._filter == "missed", self._filter == "bookmarked"

        def read() -> tuple[list[Attempt], int, set[str], str]:
            store = engine.store
            found = store.history(topic=topic, missed=missed, bookmarked=bookmarked, limit=self._limit)
            total = store.count(topic=topic, missed=missed, bookmarked=bookmarked)
            self._has_struck = bool(struck := store.struck())
            if self._filter == _STRUCK:
                found = [each for each in struck if topic in (None, each.topic)]
                total = len(found)
            return (
                found,
                total,
                store.bookmarks(),
                engine.bank.topic_title(topic) if topic else "every topic",
            )

        self._attempts, total, marked, where = await engine.run(read)
        rows = [
            plain(f"{'★' if each.id in marked else ' '} {each.when:%d %b %H:%M}  ")
            + plain(f"{displayed(_SIGNS[each.outcome]):2} {each.outcome:11}")
            + plain(each.title)
            for each in self._attempts
        ]
        menu = self.query_one(OptionList)
        place = menu.highlighted or 0
        menu.set_options([*rows, *([plain("  Show more…")] if total > len(rows) else [])])
        menu.highlighted = min(place, len(rows) - 1) if rows else None
        self.query_one(".note", Static).update(plain(self._note(total, where)))
        self.refresh_bindings()

    def _note(self, total: int, where: str) -> str:
        showing = f"{counted(total, 'attempt')}: {self._filter}, in {where}."
        if total:
            return f"{showing} {'X counts one again.' if self._filter == _STRUCK else 'Enter opens one.'}"
        if self._topic or self._filter != "all" or self._has_struck:
            return f"{showing} Press F or T to see others."
        return "Nothing to review yet. Go back and choose Practice."

    @property
    def _highlighted(self) -> Attempt | None:
        index = self.query_one(OptionList).highlighted
        return self._attempts[index] if index is not None and index < len(self._attempts) else None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("strike", "unstrike"):
            return bool(self._attempts) and (action == "unstrike") == (self._filter == _STRUCK)
        return action not in ("retry", "bookmark") or bool(self._attempts)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if event.option_index >= len(self._attempts):
            self._limit += PAGE
            self.later(self._load)
        if attempt := self._highlighted:
            self._open(attempt)

    def _open(self, listed: Attempt) -> None:
        engine = self.tutor.engine

        def load() -> tuple[Attempt, Variant | None]:
            attempt = engine.store.attempt(listed.id) or listed
            return attempt, unchanged_variant(engine.bank, attempt)

        async def job() -> None:
            attempt, variant = await engine.run(load)
            if self.app.screen is self:
                screen = SolutionScreen(attempt, variant, has_next=False)
                self.app.push_screen(screen, lambda again: retry(self, attempt) if again else None)

        self.later(job)

    def action_retry(self) -> None:
        if attempt := self._highlighted:
            retry(self, attempt)

    def _change(self, change: Callable[[Store], object]) -> None:
        """Change the store on the engine's thread, then list the attempts again."""
        engine = self.tutor.engine
        self.later(lambda: engine.run(lambda: change(engine.store)))
        self.later(self._load)

    def action_bookmark(self) -> None:
        if attempt := self._highlighted:
            self._change(lambda store: store.bookmark(attempt.id, attempt.id not in store.bookmarks()))

    def action_strike(self) -> None:
        if attempt := self._highlighted:
            text = f"“{attempt.title}” will no longer count. A backup is made first, and F lists what is struck out."
            strike = partial(self._change, lambda store: strike_out(store, attempt.id))
            confirm(
                self.app, "Strike out this attempt?", text, no="Keep it", yes="Strike it out", then=strike
            )

    def action_unstrike(self) -> None:
        if attempt := self._highlighted:
            self._change(lambda store: store.strike(attempt.id, struck=False))

    def action_filter(self) -> None:
        cycle = [*self.FILTERS, *[_STRUCK] * (self._has_struck or self._filter == _STRUCK), "all"]
        self._filter = cycle[cycle.index(self._filter) + 1]
        self.later(self._load)

    def action_topic(self) -> None:
        def chosen(topic: str | None) -> None:
            if topic is not None:
                self._topic = topic or None

        async def job() -> None:
            engine = self.tutor.engine
            tried = await engine.run(lambda: engine.store.standing(0).topics)
            labels = {"": "Every topic"} | {each.topic: engine.bank.topic_title(each.topic) for each in tried}
            self.app.push_screen(ChoiceScreen("Topic", labels, self._topic), chosen)

        self.later(job)
