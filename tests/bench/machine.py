"""The hardware and software behind a result."""

import os
import platform
import re
from pathlib import Path

from bench import PEER_PACKAGES, Bench, installed_version, output_of


def first_match(pattern: str, path: Path) -> str:
    match = re.search(pattern, path.read_text(), re.MULTILINE)
    return match.group(1) if match else "unknown"


def describe_machine(bench: Bench) -> dict[str, str]:
    model = first_match(r"^model name\s*: (.*)", Path("/proc/cpuinfo"))
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    compiler = first_match(r"^CMAKE_C_COMPILER:\w+=(.*)", bench.release / "CMakeCache.txt")
    return {
        "Processor": f"{model}, {platform.machine()}, {os.cpu_count()} cores",
        "Memory": f"{memory / 2**30:.0f} GiB",
        "System": first_match(r'^PRETTY_NAME="(.*)"', Path("/etc/os-release")),
        "Compiler": output_of([compiler, "--version"]).splitlines()[0],
        "Peers": ", ".join(f"{name} {installed_version(name)}" for name in PEER_PACKAGES),
    }
