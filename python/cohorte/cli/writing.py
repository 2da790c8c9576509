"""Round a command that writes files: show how far it is, and let it clean up when it is stopped."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

from cohorte.messages import say
from cohorte.warehouse import interrupt_queries

_SECONDS_BETWEEN_LINES = 5
_STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def stoppable(*, writes: bool = True) -> Iterator[None]:
    """Ctrl-C, a scheduler's SIGTERM or a closed terminal unwinds the block, so that its unfinished files go."""
    received: list[int] = []

    def stop(number: int, _frame: FrameType | None) -> None:
        received.append(number)
        if len(received) == 1:  # a second must not interrupt the cleaning
            interrupt_queries()
            raise KeyboardInterrupt

    is_main = threading.current_thread() is threading.main_thread()
    handled = [number for number in _STOPS if is_main and signal.getsignal(number) != signal.SIG_IGN]
    before = {number: signal.signal(number, stop) for number in handled}
    try:
        yield
    except BaseException:  # DuckDB turns the interruption into an error of its own
        if not received:
            raise
        if writes:
            print(say("writing_stopped"), file=sys.stderr)
        sys.exit(128 + received[0])
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


class RowProgress:
    """A line every few seconds. A file that is quickly written gets none."""

    def __init__(self) -> None:
        self._started = self._last = time.monotonic()

    def __call__(self, name: str, done: int, total: int) -> None:
        now = time.monotonic()
        if not done:
            self._started = self._last = now
        elif done == total:
            if self._last > self._started:
                print(say("rows_being_saved", name=name), file=sys.stderr, flush=True)
        elif now - self._last >= _SECONDS_BETWEEN_LINES:
            self._last, seconds = now, (now - self._started) * (total - done) / done
            print(say("rows_progress", name=name, done=done, total=total, seconds=seconds), file=sys.stderr, flush=True)
