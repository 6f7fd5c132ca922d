"""Results go to standard output. Messages and progress go to standard error."""

import json
import sys
import threading
import time
from types import TracebackType
from typing import Any, Self, TextIO

_PLAIN = str.maketrans(dict(zip("─│┄┆═║≀━┃·–×′−²", "-|.:=\"!##+-x'-2", strict=True)) | {"≤": "<=", "≠": "!="})
_lock = threading.RLock()
_status_shown = False


def say(text: object) -> None:
    _write(sys.stdout, f"{text}\n")


def say_json(value: Any) -> None:
    say(json.dumps(value))


def tell(text: str) -> None:
    _write(sys.stderr, f"{text}\n")


def _write(stream: TextIO, text: str) -> None:
    """No control character reaches the terminal, nor any that its encoding lacks."""
    global _status_shown
    encoding = stream.encoding or "utf-8"
    if not text.replace("\n", "").isprintable():
        text = "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)
    if not encoding.lower().startswith("utf"):
        text = text.translate(_PLAIN).encode(encoding, "backslashreplace").decode(encoding)
    with _lock:
        if _status_shown:
            sys.stderr.write("\r\033[K")
            sys.stderr.flush()
            _status_shown = False
        stream.write(text)
        stream.flush()


class Progress:
    """Once work has taken a while: a line that is kept up to date, or in a log a new one now and then."""

    def __init__(self, doing: str, unit: str = "pairs") -> None:
        self.doing, self.unit = doing, unit
        self._start = time.monotonic()
        self._first: tuple[float, int] | None = None
        self._latest: tuple[int, int | None] | None = None
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._tick, daemon=True)

    def __call__(self, done: int, total: int | None = None) -> None:
        self._first = self._first or (time.monotonic(), done)
        self._latest = done, total

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        self._stop.set()
        self._thread.join()
        _write(sys.stderr, "")

    def status(self) -> str:
        now = time.monotonic()
        parts = [f"{self.doing}: {_duration(now - self._start)}"]
        if self._first and self._latest:
            (since, before), (done, total) = self._first, self._latest
            parts.append(
                f"{done:,} of {total:,} {self.unit} ({100 * done // total}%)" if total else f"{done:,} {self.unit}"
            )
            if total and done > before:
                parts.append(f"{_duration((now - since) * (total - done) / (done - before))} left")
        return ", ".join(parts)

    def _tick(self) -> None:
        global _status_shown
        terminal, wait = sys.stderr.isatty(), 2.0
        while not self._stop.wait(wait):
            with _lock:
                _write(sys.stderr, self.status()[:79] if terminal else self.status() + "\n")
                _status_shown = terminal
            wait = 0.25 if terminal else min(2 * wait, 60)


def _duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"
