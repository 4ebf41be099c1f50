"""An expression's syntax tree, for printing it. It is parsed again on demand, so a plain check keeps no tree."""

import ast

from . import operations as ops
from .expression import Compiler, Expression
from .terms import Term, Vocabulary
from .tokens import Token


class Syntax:
    """`vocabulary` is the one that the expression was compiled with."""

    def __init__(self, expression: Expression, vocabulary: Vocabulary) -> None:
        self._compiler = Compiler(vocabulary, ops.FUNCTIONS | ops.PHASE_FUNCTIONS)
        self.root = self._compiler.parse(expression.tokens)

    def token(self, node: ast.Name) -> Token:
        """Every name and literal is a `Name` in the tree."""
        return self._compiler.token(node)

    def term(self, node: ast.expr) -> Term:
        """A part of the expression, ready to run alone."""
        self._compiler.operations = 0
        return self._compiler.visit(node, 0)[0]
