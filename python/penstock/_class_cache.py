"""Java starts much sooner from a cache of the classes that a run loads, as with the launcher's archive."""

import logging
import os
import subprocess
import tempfile
import zlib
from pathlib import Path


def java_options(java: Path, jar: Path) -> list[str]:
    """The options that use the cache. It is made once for each Java and jar, and without it a run is only slower."""
    try:
        cache = _place(java, jar)
        if not cache.exists():
            _make(java, jar, cache)
        return [f"-XX:AOTCache={cache}"] if cache.stat().st_size else []
    except (OSError, RuntimeError):
        return []


def _place(java: Path, jar: Path) -> Path:
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "penstock")
    versions = [(file.stat().st_size, file.stat().st_mtime_ns) for file in (java, jar)]
    return folder / f"classes-{zlib.crc32(bytes(jar)):x}-{zlib.crc32(repr(versions).encode()):x}.aot"


def _make(java: Path, jar: Path, cache: Path) -> None:
    """Solves a tiny case. An empty file records that this Java cannot make a cache."""
    cache.parent.mkdir(parents=True, exist_ok=True)
    logging.getLogger("penstock").info("The first start takes a few seconds more, to make later ones faster.")
    for outdated in cache.parent.glob(f"{cache.name.rpartition('-')[0]}-*.aot"):
        outdated.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory(prefix="warm-up.", dir=cache.parent) as scratch:
        made = Path(scratch, "classes")
        options = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", f"-XX:AOTCacheOutput={made}", "-cp", str(jar)]
        warm_up = ["dev.penstock.cli.WarmUp", str(jar.with_name("warm-up")), str(Path(scratch, "result"))]
        done = subprocess.run([java, *options, *warm_up], stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode or not made.exists():
            made.write_bytes(b"")
        made.replace(cache)
