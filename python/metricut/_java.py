"""Finds Java and the jar, and makes the command that starts the pipe."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import JavaError

_OLDEST = 17
_INSTALL = f"install JDK {_OLDEST} or later, or point JAVA_HOME at it"

# Java answers -version within a second, unless the machine is swapping.
_VERSION_SECONDS = 30

# These and those in _options are the launcher's, which says what each is for.
_OPTIONS = (
    "--enable-native-access=ALL-UNNAMED",
    "-Dsun.misc.unsafe.memory.access=allow",
    "-XX:-UsePerfData",
    "-XX:MaxRAMPercentage=60",
    "-XX:FreqInlineSize=60",
    "-XX:InlineSmallCode=600",
    "-XX:MaxInlineLevel=6",
    "-XX:LoopMaxUnroll=4",
    "-XX:Tier3DelayOn=1",
    "-XX:Tier3DelayOff=0",
    "-Xlog:disable",
    "-Xlog:all=warning,cds*=off:stderr",
    "-Dmetricut.terminal=false",
)


def command() -> list[str]:
    java = _java()
    package = Path(__file__).resolve().parent
    jar = package / "metricut.jar"
    given = os.environ.get("METRICUT_CLASSPATH")
    if given or jar.is_file():
        classes = os.pathsep.join(map(os.path.abspath, given.split(os.pathsep))) if given else str(jar)
        return [java, *_options(), "-cp", classes, "org.metricut.cli.Main", "pipe"]
    launcher = package.parent.parent / "metricut"
    if launcher.is_file() and os.name == "posix":
        return [str(launcher), "pipe"]
    raise JavaError(f"{jar} is missing; install the package with pip, or name the jar in METRICUT_CLASSPATH")


def environment() -> dict[str, str]:
    variables = dict(os.environ)
    locale = variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C"
    if sys.platform == "linux" and locale in ("C", "POSIX"):
        # In the C locale, Java cannot open a file with an accent in its name.
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def require_recent() -> None:
    """Raises if Java's version explains why it did not start. Asking beforehand would slow every start."""
    java = _java()
    try:
        asked = subprocess.run(
            [java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=_VERSION_SECONDS
        )
    except (OSError, subprocess.TimeoutExpired) as fault:
        raise JavaError(f"{java} does not run ({fault}); {_INSTALL}") from None
    said = asked.stderr.decode(errors="replace").strip()
    version = re.search(r'version "(?:1\.)?(\d+)', said)
    if version is None:
        raise JavaError(f"{java} does not run ({said}); {_INSTALL}")
    if int(version[1]) < _OLDEST:
        raise JavaError(f"{java} is Java {version[1]}; {_INSTALL}")


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise JavaError(f"no Java found {f'in JAVA_HOME, {home}' if home else 'on the PATH'}; {_INSTALL}")
    return os.path.abspath(java)


def _options() -> list[str]:
    options = list(_OPTIONS)
    given = " ".join(os.environ.get(name, "") for name in ("METRICUT_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))
    if not re.search(r"-XX:\+Use\w*GC", given):
        options.append("-XX:+UseSerialGC")
        if not re.search("-Xm[snx]", given):
            options += ["-Xms256m", "-Xmn96m"]
    if _has_huge_pages_on_request():
        options.append("-XX:+UseTransparentHugePages")
    return options + os.environ.get("METRICUT_OPTS", "").split()


def _has_huge_pages_on_request() -> bool:
    try:
        return "[madvise]" in Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text()
    except OSError:
        return False
