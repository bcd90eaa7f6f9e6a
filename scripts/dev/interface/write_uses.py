"""Prints a Rust file that uses every public item of some crates, from rustdoc's JSON of them.

Usage: write_uses.py COMMIT EARLIER.rs CRATE.json...; scripts/dev/pin-interface runs it. Every use
in EARLIER.rs, the file of the releases before, is kept.
"""

import json
import pathlib
import re
import sys
from collections.abc import Iterator

from rust_types import HiddenTypeError, Json, Path, Writer, angled, parameter_names, tagged

# A public path, the crate that defines its item, and the item.
Export = tuple[str, Json, Json]

NO_GENERICS: Json = {"params": [], "where_predicates": []}
# The compiler derives these, and no stable program can name them.
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}


def exports(crates: list[Json], crate: Json, module: Json, prefix: str) -> Iterator[Export]:
    for item in (crate["index"][str(each)] for each in module["inner"]["module"]["items"]):
        name, home = item["name"], crate
        if "use" in item["inner"]:
            name = item["inner"]["use"]["name"]
            home, item = definition(crates, crate, item["inner"]["use"]["id"])
        if "module" in item["inner"]:
            yield from exports(crates, home, item, f"{prefix}::{name}")
        else:
            yield f"{prefix}::{name}", home, item


def definition(crates: list[Json], user: Json, number: int) -> tuple[Json, Json]:
    """An item that `user` exports, and the crate that defines it."""
    if str(number) in user["index"]:
        return user, user["index"][str(number)]
    path = user["paths"][str(number)]["path"]
    return next(
        (crate, crate["index"][key])
        for crate in crates
        for key, entry in crate["paths"].items()
        if entry["path"] == path and key in crate["index"]
    )


class Uses:
    """Each use is a function that compiles only while the item is as it was."""

    def __init__(self, crate: Json, public: dict[Path, str]) -> None:
        self.index = crate["index"]
        self.writer = Writer(crate["paths"], public)

    def items(self, ids: list[int]) -> list[Json]:
        return [self.index[str(each)] for each in ids]

    def of(self, path: str, item: Json) -> Iterator[str]:
        kind, inner = tagged(item["inner"])
        if kind == "function":
            yield self.function(self.writer, path, inner, NO_GENERICS)
        elif kind == "constant":
            yield f"const _: {self.writer.type(inner['type'])} = {path};"
        elif kind == "type_alias":
            alias = f"value: {self.applied(path, inner)}"
            yield self.use(inner, alias, f"let _: {self.writer.type(inner['type'])} = value;")
        elif kind == "trait":
            yield from self.trait(path, inner)
        else:
            yield self.struct(path, item) if kind == "struct" else self.enum(path, item)
            for block in self.items(inner["impls"]):
                if not self.is_for_hidden_type(block["inner"]["impl"]):
                    yield from self.implementation(block["inner"]["impl"], inner["generics"])

    def is_for_hidden_type(self, block: Json) -> bool:
        """As `impl From<Public> for Hidden` is, which rustdoc lists under the public type."""
        try:
            self.writer.type(block["for"])
        except HiddenTypeError:
            return True
        return False

    def applied(self, path: str, inner: Json) -> str:
        return path + angled(parameter_names(inner["generics"], lifetimes=True))

    def use(self, inner: Json, arguments: str, body: str, returns: str = "") -> str:
        generics, clauses = self.writer.generics(inner["generics"])
        return f"const _: () = {{ fn f{generics}({arguments}){returns}{clauses} {{ {body} }} }};"

    def function(self, writer: Writer, path: str, inner: Json, outer: Json, first: str = "") -> str:
        generics, clauses = writer.generics(outer, inner["generics"], first=first)
        inputs = inner["sig"]["inputs"]
        names = [f"a{at}" for at in range(len(inputs))]
        typed = [f"a{at}: {writer.type(each)}" for at, (_, each) in enumerate(inputs)]
        try:
            returns, end = writer.returns(inner["sig"]["output"]), ""
        except HiddenTypeError:
            returns, end = "", ";"
        # Outside an impl there is no `&self` for an elided lifetime to follow.
        if inputs and inputs[0][0] == "self" and typed[0].startswith("a0: &"):
            typed[0] = typed[0].replace("&", "&'this ", 1)
            returns = returns.replace("'_", "'this").replace("&", "&'this ")
            returns = returns.replace("&'this '", "&'")
            generics = "<'this, " + generics[1:] if generics else "<'this>"
        explicit = angled(parameter_names(inner["generics"], lifetimes=False))
        call = f"{path}{'::' + explicit if explicit else ''}({', '.join(names)})"
        head = f"{'const ' * inner['header']['is_const']}fn f{generics}({', '.join(typed)})"
        return f"const _: () = {{ {head}{returns}{clauses} {{ {call}{end} }} }};"

    def pattern(self, path: str, fields: list[Json], *, is_open: bool) -> tuple[str, str]:
        """A pattern that binds the fields, and statements that hold them to their types."""
        bound = [f"{field['name']}: f{at}" for at, field in enumerate(fields)]
        types = [self.writer.type(field["inner"]["struct_field"]) for field in fields]
        checks = " ".join(f"let _: *const {each} = f{at};" for at, each in enumerate(types))
        return f"{path} {{ {', '.join(bound + ['..'] * is_open)} }}", checks

    def fields(self, shape: Json) -> tuple[list[Json], bool]:
        kind, inner = tagged(shape)
        if kind == "tuple":
            return self.items([each for each in inner if each is not None]), None in inner
        return (self.items(inner["fields"]), inner["has_stripped_fields"]) if inner else ([], False)

    def struct(self, path: str, item: Json) -> str:
        inner = item["inner"]["struct"]
        fields, has_private = self.fields(inner["kind"])
        is_open = has_private or "non_exhaustive" in item["attrs"]
        pattern, checks = self.pattern(path, fields, is_open=is_open)
        body = f"let {pattern} = value; {checks}"
        return self.use(inner, f"value: &{self.applied(path, inner)}", body)

    def enum(self, path: str, item: Json) -> str:
        inner, arms, casts = item["inner"]["enum"], [], ""
        variants = self.items(inner["variants"])
        for variant in variants:
            fields, _ = self.fields(variant["inner"]["variant"]["kind"])
            is_open = "non_exhaustive" in variant["attrs"]
            pattern, checks = self.pattern(f"{path}::{variant['name']}", fields, is_open=is_open)
            arms.append(f"{pattern} => {{ {checks} }}")
        if "non_exhaustive" in item["attrs"]:
            arms.append("_ => {}")
        elif all(variant["inner"]["variant"]["kind"] == "plain" for variant in variants):
            for at, variant in enumerate(variants):
                number = (variant["inner"]["variant"]["discriminant"] or {"value": at})["value"]
                casts += f" const _: () = assert!({path}::{variant['name']} as u8 == {number});"
        body = f"match value {{ {' '.join(arms)} }}{casts}"
        return self.use(inner, f"value: &{self.applied(path, inner)}", body)

    def implementation(self, block: Json, own_generics: Json) -> Iterator[str]:
        if block["blanket_impl"] or block["is_negative"]:
            return
        owner = self.writer.type(block["for"])
        writer, members = self.writer.with_self(owner), self.items(block["items"])
        if block["trait"] is None:
            elided = re.sub(r"'\w+", "'_", owner)
            yield from self.members(writer, f"<{elided}>", members, block["generics"])
        elif block["trait"]["path"] not in UNSTABLE_TRAITS:
            if block["is_synthetic"]:
                # An auto trait's conditions leave out the type's own bounds.
                block["generics"]["params"] = own_generics["params"]
            types = [each for each in members if "assoc_type" in each["inner"]]
            bound = writer.path(block["trait"], tuple(self.bindings(writer, types)))
            yield self.use(block, f"value: {owner}", "value", f" -> impl {bound}")

    def bindings(self, writer: Writer, types: list[Json]) -> Iterator[str]:
        for each in types:
            yield f"{each['name']} = {writer.type(each['inner']['assoc_type']['type'])}"

    def members(
        self, writer: Writer, owner: str, members: list[Json], generics: Json, first: str = ""
    ) -> Iterator[str]:
        for member in members:
            (kind, inner), path = tagged(member["inner"]), f"{owner}::{member['name']}"
            if kind == "function":
                yield self.function(writer, path, inner, generics, first)
            elif kind == "assoc_const":
                parameters, _ = writer.generics(generics, first=first)
                body = f"let _: {writer.type(inner['type'])} = {path};"
                yield f"const _: () = {{ fn f{parameters}() {{ {body} }} }};"

    def trait(self, path: str, inner: Json) -> Iterator[str]:
        trait, members = self.applied(path, inner), self.items(inner["items"])
        writer = self.writer.with_self("This")
        owner, first = f"<This as {trait}>", f"This: {trait}"
        for use in self.members(writer, owner, members, inner["generics"], first):
            yield use.replace("use<Self>", "use<This>")
        if inner["is_dyn_compatible"] and not inner["generics"]["params"]:
            yield self.use(inner, f"_: &dyn {trait}", "")


def main(commit: str, earlier: str, *files: str) -> None:
    crates = [json.loads(pathlib.Path(name).read_text(encoding="utf-8")) for name in files]
    exported: list[Export] = []
    for crate in crates:
        root = crate["index"][str(crate["root"])]
        # Of the protocol crate, only what the others export is public.
        if root["name"] == "mumhors_protocol":
            continue
        exported += sorted(exports(crates, crate, root, root["name"]), key=lambda each: each[0])
    # An item with several paths is named by the first.
    public = {
        tuple(home["paths"][str(item["id"])]["path"]): path
        for path, home, item in reversed(exported)
    }
    print(f"// Written by scripts/dev/pin-interface, for the releases up to {commit}. Do not edit.")
    written = set()
    for path, home, item in exported:
        gate = '#[cfg(feature = "avr")] ' if "::avr::" in path else ""
        print(f"\n// {path}")
        for use in Uses(home, public).of(path, item):
            print(gate + use)
            written.add(gate + use)
    print("\n// Uses from earlier releases that are spelled another way above.")
    for use in pathlib.Path(earlier).read_text(encoding="utf-8").splitlines():
        if use and not use.startswith("//") and use not in written:
            print(use)
            written.add(use)


if __name__ == "__main__":
    main(*sys.argv[1:])
