"""Makes plain Python twins of kernels and their steps, with Numba's 64-bit arithmetic."""

import ast
import copy
import functools
import types
from collections.abc import Callable
from typing import Any

import numpy as np

from fastrsk.runtime.cache import SOURCES
from fastrsk.runtime.interpreter import lanes, memory
from fastrsk.runtime.interpreter.memory import UnknownMeaningError, as_operand, wrapped

# What making a vector costs, in operations on scalars. Measured on an AMD Zen 4.
_VECTOR_COST = 4
# Rewritten code calls these. They are no identifiers, so no name in a kernel can hide them.
_COUNT, _INVERT = "<count>", "<invert>"
_PRIMITIVES = {"fastrsk.runtime.vector": lanes, "fastrsk.runtime.span": memory}


class _AllowanceSpentError(Exception):
    pass


def _passed_through(name: str, value: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(name, ast.Load()), [value], [])


class _Counted(ast.NodeTransformer):
    """Sends each result of arithmetic, and each turn of a loop, through `Interpreter.count`."""

    def visit_FunctionDef(self, node: ast.FunctionDef) -> Any:
        node.decorator_list, node.returns = [], None
        for argument in node.args.args:
            argument.annotation = None
        return self.generic_visit(node)

    def visit_BinOp(self, node: Any) -> Any:
        self.generic_visit(node)
        return _passed_through(_COUNT, node)

    visit_Compare = visit_BinOp

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Any:
        self.generic_visit(node)
        if isinstance(node.op, ast.Invert):
            return _passed_through(_INVERT, node.operand)
        return _passed_through(_COUNT, node)

    def visit_AugAssign(self, node: ast.AugAssign) -> Any:
        before = copy.deepcopy(node.target)
        before.ctx = ast.Load()
        return self.generic_visit(ast.Assign([node.target], ast.BinOp(before, node.op, node.value)))

    def visit_For(self, node: Any) -> Any:
        self.generic_visit(node)
        node.body.insert(0, ast.Expr(_passed_through(_COUNT, ast.Constant(0))))
        return node

    visit_While = visit_For


@functools.cache
def _definitions(module: str) -> dict[tuple[str, int], ast.FunctionDef]:
    """By name and first line, which is that of the decorator, as in a code object."""
    return {
        (node.name, node.decorator_list[0].lineno if node.decorator_list else node.lineno): node
        for node in ast.walk(ast.parse(SOURCES[module]))
        if isinstance(node, ast.FunctionDef)
    }


@functools.cache
def _rewritten(module: str, code: types.CodeType) -> types.CodeType:
    definition = copy.deepcopy(_definitions(module)[code.co_name, code.co_firstlineno])
    tree = ast.Module([_Counted().visit(definition)], [])
    return compile(ast.fix_missing_locations(tree), code.co_filename, "exec")


class _Cast:
    """Stands for a name such as np.int32."""

    def __init__(self, name: str) -> None:
        self.dtype = np.dtype(name)

    def __call__(self, value: Any) -> Any:
        return as_operand(memory.cast(value, self.dtype), [])


_TYPES = [f"{kind}{width}" for kind in ("int", "uint") for width in (8, 16, 32, 64)]
_NUMPY = types.SimpleNamespace(
    inf=np.inf, **{name: _Cast(name) for name in (*_TYPES, "float32", "float64")}
)


class _Names(dict[str, Any]):
    """The globals of a twin. Each is made on first use, so a branch not taken costs nothing."""

    def __init__(self, function: Any, twin_of: Callable[[str, Any], Any]) -> None:
        cells = (cell.cell_contents for cell in function.__closure__ or ())
        self._given = function.__globals__ | dict(zip(function.__code__.co_freevars, cells))
        self._twin_of = twin_of

    def __missing__(self, name: str) -> Any:
        return self.setdefault(name, self._twin_of(name, self._given[name]))


class Interpreter:
    """Runs one kernel, and counts the operations of all its calls."""

    def __init__(self) -> None:
        self.spent = self._allowance = 0
        self._twins: dict[Any, Any] = {}

    def run(self, kernel: Any, operands: tuple[Any, ...], allowance: int) -> Any:
        self._allowance = allowance
        return self._twin_of(kernel.__name__, kernel)(*operands)

    def count(self, value: Any) -> Any:
        self.spent += _VECTOR_COST if type(value) is lanes.Lanes else 1
        if self.spent > self._allowance:
            raise _AllowanceSpentError
        return wrapped(value) if type(value) is int else value

    def _twin_of(self, name: str, value: Any) -> Any:
        if value is np:
            return _NUMPY
        if isinstance(value, type) and issubclass(value, tuple):
            return value
        if not callable(value):
            return as_operand(value, [])
        if value not in self._twins:
            self._twins[value] = self._twin_of_function(name, value)
        return self._twins[value]

    def _twin_of_function(self, name: str, value: Any) -> Any:
        function = getattr(value, "py_func", value)
        if isinstance(function, types.FunctionType):
            names = _Names(function, self._twin_of)
            names[_COUNT], names[_INVERT] = self.count, lambda x: not x if type(x) is bool else ~x
            exec(_rewritten(function.__globals__["__name__"], function.__code__), names)
            return names[function.__code__.co_name]
        if value.__module__ not in _PRIMITIVES:
            raise UnknownMeaningError(value)
        primitive = getattr(_PRIMITIVES[value.__module__], name)
        return lambda *operands: self.count(primitive(*operands))
