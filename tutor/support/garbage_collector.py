"""Keep the garbage collector out of the way while the program starts.

Importing SymPy, Pint or Textual makes a great many objects and hardly any garbage. Sweeping them takes a fifth of
the start, and as long again on leaving.
"""

import atexit
import gc

_OBJECTS_BETWEEN_SWEEPS = 750_000
# Python's own 700 would have it sweep many times for each problem.
_IN_A_LONG_RUN = 20_000


def hold_off() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_SWEEPS)
    atexit.register(gc.freeze)


def resume() -> None:
    """For a long run: collect often again, but skip everything that has been loaded so far."""
    if gc.get_threshold()[0] == _OBJECTS_BETWEEN_SWEEPS:
        gc.freeze()
        gc.set_threshold(_IN_A_LONG_RUN)
