"""The quizzes that were handed in. One that was discarded has no attempts, and so is not among them."""

from dataclasses import dataclass
from datetime import datetime
from sqlite3 import Connection

# An attempt's id is the quiz's id, a hyphen and a number. "." sorts right after "-", so the range finds them.
_QUERY = """
SELECT quizzes.id, json_extract(body, '$.title'), json_extract(body, '$.turn'), at, total - missed, total
FROM quizzes JOIN (
    SELECT quizzes.id AS quiz, max(at) AS at, sum(missed) AS missed, count(*) AS total
    FROM quizzes JOIN attempts ON attempts.id > quizzes.id || '-' AND attempts.id < quizzes.id || '.'
    GROUP BY quizzes.id
) ON quiz = quizzes.id
WHERE finished AND json_valid(body) ORDER BY at DESC"""


@dataclass(frozen=True)
class PastQuiz:
    id: str
    title: str
    # For a whole exam, the share of the bank that it used, such as "fe-mechanical 2". Otherwise empty.
    turn: str
    when: datetime
    right: int
    total: int


def past_quizzes(db: Connection) -> list[PastQuiz]:
    return [
        PastQuiz(quiz, str(title), str(turn or ""), datetime.fromtimestamp(at).astimezone(), right, total)
        for quiz, title, turn, at, right, total in db.execute(_QUERY)
    ]
