"""The settings of one run, and the programs that it installs, builds and times."""

import os
import shutil
import signal
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Sequence, Union

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PEER_PACKAGES = ("qqwing", "libglpk-dev", "glpk-utils", "libcadical-dev")
TOOL_PACKAGES = ("gcc", "g++", "libc6-dev", "make", "cmake")

KILLED = 128 + signal.SIGKILL  # as launch.c exits

Command = Sequence[Union[str, Path]]


class BenchError(Exception):
    """A reason why there is no figure to report."""


class OutOfTime(Exception):
    """A process was stopped at its limit of processor time."""

    def __init__(self, seconds: float, peak_bytes: int) -> None:
        super().__init__()
        self.seconds, self.peak_bytes = seconds, peak_bytes


def say(message: str) -> None:
    print(f"tests/bench/run: {message}", file=sys.stderr, flush=True)


def output_of(command: Command) -> str:
    """What a command prints. It must succeed."""
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise BenchError(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout.strip()


def installed_version(package: str) -> Optional[str]:
    query = ["dpkg-query", "-W", "-f", "${db:Status-Status} ${source:Upstream-Version}", package]
    words = subprocess.run(query, capture_output=True, text=True, check=False).stdout.split()
    return words[1] if words[:1] == ["installed"] else None


def install(packages: Sequence[str]) -> None:
    if shutil.which("dpkg-query") is None:
        raise BenchError("the peers are Debian packages, so this needs Debian or Ubuntu")
    missing = [package for package in packages if installed_version(package) is None]
    if missing:
        say(f"installing {' '.join(missing)} with apt-get")
        as_root = [] if os.geteuid() == 0 else ["sudo"]
        apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"]
        output_of([*apt, "update"])
        output_of([*apt, "install", "-y", "--no-install-recommends", *missing])


@dataclass(frozen=True)
class Process:
    output: str
    errors: str
    seconds: float  # of processor time
    wall_seconds: float
    peak_bytes: int


@dataclass(frozen=True)
class Bench:
    build: Path
    repeats: int
    seed: int
    trial: Optional[int]
    tdoku: Optional[Path]
    cap: int = 0  # the processor seconds allowed to a process; 0 for any

    @property
    def release(self) -> Path:
        """The CMake build, with every option at its default."""
        return self.build / "release"

    @property
    def scratch(self) -> Path:
        return self.build / "scratch"

    def prepare(self) -> None:
        install(TOOL_PACKAGES + PEER_PACKAGES)
        say(f"building sudolp in {self.release}")
        self.scratch.mkdir(parents=True, exist_ok=True)
        output_of(["cmake", "-S", ROOT, "-B", self.release])
        output_of(["cmake", "--build", self.release, "--target", "sudolp_cli",
                   "--parallel", str(os.cpu_count() or 1)])
        self.compile(["launch.c"], [])

    def compile(self, sources: Sequence[str], libraries: Command) -> Path:
        """Builds C files of this directory into a program named after the first."""
        program = self.build / Path(sources[0]).stem
        output_of(["cc", "-std=c99", "-O3", "-ffp-contract=off", f"-I{ROOT / 'include'}",
                   f"-I{ROOT / 'src'}", *(HERE / source for source in (*sources, "clock.c")),
                   *libraries, "-lm", "-o", program])
        return program

    def execute(self, command: Command, text: str = "", codes: Sequence[int] = (0,)) -> Process:
        """Times a whole process that reads `text` and must exit with one of `codes`. Its streams
        are files, so that Python does no work meanwhile."""
        source, sink, report = (self.scratch / name for name in ("input", "output", "report"))
        source.write_text(text)
        with source.open() as stdin, sink.open("w") as stdout:
            done = subprocess.run([self.build / "launch", report, str(self.cap), *command],
                                  stdin=stdin, stdout=stdout, stderr=subprocess.PIPE, check=False)
        errors = done.stderr.decode(errors="replace")
        seconds, wall_seconds, kibibytes = map(float, report.read_text().split())
        # The system counts by ticks, so it may stop a process short of the cap. The time that
        # was used is a lower bound either way.
        if done.returncode == KILLED and self.cap:
            raise OutOfTime(seconds, int(1024 * kibibytes))
        if done.returncode not in codes:
            raise BenchError(f"{command[0]} exited with {done.returncode}\n{errors[-1000:]}")
        return Process(sink.read_text(), errors, seconds, wall_seconds, int(1024 * kibibytes))
