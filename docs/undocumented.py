"""undocumented.py XML_DIR: prints one line for each public name or header that has no comment.

It reads Doxygen's XML, which lists every declaration. Doxygen's own warning is not enough: version
1.9.4 overlooks enumerators, some constructors, and whatever is in a header without a @file comment.

Doxygen takes two overloads for one function if they differ only in the concept of a template
parameter. A comment on either of them then counts for both.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element


class Gap(NamedTuple):
    """A declaration that has no comment."""

    file: str
    line: int
    what: str


def has_comment(declaration: Element) -> bool:
    parts = declaration.findall("briefdescription") + declaration.findall("detaileddescription")
    return any(text.strip() for part in parts for text in part.itertext())


def gap_at(declaration: Element, what: str) -> Gap:
    (location,) = declaration.findall("location")
    return Gap(location.attrib["file"], int(location.get("line", "1")), what)


def is_public(declaration: Element) -> bool:
    """Protected members count as public, because a user's derived class can name them."""
    if declaration.get("kind") == "friend":
        # A friend function is public wherever it stands. A friend class declares nothing new.
        return "(" in declaration.findtext("argsstring", "")
    # A header may specialise a template of kith::detail from inside the namespace kith.
    name = declaration.findtext("name") or declaration.findtext("compoundname", "")
    return declaration.get("prot") != "private" and "detail" not in name.split("<")[0].split("::")


def gaps_in_member(member: Element, scope: str) -> Iterator[Gap]:
    name = scope + member.findtext("name", "")
    if not has_comment(member):
        yield gap_at(member, f"the {member.get('kind')} {name}")
    for value in member.findall("enumvalue"):
        if not has_comment(value):
            yield gap_at(member, f"the enumerator {name}::{value.findtext('name')}")


def gaps_in(compound: Element) -> Iterator[Gap]:
    """A compound is Doxygen's word for a header, a namespace, a class or a concept."""
    kind = compound.get("kind")
    name = compound.findtext("compoundname", "")
    if kind in ("dir", "page") or name.endswith(".dox") or not is_public(compound):
        return
    if kind == "file":
        if not has_comment(compound):
            yield gap_at(compound, "this header (it must start with /// @file and an opening)")
    elif not has_comment(compound) and (kind != "namespace" or name.split("::")[0] == "kith"):
        yield gap_at(compound, f"the {kind} {name}")
    for member in filter(is_public, compound.iter("memberdef")):
        yield from gaps_in_member(member, "" if kind == "file" else f"{name}::")


def main(folder: Path) -> None:
    # Reading the index first makes an empty folder an error, and not a success.
    index = ElementTree.parse(folder / "index.xml")
    gaps: set[Gap] = set()
    for entry in index.findall("compound"):
        page = ElementTree.parse(folder / f"{entry.get('refid')}.xml")
        for compound in page.findall("compounddef"):
            gaps.update(gaps_in(compound))
    for gap in sorted(gaps):
        print(f"include/{gap.file}:{gap.line}: {gap.what} has no comment")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
