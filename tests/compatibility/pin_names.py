#!/usr/bin/python3 -B
"""pin_names.py FOLDER: lists a release's new public names, and writes programs that use them all.

It needs python3-clang-16, libclang-16-dev, clang-format-16 and every optional library. FOLDER must
hold names.hpp. Nothing is written unless the compiler finds each name in the uses made for it.
"""

import re
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from clang.cindex import AccessSpecifier, Cursor, CursorKind, Diagnostic, Index, TranslationUnit
from clang.cindex import ExceptionSpecificationKind

import pin_examples as examples

INCLUDE = Path(__file__).resolve().parents[2] / "include"

# Clang 16's bindings lack some of its kinds.
for number, label in {153: "CONCEPT_USE", 154: "REQUIRES_EXPR", 604: "CONCEPT_DECL"}.items():
    setattr(CursorKind, label, CursorKind(number))

RECORDS = {
    CursorKind.STRUCT_DECL: "class",
    CursorKind.CLASS_DECL: "class",
    CursorKind.CLASS_TEMPLATE: "class template",
    CursorKind.CLASS_TEMPLATE_PARTIAL_SPECIALIZATION: "specialisation",
}
FUNCTIONS = {
    CursorKind.FUNCTION_DECL,
    CursorKind.FUNCTION_TEMPLATE,
    CursorKind.CXX_METHOD,
    CursorKind.CONSTRUCTOR,
}
ALIASES = {CursorKind.TYPE_ALIAS_DECL, CursorKind.TYPE_ALIAS_TEMPLATE_DECL}
PARAMETERS = {CursorKind.TEMPLATE_TYPE_PARAMETER, CursorKind.TEMPLATE_NON_TYPE_PARAMETER}
NAMELESS = PARAMETERS | {CursorKind.CXX_ACCESS_SPEC_DECL, CursorKind.STATIC_ASSERT}

# What a class may allow without declaring it: the test for each, and its use.
ABILITIES = {
    "default_constructible": "gives<{0}>({0}());",
    "copy_constructible": "gives<{0}>({0}(value<{0}>()));",
    "move_constructible": "gives<{0}>({0}(temporary<{0}>()));",
    "copy_assignable": "variable<{0}>() = value<{0}>();",
    "move_assignable": "variable<{0}>() = temporary<{0}>();",
}

STANDARD_HEADERS = {
    "concepts": "same_as",
    "cstddef": "size_t",
    "cstdint": r"u?int\d+_t",
    "functional": "function",
    "istream": "istream",
    "ostream": "ostream",
    "sstream": "istringstream",
    "stdexcept": "runtime_error",
    "type_traits": "type_identity_t",
    "utility": "pair",
} | {
    name: name
    for name in "filesystem initializer_list map optional set span string string_view variant "
    "vector".split()
}
OTHER_HEADERS = {
    "Eigen/Core": "Eigen::MatrixXd",
    "Eigen/SparseCore": "Eigen::SparseMatrix",
    "boost/graph/adjacency_list.hpp": "boost::adjacency_list",
    "boost/graph/compressed_sparse_row_graph.hpp": "boost::compressed_sparse_row_graph",
    "boost/graph/filtered_graph.hpp": "boost::filtered_graph",
    "mpi.h": "MPI_Comm",
}

Place = tuple[str, int]


@dataclass
class Name:
    """One declaration that users can reach."""

    header: str
    kind: str
    name: str
    place: Place  # Where the compiler must say that its uses lead.
    signature: str = ""
    uses: list[str] = field(default_factory=list)
    omitted: str = ""  # The reason, if it is.
    type: str = ""  # For a class, the type that stands for it.


@dataclass(frozen=True)
class Scope:
    """A namespace or a class, and how the program spells the words that are known there."""

    header: str
    name: str
    words: dict[str, str]
    type: str = ""

    def spell(self, text: str) -> str:
        text = re.sub(r"(?<![\w:])\w+", lambda word: self.words.get(word[0], word[0]), text)
        text = text.replace("typename ", "")
        return text.replace("kith::vertex_t<kith::csr_graph>", "kith::vertex")

    def knowing(self, words: dict[str, str]) -> "Scope":
        return replace(self, words=self.words | words)

    def instantiating(self, template: Cursor, own: dict[str, str]) -> "Scope":
        """With an argument for each parameter of the template."""
        given = {"G": examples.ARGUMENTS["G"], "V": examples.ARGUMENTS["V"]} | own
        words: dict[str, str] = {}
        for parameter in children(template, PARAMETERS):
            word = parameter.spelling
            special = examples.ARGUMENTS.get(f"{plain_name(template)}.{word}")
            chosen: str = own.get(word) or special or examples.ARGUMENTS[word]
            words[word] = re.sub(r"\b[GV]\b", lambda found: given[found[0]], chosen)
        return self.knowing(words)


def parse(path: Path, text: str, options: int = 0) -> TranslationUnit:
    mpi = subprocess.check_output(["pkgconf", "--variable=includedir", "ompi-c"], text=True)
    flags = ["-std=c++20", f"-I{INCLUDE}", "-DOMPI_SKIP_MPICXX", "-ferror-limit=0"]
    flags.append("-DKITH_COMPILED")  # This leaves out the definitions in .ipp files.
    flags += [f"-isystem{at}" for at in ("/usr/include/eigen3", "/usr/include/libsvm", mpi.strip())]
    unit = Index.create().parse(str(path), flags, [(str(path), text)], options)
    lines = text.splitlines()
    errors = [
        f"{error}\n  {lines[error.location.line - 1]}"
        if str(error.location.file) == str(path)
        else str(error)
        for error in unit.diagnostics
        if error.severity >= Diagnostic.Error
    ]
    if errors:
        sys.exit("\n".join(errors))
    return unit


def children(cursor: Cursor, kinds: set[CursorKind]) -> list[Cursor]:
    return [child for child in cursor.get_children() if child.kind in kinds]


def parameters_of(function: Cursor) -> list[Cursor]:
    """Without those of a std::function that it returns."""
    found = children(function, {CursorKind.PARM_DECL})
    return [each for each in found if each.location.offset > function.location.offset]


def place_of(cursor: Cursor) -> Place:
    return str(cursor.location.file), cursor.location.offset


def source_of(cursor: Cursor) -> str:
    text = Path(cursor.location.file.name).read_bytes()
    return " ".join(text[cursor.extent.start.offset : cursor.extent.end.offset].decode().split())


def plain_name(cursor: Cursor) -> str:
    return re.sub(r"<.*", "", cursor.spelling)


def has_default(parameter: Cursor) -> bool:
    return " = " in source_of(parameter)


def is_deleted(function: Cursor) -> bool:
    text = Path(function.location.file.name).read_bytes()[function.location.offset :]
    return re.match(rb"[^;{]*= delete;", text) is not None


def result_of(function: Cursor) -> str:
    """As it is written, and not as it is deduced."""
    before_name = source_of(function).split(f"{function.spelling}(")[0]
    is_deduced = re.search(r"\bauto\)? $", before_name)
    return "auto" if is_deduced else str(function.result_type.spelling)


def is_hidden(cursor: Cursor) -> bool:
    return cursor.access_specifier in (AccessSpecifier.PRIVATE, AccessSpecifier.PROTECTED)


def declarations(unit: TranslationUnit) -> Iterator[Cursor]:
    """All that namespace kith holds, outside kith::detail."""
    for space in children(unit.cursor, {CursorKind.NAMESPACE}):
        if space.spelling == "kith":
            for cursor in space.get_children():
                # A specialisation of a template in detail may be written outside it.
                is_private = "detail" in (cursor.spelling, cursor.semantic_parent.spelling)
                is_member = cursor.semantic_parent.kind in RECORDS  # Its class lists it.
                if not is_private and not is_member and cursor.kind not in NAMELESS:
                    yield cursor


def members(record: Cursor) -> Iterator[Cursor]:
    for child in record.get_children():
        if child.kind == CursorKind.FRIEND_DECL:
            yield from children(child, FUNCTIONS)
        elif not (child.kind in NAMELESS or is_hidden(child)):
            is_part = child.kind.is_reference() or child.kind.is_expression()
            if child.kind == CursorKind.CXX_BASE_SPECIFIER or not is_part:
                yield child


def base_of(specifier: Cursor) -> Cursor:
    """The class that a base specifier names, or its template."""
    return children(specifier, {CursorKind.TEMPLATE_REF, CursorKind.TYPE_REF})[0].referenced


def argument(type_: str) -> str:
    """An expression to pass for a parameter of this type."""
    if type_.endswith("&&"):
        return f"temporary<{type_[:-2].strip()}>()"
    if type_.endswith("&") and type_.startswith("const "):
        return f"value<{type_[6:-1].strip()}>()"
    if type_.endswith("&"):
        return f"variable<{type_[:-1].strip()}>()"
    return f"value<{type_}>()"


class Lister:
    """Turns declarations into names with their uses."""

    def __init__(self, unit: TranslationUnit) -> None:
        self.names: list[Name] = []
        found = list(declarations(unit))
        self.records = {c.spelling: c for c in found if c.kind in RECORDS}
        types = RECORDS.keys() | ALIASES | {CursorKind.ENUM_DECL}
        words = {c.spelling: f"kith::{c.spelling}" for c in found if c.kind in types}
        words["vertex_type"] = "kith::vertex"
        for cursor in found:
            header = str(Path(cursor.location.file.name).relative_to(INCLUDE))
            self.declaration(cursor, Scope(header, "kith", words))
        for name in self.names:
            name.uses += examples.BY_HAND.get((name.kind, name.name), [])
            name.omitted = examples.OMITTED.get(name.name, name.omitted)

    def add(self, cursor: Cursor, scope: Scope, kind: str, *uses: str, word: str = "") -> Name:
        qualified = f"{scope.name}::{word or plain_name(cursor)}"
        self.names.append(Name(scope.header, kind, qualified, place_of(cursor), uses=list(uses)))
        return self.names[-1]

    def declaration(self, cursor: Cursor, scope: Scope) -> None:
        path = f"{scope.type or scope.name}::{cursor.spelling}"
        if cursor.spelling.startswith("<deduction guide"):
            # Clang shows the use of a guide only as one of its class.
            word = cursor.spelling.split()[-1].rstrip(">")
            self.add(self.records[word], scope, "deduction guide")
        elif cursor.kind in RECORDS:
            self.record(cursor, scope)
        elif cursor.kind in FUNCTIONS:
            self.function(cursor, scope)
        elif cursor.kind in ALIASES:
            self.alias(cursor, scope)
        elif cursor.kind == CursorKind.ENUM_DECL:
            self.add(cursor, scope, "enum", f"holds<{path}>(variable<{path}>());")
            for item in children(cursor, {CursorKind.ENUM_CONSTANT_DECL}):
                use = f"gives<{path}>(constant({path}::{item.spelling}));"
                self.add(item, replace(scope, name=path), "enumerator", use)
        elif cursor.kind == CursorKind.VAR_DECL:
            type_ = re.sub(r"^const (?!.*\*)|(?<=\*)const$", "", scope.spell(cursor.type.spelling))
            self.add(cursor, scope, "constant", f"gives<{type_}>(constant({path}));")
        elif cursor.kind == CursorKind.FIELD_DECL:
            type_ = scope.spell(cursor.type.spelling)
            use = f"holds<{type_}>(variable<{scope.type}>().{cursor.spelling});"
            self.add(cursor, scope, "field", use).signature = cursor.type.spelling
        elif cursor.kind == CursorKind.CONCEPT_DECL:
            fitting = self.instance(cursor, scope.instantiating(cursor, {}))
            self.add(cursor, scope, "concept", f"static_assert({fitting});")
        elif cursor.kind == CursorKind.CXX_BASE_SPECIFIER:
            self.base(cursor, scope)
        elif cursor.kind == CursorKind.USING_DECLARATION and "error::" in source_of(cursor):
            texts = ("std::string", "const char*")
            uses = [f"gives<{scope.type}>({scope.type}(value<{text}>()));" for text in texts]
            self.add(cursor, scope, "constructor", *uses).signature = "(message)"
        elif cursor.kind == CursorKind.DESTRUCTOR:
            use = f"variable<{scope.type}>().{cursor.spelling}();"
            self.add(cursor, scope, "destructor", use)
        else:
            sys.exit(f"{cursor.location}: no rule for a {cursor.kind.name}")

    @staticmethod
    def instance(template: Cursor, scope: Scope, with_defaulted: bool = True) -> str:
        parameters = children(template, PARAMETERS)
        kept = [p for p in parameters if with_defaulted or not has_default(p)]
        given = ", ".join(scope.words[p.spelling] for p in kept)
        return f"kith::{template.spelling}" + (f"<{given}>" if parameters else "")

    def alias(self, cursor: Cursor, scope: Scope) -> None:
        scope = scope.instantiating(cursor, {})
        path = f"{scope.type}::{cursor.spelling}" if scope.type else self.instance(cursor, scope)
        meaning = scope.spell(source_of(cursor).split(" = ", 1)[1])
        uses = [] if "detail::" in meaning else [f"static_assert(std::same_as<{path}, {meaning}>);"]
        self.add(cursor, scope, "alias", *uses)

    def record(self, cursor: Cursor, outer: Scope) -> None:
        special = re.search(r"struct graph_traits<([\w:]+)", source_of(cursor))
        if special:
            graph, words = examples.GRAPHS[special[1]]
            scope = outer.knowing(words | {"graph type": graph})
            type_, word = f"kith::graph_traits<{graph}>", f"graph_traits<{special[1]}>"
            use = f"gives<std::size_t>(kith::degree(value<{graph}>(), {{}}));"
            name = self.add(cursor, outer, "specialisation", use, word=word)
            name.uses.append(f"static_assert(kith::indexed_graph<{graph}>);")
        else:
            scope = outer.instantiating(cursor, {})
            type_ = self.instance(cursor, scope)
            name = self.add(cursor, outer, RECORDS[cursor.kind])
            name.type = type_
            if (short := self.instance(cursor, scope, with_defaulted=False)) != type_:
                name.uses.append(f"static_assert(std::same_as<{short}, {type_}>);")
        name.uses.append(f"gives<{type_}>(value<{type_}>());")
        scope = replace(scope, name=name.name, type=type_)
        self.contents(cursor, scope)
        name.uses += self.initialisers(cursor, scope)

    def contents(self, record: Cursor, scope: Scope) -> None:
        aliases = [member.spelling for member in members(record) if member.kind in ALIASES]
        if "graph type" in scope.words:
            aliases.append("vertex_type")
        scope = scope.knowing({word: f"{scope.type}::{word}" for word in aliases})
        for member in members(record):
            self.declaration(member, scope)

    def base(self, specifier: Cursor, scope: Scope) -> None:
        base = base_of(specifier)
        if "detail::" in specifier.type.spelling:
            graph = scope.words["graph type"]
            self.contents(base, scope.knowing({"G": graph, "Matrix": graph}))
            return
        use = f"holds<{scope.spell(specifier.type.spelling)}>(variable<{scope.type}>());"
        name = self.add(base, scope, "base class", use)
        name.name, name.signature = scope.name, specifier.type.spelling

    @staticmethod
    def initialisers(record: Cursor, scope: Scope) -> list[str]:
        """An aggregate's fields in their order: by position, and by name."""
        fields = children(record, {CursorKind.FIELD_DECL})
        if not fields or any(map(is_hidden, fields)) or children(record, {CursorKind.CONSTRUCTOR}):
            return []
        parts = children(record, {CursorKind.CXX_BASE_SPECIFIER}) + fields
        given = [argument(scope.spell(part.type.spelling)) for part in parts]
        named = [f".{f.spelling} = {argument(scope.spell(f.type.spelling))}" for f in fields]
        return [f"gives<{scope.type}>({{{', '.join(each)}}});" for each in (given, named)]

    def function(self, cursor: Cursor, outer: Scope) -> None:
        word = plain_name(cursor)
        is_member = cursor.semantic_parent.kind in RECORDS
        if is_member:
            kind = "constructor" if word == cursor.semantic_parent.spelling else "method"
        else:
            kind = "hidden friend" if outer.type else "function"
        is_template = cursor.kind == CursorKind.FUNCTION_TEMPLATE
        name = self.add(cursor, outer, kind + (" template" if is_template else ""))
        parameters = parameters_of(cursor)
        name.signature = f"({', '.join(p.type.spelling for p in parameters)})"
        gives_detail = "detail::" in result_of(cursor)
        if is_deleted(cursor):
            name.omitted = "it is deleted, so no program calls it"
        elif "detail::" in name.signature:
            name.omitted = "it takes a type in detail, for kith's own use"
        elif gives_detail and word not in examples.RESULTS:
            name.omitted = "it gives a type in detail, for kith's own use"
        else:
            name.uses = self.calls(cursor, kind, outer)
            if gives_detail:
                self.reached(cursor, outer)

    def reached(self, method: Cursor, scope: Scope) -> None:
        """The methods of a type in detail that a public method gives."""
        given = [argument(scope.spell(p.type.spelling)) for p in method.get_arguments()]
        type_ = f"decltype({self.call(method, 'method', scope, given)})"
        scope = replace(scope, name=f"{scope.name}::{method.spelling}()", type=type_)
        for member in members(method.result_type.get_declaration()):
            if member.kind == CursorKind.CXX_METHOD:
                self.function(member, scope)

    def calls(self, cursor: Cursor, kind: str, outer: Scope) -> list[str]:
        scope = outer.instantiating(cursor, {})
        parameters = parameters_of(cursor)
        given = [argument(scope.spell(p.type.spelling)) for p in parameters]
        required = sum(not has_default(p) for p in parameters)
        lists = [given[:count] for count in range(len(given), required - 1, -1)]
        for braced in (False, True):
            usual = [self.usual(p, scope, braced) or g for p, g in zip(parameters, given)]
            if usual not in lists:
                lists.append(usual)
        uses = [f"{self.use(cursor, kind, scope, each)};" for each in lists]
        if kind == "constructor" and self.converts(cursor) and given:
            whole = given[0] if len(given) == 1 else f"{{{', '.join(given)}}}"
            uses.append(f"gives<{scope.type}>({whole});")
        if cursor.exception_specification_kind == ExceptionSpecificationKind.BASIC_NOEXCEPT:
            uses.append(f"static_assert(noexcept({self.call(cursor, kind, scope, given)}));")

        own: dict[str, str] = {}
        for parameter in children(cursor, PARAMETERS):
            own |= examples.OWN_ARGUMENTS.get(source_of(parameter).split(" = ")[0], {})
        if own:
            scope = outer.instantiating(cursor, own)
            scope = scope.knowing({"vertex_type": scope.spell("vertex_t<G>")})
            given = [argument(scope.spell(p.type.spelling)) for p in parameters]
            uses.append(f"static_assert(requires {{ {self.use(cursor, kind, scope, given)}; }});")
        return uses

    @staticmethod
    def converts(constructor: Cursor) -> bool:
        is_special = constructor.is_copy_constructor() or constructor.is_move_constructor()
        return not is_special and "explicit " not in source_of(constructor)

    def usual(self, parameter: Cursor, scope: Scope, braced: bool) -> str:
        """What users pass instead of the parameter's own type: a vector, or a braced list."""
        type_ = parameter.type.spelling
        if re.search(r"seeds_of<|seed_set<", type_):
            return "{value<kith::vertex>()}" if braced else "value<vertices>()"
        if re.search(r"\bvertex_of<", type_):
            return "value<kith::vertex>()"
        if (span := re.fullmatch(r"std::span<const (.*)>", type_)) and not braced:
            return f"value<std::vector<{scope.spell(span[1])}>>()"
        options = re.fullmatch(r"const (\w+_options) &", type_)
        if options and braced and has_default(parameter):
            first = children(self.records[options[1]], {CursorKind.FIELD_DECL})[0]
            return f"{{.{first.spelling} = {argument(scope.spell(first.type.spelling))}}}"
        return ""

    @staticmethod
    def call(cursor: Cursor, kind: str, scope: Scope, given: list[str]) -> str:
        word, listed = plain_name(cursor), ", ".join(given)
        if kind == "constructor":
            return f"{scope.type}({listed})"
        if kind == "function":
            return f"kith::{examples.EXPLICIT.get(word, word)}({listed})"
        if word == "operator==":  # To clang-tidy, two equal sides would be a mistake.
            left = given[0] if len(given) == 2 else f"value<{scope.type}>()"
            return f"{left} == {given[-1].replace('value', 'variable', 1)}"
        if kind == "hidden friend":
            return f"{word}({listed})"
        if cursor.is_static_method():
            return f"{scope.type}::{word}({listed})"
        owner = f"{'value' if cursor.is_const_method() else 'variable'}<{scope.type}>()"
        operators = {"operator()": f"({listed})", "operator[]": f"[{listed}]"}
        operators["operator="] = f" = {listed}"
        return owner + operators.get(word, f".{word}({listed})")

    def use(self, cursor: Cursor, kind: str, scope: Scope, given: list[str]) -> str:
        """A call, with what takes its result."""
        call = self.call(cursor, kind, scope, given)
        result = result_of(cursor)
        if kind == "constructor":
            return f"gives<{scope.type}>({call})"
        if result == "void":
            return call
        if result == "auto" or "detail::" in result:
            return f"{scope.spell(examples.RESULTS[cursor.spelling])}({call})"
        return f"gives<{scope.spell(result)}>({call})"


def opening(headers: list[str], body: str) -> str:
    """The includes for a program."""
    groups = [
        sorted(h for h, word in STANDARD_HEADERS.items() if re.search(rf"std::{word}\b", body)),
        [h for h, word in OTHER_HEADERS.items() if word in body],
        headers,
    ]
    blocks = ["".join(f"#include <{header}>\n" for header in group) for group in groups if group]
    return "\n".join([*blocks, '#include "names.hpp"\n'])


def add_abilities(names: list[Name], folder: Path, everything: str) -> None:
    """Asks the compiler how each class can be made and assigned, and uses each way."""
    classes = [name for name in names if name.type]
    tests = [
        f"{ability}_{i} = std::is_{ability}_v<{name.type}>,"
        for i, name in enumerate(classes)
        for ability in ABILITIES
    ]
    text = "\n".join([everything, examples.PRELUDE, "enum abilities {", *tests, "};"])
    unit = parse(folder / "abilities.cpp", text, TranslationUnit.PARSE_SKIP_FUNCTION_BODIES)
    answers = list(unit.cursor.get_children())[-1].get_children()
    allowed = {answer.spelling for answer in answers if answer.enum_value}
    for i, name in enumerate(classes):
        name.uses += [u.format(name.type) for a, u in ABILITIES.items() if f"{a}_{i}" in allowed]


def program(names: list[Name], is_mpi: bool) -> tuple[str, list[tuple[Name, range]]]:
    """Its text, and the lines on which each name is used."""
    headers = sorted({name.header for name in names})
    functions = {h: "use_" + h.removeprefix("kith/")[:-4].replace("/", "_") for h in headers}
    lines = ["", "namespace pin {", "namespace {"]
    lines += [] if is_mpi else examples.PRELUDE.splitlines()
    spans = []
    for header in headers:
        lines += ["", f"void {functions[header]}() {{"]
        for name in names:
            if name.header == header:
                spans.append((name, len(lines), len(lines) + len(name.uses)))
                lines += name.uses
        lines.append("}")
    lines += ["", "void use_all() {", *(f"{f}();" for f in functions.values()), "}", ""]
    lines += ["}  // namespace", "}  // namespace pin", "", "int main() {"]
    lines += ["if (pin::nowhere != nullptr) pin::use_all();"]
    lines += [*([] if is_mpi else examples.EFFECTS.splitlines()), "}", ""]
    body = "\n".join(lines)
    start = (
        f"// Uses every new public name that {'needs' if is_mpi else 'does not need'} MPI. "
        "pin_names.py wrote this file.\n"
    )
    if is_mpi:
        first, *rest = examples.MPI_HEADERS
        start += f"#include <{first}>  // It must come before any other use of Boost.Graph.\n\n"
        start += opening(rest, body)
    else:
        start += opening(sorted({*headers, *examples.EFFECT_HEADERS}), body)
    above = start.count("\n") + 1
    return start + body, [(name, range(above + a, above + b)) for name, a, b in spans]


def unused(path: Path, text: str, spans: list[tuple[Name, range]]) -> list[Name]:
    """The names that the compiler does not find on their own lines."""
    found: dict[int, set[Place]] = defaultdict(set)
    unit = parse(path, text)
    for top in unit.cursor.get_children():
        if str(top.location.file) != str(path):
            continue
        for cursor in top.walk_preorder():
            places = found[cursor.location.line]
            if cursor.referenced is not None:
                places.add(place_of(cursor.referenced))
            # A specialisation shows only as the type of an expression.
            places.add(place_of(cursor.type.get_canonical().get_declaration()))
    return [name for name, lines in spans if not any(name.place in found[at] for at in lines)]


def row_of(name: Name) -> list[str]:
    return [name.header, name.kind, name.name, name.signature or "-"]


def table(names: list[Name], with_reasons: bool) -> str:
    rows = [["header", "kind", "name", "signature", "reason"]]
    for name in sorted(names, key=lambda name: name.header):
        rows.append([*row_of(name), name.omitted])
    return "".join("\t".join(row if with_reasons else row[:-1]) + "\n" for row in rows)


def without_spaces(text: str) -> str:
    return re.sub(r"\s+", "", text)


def new_since_earlier_releases(names: list[Name], folder: Path) -> list[Name]:
    """The names that no other folder lists, or that have a use which no other folder makes."""
    earlier = [each.parent for each in folder.parent.glob("*/names.tsv") if each.parent != folder]
    tables = [table for each in earlier for table in each.glob("names*.tsv")]
    lines = [line for table in tables for line in table.read_text().splitlines()]
    rows = {tuple(line.split("\t")[:4]) for line in lines}
    programs = [program for each in earlier for program in each.glob("names*.cpp")]
    code = without_spaces("".join(program.read_text() for program in programs))
    return [
        name
        for name in names
        if tuple(row_of(name)) not in rows
        or any(without_spaces(use) not in code for use in name.uses)
    ]


def main(folder: Path) -> None:
    headers = sorted(str(path.relative_to(INCLUDE)) for path in INCLUDE.rglob("*.hpp"))
    everything = "".join(f"#include <{h}>\n" for h in examples.MPI_HEADERS + headers)
    unit = parse(folder / "all.cpp", everything, TranslationUnit.PARSE_SKIP_FUNCTION_BODIES)
    names = Lister(unit).names
    if stale := examples.BY_HAND.keys() - {(name.kind, name.name) for name in names}:
        sys.exit(f"pin_examples.py has uses for what is not declared: {stale}")
    add_abilities(names, folder, everything)
    names = new_since_earlier_releases(names, folder)
    pinned = [name for name in names if not name.omitted]

    files = {
        "names.tsv": table(pinned, with_reasons=False),
        "names_omitted.tsv": table([name for name in names if name.omitted], with_reasons=True),
    }
    for file, is_mpi in (("names.cpp", False), ("names_mpi.cpp", True)):
        part = [name for name in pinned if (name.header in examples.MPI_HEADERS) == is_mpi]
        if not part:
            continue
        text, spans = program(part, is_mpi)
        if faults := re.findall(r".*\b(?:detail::|__|unsigned ).*", text):
            sys.exit("\n".join(f"private or not portable: {fault}" for fault in faults))
        if missed := unused(folder / file, text, spans):
            sys.exit("\n".join(f"unused: {n.kind} {n.name} {n.signature}" for n in missed))
        formatter = ["clang-format-16", f"--assume-filename={INCLUDE / file}"]
        files[file] = subprocess.check_output(formatter, input=text, text=True)
    for file, text in files.items():
        (folder / file).write_text(text)
    for kind, count in sorted(Counter(name.kind for name in pinned).items()):
        print(f"{count}\t{kind}")
    print(f"{len(pinned)}\tin all, and {len(names) - len(pinned)} omitted")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve())
