"""Parses each file that standard input lists. With an argument, prints the spans of its nodes."""

import ast
import codecs
import io
import itertools
import pathlib
import sys
import tokenize


def print_spans(tree: ast.AST, source: bytes) -> None:
    text = source.removeprefix(codecs.BOM_UTF8)
    encoding, _ = tokenize.detect_encoding(io.BytesIO(text).readline)
    lines = text.splitlines(keepends=True)
    starts = list(itertools.accumulate(map(len, lines), initial=len(source) - len(text)))

    def offset(line: int, column: int) -> int:
        """Columns count bytes of UTF-8, whatever the file's encoding."""
        if encoding != "utf-8":
            column = len(lines[line - 1].decode(encoding).encode()[:column].decode().encode(encoding))
        return starts[line - 1] + column

    nodes = [tree]
    for node in nodes:
        # An f-string is one token, and a pattern has no operators.
        if not isinstance(node, (ast.JoinedStr, ast.pattern)):
            nodes.extend(ast.iter_child_nodes(node))
        if isinstance(node, (ast.stmt, ast.expr, ast.excepthandler)):
            assert node.end_lineno is not None and node.end_col_offset is not None
            start, end = offset(node.lineno, node.col_offset), offset(node.end_lineno, node.end_col_offset)
            print(start, end, type(node).__name__)
    print()


for path in sys.stdin.read().splitlines():
    source = pathlib.Path(path).read_bytes()
    tree = ast.parse(source, path)
    if sys.argv[1:]:
        print_spans(tree, source)
