#!/usr/bin/env python3
"""chains.py MODE FOLDER: writes translation units that show that each header compiles alone.

MODE is `compiled` or `header-only`. A unit includes a chain of headers, in which each header
includes all those before it anyway. No header therefore gets any help, and the whole chain costs
only as much as its last header.
"""

import re
import sys
from pathlib import Path

Reach = dict[str, set[str]]

INCLUDE = Path("include")


def files_included(path: Path, follows_definitions: bool) -> set[str]:
    """An include under a condition counts only if it is of an .ipp file, in header-only mode."""
    lines = re.findall(r"^(#if.*\n)?#include <(kith/.*?)>", path.read_text("utf-8"), re.MULTILINE)
    return {
        name
        for condition, name in lines
        if not condition or (follows_definitions and name.endswith(".ipp"))
    }


def files_reached(follows_definitions: bool) -> Reach:
    """Maps each header to the files that it includes, directly or through other files."""
    direct = {
        path.relative_to(INCLUDE).as_posix(): files_included(path, follows_definitions)
        for path in INCLUDE.rglob("*.[hi]pp")
    }
    reach: Reach = {}
    for header in sorted(name for name in direct if name.endswith(".hpp")):
        reach[header] = set()
        waiting = [header]
        while waiting:
            new = direct[waiting.pop()] - reach[header]
            reach[header] |= new
            waiting += new
    return reach


def differs_when_header_only(header: str, reach: Reach) -> bool:
    """Any other header only gains declarations from the .ipp files of the headers that it includes."""
    is_in_cycle = header in reach[header]
    return is_in_cycle or ".ipp>" in (INCLUDE / header).read_text("utf-8")


def fewest_chains(headers: list[str], reach: Reach) -> list[list[str]]:
    """Matches each header with the next of its chain, by augmenting paths, the largest first."""
    by_size = sorted(headers, key=lambda header: len(reach[header]))
    before: dict[str, str] = {}

    def place(header: str, tried: set[str]) -> bool:
        for later in by_size:
            # Two headers of one cycle must each come first once.
            if later in tried or header not in reach[later] or later in reach[header]:
                continue
            tried.add(later)
            if later not in before or place(before[later], tried):
                before[later] = header
                return True
        return False

    chains = [[header] for header in reversed(by_size) if not place(header, set())]
    for chain in chains:
        while chain[0] in before:
            chain.insert(0, before[chain[0]])
    return chains


def main(mode: str, folder: Path) -> None:
    is_compiled = mode == "compiled"
    reach = files_reached(follows_definitions=not is_compiled)
    headers = [header for header in reach if is_compiled or differs_when_header_only(header, reach)]
    folder.mkdir(parents=True)
    for number, chain in enumerate(fewest_chains(headers, reach)):
        lines = "".join(f"#include <{header}>\n" for header in chain)
        (folder / f"{number:03}.cpp").write_text(lines, "utf-8")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
