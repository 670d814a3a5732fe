"""Prints what Python's parsers and sqlglot's tokenizer read in both texts of each pair."""

import ast
import json
import sys
import warnings

import sqlglot
from sqlglot.tokens import TokenType

SPELLED_OUT = {TokenType.IDENTIFIER, TokenType.STRING, TokenType.HEX_STRING}


def python(text):
    tree = ast.parse(text)
    for node in ast.walk(tree):
        # A formatter indents a docstring with its function.
        if isinstance(node, ast.Expr) and isinstance(
            getattr(node.value, "value", None), str
        ):
            node.value.value = " ".join(node.value.value.split())
    return ast.dump(tree)


def sql(text):
    return [
        [
            token.token_type.name,
            token.text if token.token_type in SPELLED_OUT else token.text.lower(),
        ]
        for token in sqlglot.tokenize(text, read="postgres")
    ]


def read(reader, text):
    try:
        return json.dumps(reader(text))
    except (SyntaxError, ValueError, sqlglot.errors.SqlglotError):
        return None


def both(pair):
    reader = {"python": python, "sql": sql}.get(pair["language"])
    return reader and [read(reader, pair["before"]), read(reader, pair["after"])]


warnings.simplefilter("ignore")
with open(sys.argv[1], encoding="utf-8") as pairs:
    print(json.dumps([both(pair) for pair in json.load(pairs)]))
