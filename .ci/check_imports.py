"""Fail if a source file imports against the direction of the layers."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

CHAINS = (
    ("app", "reports", "studies", "cases", "assemblies", "disciplines", "geometry", "core"),
    ("app", "reports", "studies", "cases", "drivers", "records", "core"),
    ("app", "reports", "studies", "cases", "catalogue", "disciplines", "core"),
    ("app", "reports", "studies", "cases", "cluster", "core"),
)
LAYERS = {layer for chain in CHAINS for layer in chain}


def may_import(layer: str, other: str) -> bool:
    return any(layer in chain and other in chain[chain.index(layer) :] for chain in CHAINS)


def imported_layers(file: Path, root: Path) -> Iterator[tuple[int, str]]:
    package = ["shipmdo", *file.relative_to(root).parts[:-1]]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else []
            module = base + (node.module.split(".") if node.module else [])
            paths = [[*module, alias.name] for alias in node.names]
        elif isinstance(node, ast.Import):
            paths = [alias.name.split(".") for alias in node.names]
        else:
            continue
        yield from ((node.lineno, path[1] if path[1:] else "shipmdo") for path in paths if path[0] == "shipmdo")


def main(root: Path) -> int:
    faults = {
        f"{file.relative_to(root)}:{line}: {layer} may not import {other}"
        for layer in LAYERS
        for file in (root / layer).rglob("*.py")
        for line, other in imported_layers(file, root)
        if not may_import(layer, other)
    }
    print("\n".join(sorted(faults)) or "Imports point one way.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parent.parent))
