"""tutor list"""

from itertools import groupby
from typing import Annotated

import typer

from tutor.cli.options import Ascii, Exam, Json, Problems, Subjects, Topics, open_bank
from tutor.cli.output import say, say_json, warn


def list_problems(
    words: Annotated[list[str] | None, typer.Argument(help="Only problems that mention these words.")] = None,
    subjects: Subjects = None,
    topics: Topics = None,
    exam: Exam = None,
    search: Annotated[str, typer.Option("--search", "--text", help="Another way to give the words.")] = "",
    problems: Problems = None,
    as_json: Json = False,
    ascii_only: Ascii = False,
) -> None:
    """List the problems."""
    from tutor.model.as_json import problem_json

    found = open_bank(problems).select(topics or (), exam, " ".join([*(words or ()), search]), subjects or ())
    if as_json:
        say_json([problem_json(problem) for problem in found])
        return
    if not found:
        warn("No problem matches. Try fewer words, or leave out a filter.")
    widest = max((len(problem.id) for problem in found), default=0)
    for (_, topic), group in groupby(found, key=lambda problem: (problem.subject, problem.topic)):
        members = list(group)
        say(f"{members[0].subject_title}: {members[0].topic_title} ({topic})")
        for problem in members:
            say(
                f"  {problem.id:{widest}}  {problem.title}"
                + (" [concept]" if problem.kind == "concept" else "")
            )
