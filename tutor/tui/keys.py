"""VS Code's terminal keeps some keys for itself. Each that we use has a stand-in that works everywhere."""

import os
import re

STAND_INS = {"f1": "f12", "f3": "f9", "ctrl+f": "f8", "ctrl+g": "f8", "ctrl+p": "ctrl+y"}
_NAMED = re.compile(rf"\b({'|'.join(re.escape(key.title()) for key in STAND_INS)})\b")


def with_stand_in(key: str) -> str:
    """Both keys, for a binding."""
    return f"{key},{STAND_INS[key]}"


def working_key(key: str) -> str:
    """The one to show in this terminal."""
    return STAND_INS.get(key, key) if os.environ.get("TERM_PROGRAM") == "vscode" else key


def with_working_keys(text: str) -> str:
    """The text, with each key that this terminal swallows replaced by its stand-in."""
    return _NAMED.sub(lambda match: working_key(match[0].lower()).title(), text)


def with_both_keys(text: str) -> str:
    return _NAMED.sub(lambda match: f"{match[0]} or {STAND_INS[match[0].lower()].title()}", text)
