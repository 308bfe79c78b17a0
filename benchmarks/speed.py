"""Each speed target, as a ratio to a baseline taken in the same run: python -m benchmarks.speed [PART ...]"""

import argparse
import compileall
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import partial
from itertools import count, cycle, islice
from pathlib import Path
from random import Random
from statistics import median

import tutor
from benchmarks.terminal import Terminal
from tutor.progress import Answer, Store
from tutor.quiz.assembly import QuizRequest, assemble
from tutor.study import unfinished
from tutor.study.coach import Coach, Focus
from tutor.study.exercise import Exercise
from tutor.study.recording import attempt_of
from tutor.support.locations import problem_files
from tutor.support.settings import Settings, save_settings

ROOT = Path(__file__).parent.parent
TUTOR = ["-m", "tutor"]
SHOW, SOLVE = ([*TUTOR, command, "water-line-fittings"] for command in ("show", "solve"))
EXAM = [*TUTOR, "quiz", "--exam", "fe-mechanical", "--full", "--seed"]
READY_TO_WORK = "import sympy, pint, yaml; pint.UnitRegistry()"
ENTER, ESCAPE, DOWN, CTRL_N, CTRL_S = "\r", "\x1b", "\x1b[B", "\x0e", "\x13"
BARE_APP = """
from textual.app import App
from textual.widgets import Static

class Bare(App):
    def compose(self):
        yield Static("Practice")

Bare().run()
"""
Timing = Callable[[], float]


@dataclass
class Bench:
    scratch: Path
    rounds: int
    # Count processor time, which a busy machine disturbs less than the clock.
    by_processor: bool

    def compare(self, what: str, ours: Timing, baseline: Timing, target: float) -> None:
        """The two take turns, so that a busy moment costs both. The first turn only fills the caches."""
        turns = [(self._taken(ours), self._taken(baseline)) for _ in range(self.rounds + 1)][1:]
        mine, theirs = (1000 * median(times) for times in zip(*turns, strict=True))
        print(
            f"{what:52} {mine:7.1f} ms / {theirs:7.1f} ms = {mine / theirs:5.2f}   target {target}",
            flush=True,
        )

    def _taken(self, timing: Timing) -> float:
        before = _processor_seconds()
        seconds = timing()
        return _processor_seconds() - before if self.by_processor else seconds

    def home(self, attempts: int = 0, problems: int = 0) -> Path:
        folder = self.scratch / f"home-{attempts}-{problems}"
        if not folder.exists():
            save_settings(Settings(first_run_done=True, mode="answer"), folder)
            add_attempts(folder, attempts)
            add_problems(folder / "problems", problems)
        return folder


def _processor_seconds() -> float:
    used = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(each.ru_utime + each.ru_stime for each in used)


def timed(job: Callable[[], object], times: int = 1) -> float:
    start = time.perf_counter()
    for _ in range(times):
        job()
    return time.perf_counter() - start


def terminal_with(arguments: list[str], home: Path) -> Terminal:
    return Terminal(arguments, ROOT, os.environ | {"TUTOR_HOME": str(home)})


def on_screen(arguments: list[str], text: str, home: Path) -> float:
    with terminal_with(arguments, home) as terminal:
        return terminal.wait_for(text)


def first_problem(home: Path) -> float:
    """Start the app, and choose Practice as soon as the menu shows."""
    # Or every round would take up the problem that the first one left.
    shutil.rmtree(home / unfinished.FOLDER_NAME, ignore_errors=True)
    with terminal_with(TUTOR, home) as terminal:
        terminal.wait_for("Practice")
        terminal.press("p")
        return terminal.wait_for("Hint")


def process(arguments: list[str], home: Path) -> float:
    environment = os.environ | {"TUTOR_HOME": str(home)}
    command = [sys.executable, *arguments]
    return timed(lambda: subprocess.run(command, cwd=ROOT, env=environment, check=True, capture_output=True))


def add_attempts(folder: Path, attempts: int) -> None:
    dice, now = Random(1), datetime.now().astimezone()
    problems = tutor.load_bank().values() if attempts else []
    models = [attempt_of(problem.variant(), "answer") for problem in problems]
    made = (
        replace(
            model,
            id=str(number),
            when=now - timedelta(days=730) * (1 - number / attempts),
            answers=(Answer(model.ask, "1", "correct" if dice.random() < 0.7 else "incorrect"),),
        )
        for number, model in enumerate(dice.choices(models, k=attempts))
    )
    with Store(folder) as store:
        store.save_all(made)


def add_problems(folder: Path, how_many: int) -> None:
    """Shipped problems under new ids, as someone's own."""
    for number, path in enumerate(islice(cycle(problem_files()), how_many)):
        folder.mkdir(exist_ok=True)
        heading = f"id: own-{number}\nsubject: {path.parts[-3]}"
        text = re.sub(r"(?m)^id: .*", heading, path.read_text(encoding="utf-8"))
        (folder / f"own-{number}.yaml").write_text(text, encoding="utf-8")


def plain_sympy() -> Callable[[], object]:
    """The steps of water-line-fittings, by subs and nsolve. Its look-ups are given for nothing."""
    import sympy

    Q, D, nu, eps, L, K, rho, dz, g = given = sympy.symbols("Q D nu eps L K rho dz g")
    v, Re, rough, f, major, minor, loss, dP = sympy.symbols("v Re rough f major minor loss dP")
    colebrook = 1 / sympy.sqrt(f) + 2 * sympy.log(rough / 3.7 + 2.51 / (Re * sympy.sqrt(f)), 10)
    steps = {
        v: 4 * Q / (sympy.pi * D**2),
        Re: v * D / nu,
        rough: eps / D,
        f: colebrook,
        major: f * L / D * v**2 / (2 * g),
        minor: K * v**2 / (2 * g),
        loss: major + minor,
        dP: rho * g * (dz + loss),
    }
    flows = count(0.012, 1e-5)

    def solve() -> object:
        known = dict(
            zip(given, (next(flows), 0.1023, 7.6e-7, 6e-5, 152.0, 8.5, 995.0, 9.1, 9.81), strict=True)
        )
        for name, formula in steps.items():
            filled = formula.subs(known)
            known[name] = sympy.nsolve(filled, f, (0.018, 0.02)) if name is f else filled.evalf()
        return known[dP]

    return solve


def whole_question() -> Callable[[], object]:
    problem, seeds = tutor.load_bank()["water-line-fittings"], count()

    def ask() -> object:
        variant = problem.variant(next(seeds))
        return variant.options, variant.check("19.3 psi")

    return ask


def next_exercise(home: Path) -> Callable[[], object]:
    """What Ctrl+N does in a running app, once every problem has been met."""
    bank = tutor.load_bank()
    for problem in bank.values():
        Exercise(problem.variant(), "answer")
    coach = Coach(bank, Store(home), Random(1))
    return lambda: Exercise(coach.next(Settings(), Focus())[0], "answer")


def start(bench: Bench) -> None:
    home = bench.home()
    bare = partial(on_screen, ["-c", BARE_APP], "Practice", home)
    bench.compare("First frame / a bare Textual app", partial(on_screen, TUTOR, "Practice", home), bare, 1.5)
    solving = partial(process, SOLVE, home)
    bench.compare("Launch to the first problem / tutor solve", partial(first_problem, home), solving, 1.3)


def commands(bench: Bench) -> None:
    def of(arguments: list[str]) -> Timing:
        return partial(process, arguments, bench.home())

    bench.compare("tutor solve / importing SymPy and Pint", of(SOLVE), of(["-c", "import sympy, pint"]), 1.5)
    bench.compare("tutor solve / that, PyYAML and a unit registry", of(SOLVE), of(["-c", READY_TO_WORK]), 1.5)
    bench.compare("tutor list / tutor show", of([*TUTOR, "list"]), of(SHOW), 1)
    # Papers differ in cost by a fifth, so each round has another.
    papers = (of([*EXAM, str(seed), "--json"]) for seed in count())
    bench.compare("A 110-question quiz as JSON / tutor show", lambda: next(papers)(), of(SHOW), 4)


def own(bench: Bench) -> None:
    for problems in (600, 1400):
        homes = bench.home(problems=problems), bench.home()
        for what, timing in (("tutor show", partial(process, SHOW)), ("First problem", first_problem)):
            many, none = (partial(timing, home) for home in homes)
            bench.compare(f"{what}: {problems:,} own problems / none", many, none, 1.3)


def history(bench: Bench) -> None:
    homes = bench.home(attempts=50_000), bench.home()
    home_screen = partial(on_screen, TUTOR, f"{len(tutor.load_bank())} problems")
    for what, timing in (("Home screen", home_screen), ("First problem", first_problem)):
        many, none = (partial(timing, home) for home in homes)
        bench.compare(f"{what}: 50,000 attempts / none", many, none, 1.3)
    many, none = (partial(timed, next_exercise(home), 20) for home in homes)
    bench.compare("20 more, in a running app: 50,000 attempts / none", many, none, 1.3)


def drawing(bench: Bench) -> None:
    ours, theirs = (partial(timed, job, 20) for job in (whole_question(), plain_sympy()))
    bench.compare("20 variants, options and checks / plain SymPy", ours, theirs, 0.2)
    means, worst = {}, (0.0, "")
    for problem in tutor.load_bank().values():
        for units in problem.unit_systems:
            problem.variant(0, units)
            # The better of two, so that a pause of the machine is not blamed on a seed.
            times = [
                min(timed(partial(problem.variant, seed, units)) for _ in range(2)) for seed in range(20)
            ]
            means[f"{problem.id} ({units})"] = sum(times) / len(times)
            worst = max(worst, (max(times), problem.id))
    name = max(means, key=means.__getitem__)
    print(f"Slowest to draw: {name}, {1000 * means[name]:.0f} ms on average.", end=" ")
    print(f"Slowest seed: {worst[1]}, {1000 * worst[0]:.0f} ms.   target 100 ms")


def memory(bench: Bench) -> None:
    """Sit a whole exam, seeing every question, and then open every solution."""
    quiz = assemble(tutor.load_bank(), QuizRequest(exam="fe-mechanical", seed=1, full=True))
    home = bench.scratch / "exam"
    save_settings(Settings(first_run_done=True), home)
    with terminal_with([*EXAM, "1"], home) as terminal:

        def go(keys: str, text: str) -> None:
            terminal.press(keys)
            terminal.wait_for(text)

        go("", "Begin")
        go(ENTER, "Question 1 of")
        for number in range(2, len(quiz.questions) + 1):
            if number == quiz.second_half + 1:
                go(CTRL_S, "go straight on")
                go(DOWN * 2 + ENTER, f"Question {number} of")
            else:
                go("a" + CTRL_N, f"Question {number} of")
        go(CTRL_S, "Hand in anyway")
        go(DOWN + ENTER, "Redo missed")
        for _ in quiz.questions:
            go(ENTER, "Bookmark")
            go(ESCAPE, "Redo missed")
            terminal.press(DOWN)
        print(f"The app after a whole exam and its solutions: {terminal.megabytes():.0f} MB   target 250 MB")


PARTS = {part.__name__: part for part in (start, commands, own, history, drawing, memory)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all without one"
    )
    parser.add_argument("--rounds", type=int, default=9)
    parser.add_argument("--cpu", action="store_true", help="count processor time, on a busy machine")
    asked = parser.parse_args()
    if unknown := [part for part in asked.parts if part not in PARTS]:
        parser.error(f"there is no part {unknown[0]}")
    # As pip does on installing, and as it has done for the baselines' libraries.
    compileall.compile_dir(ROOT / "tutor", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TUTOR_CACHE"] = str(Path(folder) / "cache")
        for part in asked.parts or PARTS:
            PARTS[part](Bench(Path(folder), asked.rounds, asked.cpu))


if __name__ == "__main__":
    main()
