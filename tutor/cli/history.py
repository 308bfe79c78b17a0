"""tutor history"""

from heapq import merge
from typing import Annotated

import typer

from tutor.cli.options import Ascii, Json, Subjects, open_bank
from tutor.cli.output import say, say_json, warn
from tutor.support.errors import InputError


def history(
    topic: Annotated[
        str | None, typer.Option("--topic", metavar="TOPIC", help="Only this topic, by its id or its title.")
    ] = None,
    subjects: Subjects = None,
    missed: Annotated[
        bool, typer.Option("--missed", help="Only those that you missed on the first try.")
    ] = False,
    bookmarked: Annotated[bool, typer.Option("--bookmarked", help="Only bookmarked ones.")] = False,
    struck: Annotated[bool, typer.Option("--struck", help="List those struck out instead.")] = False,
    limit: Annotated[int | None, typer.Option(min=0, help="At most this many.")] = None,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV, safe to open in a spreadsheet.")] = False,
    as_json: Json = False,
    ascii_only: Ascii = False,
) -> None:
    """List your attempts, newest first."""
    from tutor.progress import Store, attempt_json, history_csv

    if as_csv and as_json:
        raise InputError("Choose --csv or --json, not both.")
    with Store() as store:
        topic = _topic_id(topic) if topic and not store.count(topic=topic) else topic
        topics = [each for each in _topics_in(subjects) if topic in (None, each)] if subjects else [topic]
        found = (
            store.history(topic=each, missed=missed, bookmarked=bookmarked, limit=limit) for each in topics
        )
        attempts = list(merge(*found, key=lambda attempt: attempt.when, reverse=True))[:limit]
        bookmarks = store.bookmarks()
        if struck:
            attempts = [each for each in store.struck() if {None, each.topic} & {*topics}]
            attempts = [each for each in attempts if each.missed or not missed]
            attempts = [each for each in attempts if each.id in bookmarks or not bookmarked][:limit]
        if store.notice:
            warn(store.notice)
    if as_json:
        say_json([attempt_json(attempt, bookmarks) for attempt in attempts])
    elif as_csv:
        say(history_csv(attempts, bookmarks).removesuffix("\n"))
    elif limit == 0:
        say("No attempt is listed, because --limit is 0.")
    elif not attempts:
        filtered = subjects or topic or missed or bookmarked or struck
        say("No attempt matches." if filtered else "No attempts yet. Start with: tutor practice")
    else:
        for attempt in attempts:
            answer = attempt.final_answer.text if attempt.final_answer else ""
            mistakes = "; ".join(mistake.title for mistake in attempt.mistakes)
            what = "  ".join(filter(None, [attempt.code, answer, mistakes, f"(id {attempt.id})"]))
            say(f"{attempt.when:%Y-%m-%d %H:%M}  {attempt.outcome:10}  {what}")


def _topics_in(subjects: list[str]) -> list[str | None]:
    return list(open_bank(None).topics_of(subjects))


def _topic_id(typed: str) -> str:
    """A topic that the bank does not know is no error: it may be that of problems no longer loaded."""
    try:
        return open_bank(None).find_topic(typed)
    except InputError as error:
        warn(str(error))
        return typed
