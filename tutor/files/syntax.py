"""YAML's syntax errors, put into an author's words at the line that caused them."""

import re

import yaml

from tutor.files.decoding import MAX_NESTING

TOO_DEEP = f"The file nests more than {MAX_NESTING} deep. Look for stray brackets."
_KEY = r"\s*(?:- )?[\w-]+"


def explain_syntax(error: yaml.MarkedYAMLError, text: str) -> tuple[int, str]:
    """The line and the message."""
    lines = [*text.split("\n"), ""]
    at = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    opened = min(error.context_mark.line, at) if error.context_mark else at
    problem, context = error.problem or "", error.context or ""

    if "\t" in lines[at][: len(lines[at]) - len(lines[at].lstrip())]:
        return at + 1, "This line is indented with a tab. Use spaces."
    if "nesting" in problem:
        return at + 1, TOO_DEEP
    if "escape" in problem or "decimal number" in problem:
        return (
            at + 1,
            "Inside double quotes a backslash has a special meaning. Write \\\\, or use single quotes.",
        )
    if "quoted scalar" in context:
        return opened + 1, "The quotation mark opened here is never closed. Close it."
    if "flow" in context:
        opener, closer = "{}" if "mapping" in context else "[]"
        if lines[opened].count(opener) > lines[opened].count(closer) and opened < at:
            return opened + 1, f"A {opener} opened here is never closed. Add the {closer}."
        return at + 1, (
            "This does not fit inside its brackets. Put commas between the entries, "
            "and quotes around text that has a comma, a colon or a bracket."
        )
    if "simple key" in context:
        return (
            opened + 1,
            "This line is not key: value. Put a space after its colon, or indent it to continue the line above.",
        )
    if re.match(rf"{_KEY}: +[^\s{{\[\"'].*:( |$)", lines[at]):
        return at + 1, "This text has a colon in it. Put quotes around the whole text."
    if odd := re.match(
        rf"(?:{_KEY}:|\s*-) +(\{{\w+[|}}]|\[[^\]]*\] *\w|[\"'].*[\"'] *\w|[@`%*&]|[>|] *\w)", lines[at]
    ):
        return (
            at + 1,
            f"This text starts with {odd[1][0]}. Put quotes around the whole text, or start with a word.",
        )
    if "mapping values" in problem or "block" in context:
        return at + 1, (
            "This line does not fit under those above. Line it up with the lines like it, "
            "check that each key has a colon and a space, and put quotes around text that has a colon."
        )
    return (
        at + 1,
        f"This is not valid YAML: {problem}. Check the indentation, and put quotes around unusual text.",
    )
