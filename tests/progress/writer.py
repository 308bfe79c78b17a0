"""A separate process for the tests of the database: `python -m tests.progress.writer JOB FOLDER NAME`."""

import json
import os
import sys
import urllib.parse  # noqa: F401  pathlib would load it after this process has lost its rights.
from itertools import count
from pathlib import Path

import fsrs  # noqa: F401  Loaded while this process can still read everything.

from tests.progress.samples import MONDAY, RIGHT, attempt, many_attempts
from tutor.progress import Store, derived
from tutor.support.settings import Settings, save_settings

NOBODY = 65534


def race(folder, name):
    print("ready", flush=True)
    input()
    store = Store(folder)
    print(json.dumps([store.save(attempt(RIGHT, id=f"{name}-{n}")) for n in range(15)]))


def endless(folder, name):
    store = Store(folder)
    for n in count():
        if store.save(attempt(RIGHT, id=f"{name}-{n}")):
            print(f"{name}-{n}", flush=True)


def stall(folder, name):
    """Stop inside a transaction too big for SQLite's cache, so that the file is half written."""

    def wait(*_):
        print("writing", flush=True)
        input()

    derived.update = wait
    Store(folder).save_all(many_attempts(4000, seed=1))


def read_only(folder, name):
    if os.geteuid() == 0:  # Root ignores permissions.
        os.setuid(NOBODY)
    store = Store(folder)
    report = {"able": store.check_saving(), "saved": store.save(attempt(RIGHT)), "notice": store.notice}
    report |= {
        "attempts": store.stats(MONDAY).summary.attempts,
        "settings": save_settings(Settings(), folder),
    }
    print(json.dumps(report))


def full(folder, name):
    import resource

    store = Store(folder)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (store.path.stat().st_size + 8192, limits[1]))
    saved = [store.save(each) for each in many_attempts(40, seed=1)]
    report = {"saved": saved, "saving": store.saving, "notice": store.notice, "seen": store.count()}
    resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    report["on_disk"] = Store(folder).count()
    report["later"] = [store.save(attempt(RIGHT)), store.saving, store.notice]
    print(json.dumps(report))


if __name__ == "__main__":
    jobs = {job.__name__: job for job in (race, endless, stall, read_only, full)}
    jobs[sys.argv[1]](Path(sys.argv[2]), sys.argv[3])
