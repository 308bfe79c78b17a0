"""A worked solution, with the learner's own values beside the right ones."""

from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.events import Click

from tutor.figures import AFTER_PLAN
from tutor.model.variant import Variant
from tutor.progress import Attempt, WorkedStep
from tutor.solution.model import Section, Solution
from tutor.solution.text import (
    INDENT,
    closing_lines,
    figures_lines,
    plan_lines,
    reference_lines,
    section_lines,
)
from tutor.study.lines import code_lines, frozen_step_lines, own_answer_lines, summary_lines
from tutor.support.lines import Line, paragraph
from tutor.tui.base import TitleBar, TutorScreen, footer
from tutor.tui.lines import Layout, Lines


class Passage(Lines):
    """A part of the solution. One that uses a handbook entry can take the focus and open it."""

    BINDINGS = [Binding("enter", "app.handbook", show=False)]

    def __init__(self, layout: Layout, section: Section | None = None) -> None:
        super().__init__(layout)
        self._section = section
        self.reference = section.references[0] if section and section.references else None
        self.can_focus = self.reference is not None

    async def on_click(self, event: Click) -> None:
        width = self.content_size.width
        links = reference_lines(self._section, width, INDENT) if self._section else []
        if any(line in links for line in self._lay_out(width)[event.y : event.y + 1]):
            self.screen.set_focus(self, scroll_visible=False)
            await self.app.run_action("handbook")


class SolutionScreen(TutorScreen[str]):
    """Gives back "again" or "next" when the learner asks for one."""

    BINDINGS = [
        Binding("tab", "focus_next", "Pick step"),
        Binding("ctrl+r,r", "leave_for('again')", "New numbers"),
        Binding("ctrl+n,n", "leave_for('next')", "Next"),
        Binding("ctrl+b,b", "bookmark", "Bookmark", key_display="b"),
        Binding("space", "scroll_a_page", show=False),
    ]
    ABOUT = (
        "Each step gives its reason, its handbook entry, the equation, and numbers to key into a calculator."
    )
    KEYS = {
        "↑ ↓ PgUp PgDn": "Scroll",
        "Tab, Enter": "Pick a step, and open its handbook entry",
        "Ctrl+R or R": "Try the problem again, with new numbers",
        "Ctrl+N or N": "The next problem",
        "B": "Bookmark this attempt, to find it in Review",
    }

    def __init__(
        self,
        attempt: Attempt,
        variant: Variant | None = None,
        has_next: bool = True,
        saw_options: bool = False,
    ) -> None:
        """Without the variant, the steps are those that were stored with the attempt."""
        super().__init__()
        self.attempt = attempt
        self.variant = variant
        self._has_next = has_next
        self._saw_options = saw_options or attempt.mode == "choice"

    @property
    def units(self) -> str:
        return self.attempt.units

    def web_page(self) -> str | None:
        from tutor.export.sheet import solution_page

        return solution_page(self.variant) if self.variant else None

    def compose(self) -> ComposeResult:
        attempt = self.attempt
        yield TitleBar(f"Worked solution: {attempt.title}")
        with VerticalScroll():
            yield Passage(lambda width: summary_lines(attempt, width) + paragraph(attempt.statement, width))
            yield from self._live(self.variant.solution) if self.variant else self._frozen()
            yield Passage(partial(code_lines, attempt))
        yield footer()

    def _live(self, solution: Solution) -> ComposeResult:
        def step(number: int, section: Section, width: int) -> list[Line]:
            return section_lines(section, number, width) + own_answer_lines(
                self.attempt, section.name, section.shown, width
            )

        def figures(after: str | None) -> ComposeResult:
            if solution.figures_after(after):
                yield Passage(lambda width: figures_lines(solution, after, width)[:-1])

        yield from figures(None)
        if solution.plan:
            yield Passage(lambda width: plan_lines(solution.plan, width)[:-1])
        yield from figures(AFTER_PLAN)
        for number, section in enumerate(solution.sections, 1):
            yield Passage(partial(step, number, section), section)
            yield from figures(section.name)
        yield Passage(partial(closing_lines, solution.after_options() if self._saw_options else solution))

    def _frozen(self) -> ComposeResult:
        def step(number: int, worked: WorkedStep, width: int) -> list[Line]:
            return frozen_step_lines(worked, number, width) + own_answer_lines(
                self.attempt, worked.name, worked.value, width
            )

        if worked := self.attempt.worked:
            yield Passage(lambda width: plan_lines(worked.plan, width)[:-1])
            for number, each in enumerate(worked.steps, 1):
                yield Passage(partial(step, number, each))

    def handbook_entry(self) -> tuple[str, str, str] | None:
        reference = self.focused.reference if isinstance(self.focused, Passage) else None
        return (reference.shelf, reference.id, reference.title) if reference else None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "focus_next":
            return self.variant is not None
        if action == "leave_for" and parameters == ("next",):
            return self._has_next
        return True

    def action_focus_next(self) -> None:
        self.focus_next()

    def action_leave_for(self, choice: str) -> None:
        self.close(choice)

    def action_scroll_a_page(self) -> None:
        self.query_one(VerticalScroll).scroll_page_down(animate=False)

    def action_bookmark(self) -> None:
        engine, attempt_id = self.tutor.engine, self.attempt.id

        async def job() -> None:
            marked = attempt_id not in await engine.run(engine.store.bookmarks)
            await engine.run(lambda: engine.store.bookmark(attempt_id, marked))
            self.tutor.tell("Bookmarked. Find it in Review." if marked else "Bookmark removed.")

        self.later(job)
