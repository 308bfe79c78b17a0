"""One web page that needs no network. With the key, it scores itself."""

from pathlib import Path

from tutor.export.booklet import Booklet, Paper, Question
from tutor.export.charts import PrintedChart
from tutor.export.fragments import Fragments, blank_chart, escaped, handbook_table, words
from tutor.export.page_answers import answer_fields, key_json
from tutor.export.pictures import Picture


def render(booklet: Booklet) -> bytes:
    body = [
        *(_paper(booklet, paper) for paper in booklet.papers),
        _key(booklet) if booklet.solutions else "",
        f"<p><small>{words(booklet.small_print)}</small></p>",
        f"<script>\n{_asset('page.js')}</script>" if booklet.solutions else "",
    ]
    return document(booklet.quiz.title, "\n".join(body)).encode()


def document(title: str, body: str, more_style: str = "") -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escaped(title)}</title>\n<style>\n{_asset('page.css')}{more_style}</style>\n</head>\n"
        f"<body>\n{body}\n</body>\n</html>\n"
    )


def _asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def _paper(booklet: Booklet, paper: Paper) -> str:
    head = f"<h1>{words(booklet.heading(paper))}</h1>"
    about = f'<p class="about">{booklet.summary}</p><p>{booklet.directions}</p>'
    questions = (_question(booklet, paper, question.for_a_program()) for question in paper.questions)
    tables = (
        f"<aside><h2>Table: {words(each.title)}</h2>{handbook_table(each)}</aside>" for each in paper.tables
    )
    charts = map(titled_chart, paper.charts)
    scoring = "<p><button hidden>Score my answers</button><output></output></p>" if booklet.solutions else ""
    return "\n".join(["<section>", head, about, *questions, scoring, *tables, *charts, "</section>"])


def titled_chart(chart: PrintedChart) -> str:
    return f"<aside><h2>{words(chart.title)}</h2>{blank_chart(chart, inline)}</aside>"


def inline(picture: Picture) -> str:
    return picture.svg.replace(' xmlns="http://www.w3.org/2000/svg"', "", 1)


def _question(booklet: Booklet, paper: Paper, question: Question) -> str:
    parts, data = Fragments(question, inline), ""
    body = parts.asked(question.statement, question.instruction)
    body += answer_fields(parts, f"v{paper.version}-q{question.number}")
    if booklet.solutions:
        area = question.area or question.variant.problem.subject_title
        data = f' data-key="{escaped(key_json(question))}" data-area="{escaped(area)}"'
        body += f'<p class="verdict"></p><details><summary>Solution</summary>{parts.key()}{parts.solution()}</details>'
    interval = f'<p class="interval">{text}</p>' if (text := booklet.interval_before(question)) else ""
    return f"{interval}<article{data}><h2>Question {question.number}</h2>{body}</article>"


def _key(booklet: Booklet) -> str:
    tables = []
    for paper in booklet.papers:
        rows = "".join(
            f"<tr><th>{each.number}</th><td>{words(each.for_a_program().key)}</td></tr>"
            for each in paper.questions
        )
        tables += [f"<h4>{paper.label}</h4>" if paper.label else "", f'<table class="key">{rows}</table>']
    return f"<details><summary>Key</summary><p><small>Seed {booklet.quiz.seed}</small></p>{''.join(tables)}</details>"
