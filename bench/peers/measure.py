"""Runs a command as a whole process, and takes its time and memory."""

import os
import signal
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

POLL_SECONDS = 0.002
BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass
class Run:
    """Times are seconds. The time and memory of a run that was stopped are lower bounds."""

    status: Literal["solved", "stopped", "failed"]
    wall: float
    cpu: float
    peak_megabytes: float
    case: str = ""
    tool: str = ""
    setting: str = ""
    build: float | None = None
    solve: float | None = None
    objective: float | None = None


def measure(command: list[str], log: Path, limit: float = float("inf")) -> Run:
    output = [(os.POSIX_SPAWN_OPEN, 1, str(log), os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644)]
    began = time.perf_counter()
    pid = os.posix_spawnp(command[0], command, os.environ, file_actions=[*output, (os.POSIX_SPAWN_DUP2, 1, 2)])
    ended = 0
    try:
        while not ended and time.perf_counter() - began < limit:
            time.sleep(POLL_SECONDS)
            ended, code, usage = os.wait4(pid, os.WNOHANG)
    finally:
        wall = time.perf_counter() - began
        if not ended:
            os.kill(pid, signal.SIGKILL)
            _, code, usage = os.wait4(pid, 0)
    return Run(
        "stopped" if not ended else "solved" if code == 0 else "failed",
        wall,
        usage.ru_utime + usage.ru_stime,
        usage.ru_maxrss * BYTES_PER_RSS_UNIT / 1e6,
    )
