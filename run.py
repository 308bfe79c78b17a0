"""Run the tutor, first installing it in a private environment beside this file if needed.

python run.py            opens the app
python run.py list       passes any arguments on to `tutor`
python run.py --test     runs the tests
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)
WITHOUT_PDF = (
    "Typst, which makes PDFs, could not be installed: it is not built for every kind of computer. "
    "Everything else works. To print a quiz, write it as .html and print it from your browser."
)


def set_up(extra: str) -> None:
    if not environment_works() and subprocess.call([sys.executable, "-m", "venv", "--clear", ENVIRONMENT]):
        sys.exit(f"Could not make {ENVIRONMENT}. On Debian or Ubuntu, install python3-venv and try again.")
    # The environment names this folder, so the tutor is installed again after a move as well as after an upgrade.
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra}"
    if stamp.exists() and stamp.read_bytes() == wanted.encode():
        return
    print("Setting up. This takes a minute, and needs the internet only this once.", file=sys.stderr)
    complaint = install(f".[{extra}]")
    if complaint and extra == "export":
        complaint = install(".", *export_without_typst())
        if not complaint:
            print(WITHOUT_PDF, file=sys.stderr)
    if complaint:
        sys.exit(
            f"{complaint}\nCould not install what the tutor needs. "
            "The lines above say why. If they mention the connection, check it and try again."
        )
    name_this_folder_in_ascii()
    stamp.write_bytes(wanted.encode())


def environment_works() -> bool:
    """The Python that made the environment may have been removed or upgraded since."""
    try:
        return subprocess.run([PYTHON, "-c", "import pip"], capture_output=True).returncode == 0
    except OSError:
        return False


def install(project: str, *others: str) -> str:
    """Return what pip said if it failed, or else nothing."""
    options = ["--quiet", "--disable-pip-version-check", "--only-binary=typst"]
    command = [str(PYTHON), "-m", "pip", "install", *options, "--editable", project, *others]
    done = subprocess.run(command, cwd=ROOT, stdout=sys.stderr, stderr=subprocess.PIPE, errors="replace")
    return (done.stderr or "pip gave no reason.") if done.returncode else ""


def export_without_typst() -> "list[str]":
    import tomllib  # Not at the top: an old Python lacks it, and must get as far as being told so.

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [each for each in project["optional-dependencies"]["export"] if not each.startswith("typst")]


def name_this_folder_in_ascii() -> None:
    """pip writes this folder's path in UTF-8, and Python 3.11 reads it in the system's code page as it starts."""
    for path in ENVIRONMENT.rglob("*fe_pe_tutor*.pth"):
        if not path.read_bytes().isascii():
            path.write_text(f"import sys; sys.path.append({str(ROOT)!a})\n", encoding="ascii")


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"The tutor needs Python 3.11 or newer. This is {sys.version.split()[0]}.")
    if arguments[:1] == ["--test"]:
        set_up("dev")
        return subprocess.call([PYTHON, "-m", "pytest", *arguments[1:]], cwd=ROOT)
    set_up("export")
    return subprocess.call([PYTHON, "-m", "tutor", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
