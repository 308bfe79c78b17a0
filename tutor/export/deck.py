"""An Anki deck. Importing a question again updates its card, and keeps the card's history."""

import io
import itertools
import json
import sqlite3
import time
import zipfile
from contextlib import closing

import genanki

from tutor.export.booklet import Booklet, Question
from tutor.export.fragments import Fragments, escaped, linked

# Anki recognizes the note type and the deck by these. Never change them.
MODEL_ID = 1_738_204_561
DECK_ID = 1_738_204_562

DECK_NAME = "FE and PE practice"

_MODEL = genanki.Model(
    MODEL_ID,
    "FE and PE tutor question",
    fields=[{"name": name} for name in ("Code", "Question", "Answer", "Solution")],
    templates=[
        {
            "name": "Question",
            "qfmt": "{{Question}}",
            "afmt": '{{FrontSide}}<hr id="answer">{{Answer}}{{Solution}}',
        }
    ],
    css=".card { font: 18px/1.5 Georgia, serif; text-align: left; } img { background: white; }",
)


def render(booklet: Booklet) -> bytes:
    deck = genanki.Deck(DECK_ID, DECK_NAME)
    for question in {each.variant.code: each for each in booklet.questions}.values():
        deck.add_note(_note(question, booklet.solutions))
    # Anki updates a note only from a newer one, so the time must be the real time.
    now = time.time()
    packed = io.BytesIO()
    # genanki's own write_to_file leaves its database behind in the temporary folder.
    with (
        closing(sqlite3.connect(":memory:")) as database,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive,
    ):
        genanki.Package(deck).write_to_db(database.cursor(), now, itertools.count(int(now * 1000)))
        database.commit()
        archive.writestr("collection.anki2", database.serialize())
        pictures = {str(index): picture for index, picture in enumerate(booklet.pictures + booklet.charts)}
        archive.writestr("media", json.dumps({entry: each.name for entry, each in pictures.items()}))
        for entry, picture in pictures.items():
            archive.writestr(entry, picture.svg)
    return packed.getvalue()


def _note(question: Question, explained: bool) -> genanki.Note:
    parts, variant = Fragments(question, linked("")), question.variant
    fields = [
        escaped(variant.code),
        parts.asked(question.statement, question.instruction)
        + parts.lettered_choices()
        + parts.folded_references(),
        parts.key(),
        parts.solution() if explained else "",
    ]
    tags = [variant.problem.topic, *variant.problem.exams]
    # A card with options is known by its code alone, as every card of the first release was.
    style = ["fill-in"] if question.item == "fill-in" else []
    guid = genanki.guid_for("fe-pe-tutor", variant.code, *style)
    return genanki.Note(_MODEL, fields, tags=tags, guid=guid)
