"""Show a page in the learner's own browser."""

import atexit
import os
import tempfile
import webbrowser
from contextlib import suppress
from pathlib import Path

from tutor.support.errors import InputError, cause_of

# These would take over the terminal that the app is in.
_IN_A_TERMINAL = frozenset({"www-browser", "links", "elinks", "lynx", "w3m"})


def show_page(html: str) -> str:
    """Open it from a temporary file that only this user can read. Return what to tell them.

    The file is deleted when the program ends, unless no browser opened: then they need it, to open by hand.
    """
    try:
        handle, name = tempfile.mkstemp(prefix="tutor-", suffix=".html")
        with os.fdopen(handle, "w", encoding="utf-8") as file:
            file.write(html)
    except OSError as error:
        raise InputError(f"The page could not be written: {cause_of(error)}.") from None
    with suppress(webbrowser.Error, OSError):
        if not _has_only_a_text_browser() and webbrowser.open(Path(name).as_uri()):
            atexit.register(_delete, Path(name))
            return f"Sent to your browser: {name}"
    return f"No browser could be opened. The page is in {name}"


def _delete(page: Path) -> None:
    with suppress(OSError):
        page.unlink()


def _has_only_a_text_browser() -> bool:
    with suppress(webbrowser.Error):
        return Path(getattr(webbrowser.get(), "name", "")).name in _IN_A_TERMINAL
    return False
