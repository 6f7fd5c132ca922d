"""A word of LANES bits for Numba, one bit for each pair. LLVM maps it to the widest registers there are.

An array of such words is a `uint64` array with WORDS columns, read with `get` and written with `put`.
Numba's extension interface has no types, hence all the `Any`.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba import extending, types
from numpy.typing import NDArray

WORDS = 16
LANES = 64 * WORDS

Word: TypeAlias = Any  # has & | ^ ~ inside compiled code
Words: TypeAlias = NDArray[np.uint64]
Ints: TypeAlias = NDArray[np.int64]
F = TypeVar("F", bound=Callable[..., Any])


def compiled(function: F) -> F:
    try:
        return cast(F, numba.njit(nogil=True, cache=True)(function))
    except RuntimeError:  # there is no folder in which the machine code could be kept
        return cast(F, numba.njit(nogil=True)(function))


class WordType(types.Type):  # type: ignore[misc]
    pass


_WORD = WordType("Word")
_VECTOR = ir.VectorType(ir.IntType(64), WORDS)
_ALL = ir.Constant(_VECTOR, [-1] * WORDS)
_NONE = ir.Constant(_VECTOR, None)
extending.register_model(WordType)(lambda manager, kind: extending.models.PrimitiveModel(manager, kind, _VECTOR))


def _primitive(result: Any, emit: Callable[..., Any]) -> Any:
    """A function for compiled code. `emit` gets an LLVM builder and the arguments, an array as its address."""

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        arguments = [
            builder.bitcast(context.make_array(kind)(context, builder, value).data, _VECTOR.as_pointer())
            if isinstance(kind, types.Array)
            else value
            for kind, value in zip(signature.args, values, strict=True)
        ]
        value = emit(builder, *arguments)
        return context.get_dummy_value() if result == types.none else value

    by_arity = [
        lambda _: (result(), lower),
        lambda _, x: (result(x), lower),
        lambda _, x, y: (result(x, y), lower),
        lambda _, x, y, z: (result(x, y, z), lower),
    ]
    return extending.intrinsic(by_arity[emit.__code__.co_argcount - 1])


def _as_number(builder: Any, word: Any) -> Any:
    return builder.bitcast(word, ir.IntType(LANES))


def _folded(builder: Any, word: Any) -> Any:
    kind = ir.FunctionType(ir.IntType(64), [_VECTOR])
    fold = numba.core.cgutils.get_or_insert_function(builder.module, kind, f"llvm.vector.reduce.or.v{WORDS}i64")
    return builder.call(fold, [word])


get = _primitive(_WORD, lambda b, words, i: b.load(b.gep(words, [i]), align=8))
put = _primitive(types.none, lambda b, words, i, word: b.store(word, b.gep(words, [i]), align=8))
no_lanes = _primitive(_WORD, lambda b: _NONE)
lanes_if = _primitive(_WORD, lambda b, condition: b.select(condition, _ALL, _NONE))
any_lane = _primitive(types.boolean, lambda b, word: b.icmp_unsigned("!=", _folded(b, word), ir.IntType(64)(0)))
count_lanes = _primitive(types.int64, lambda b, word: b.trunc(b.ctpop(_as_number(b, word)), ir.IntType(64)))
first_lane = _primitive(
    types.int64, lambda b, word: b.trunc(b.cttz(_as_number(b, word), ir.IntType(1)(0)), ir.IntType(64))
)


def _define(operation: Any, primitive: Any) -> None:
    extending.overload(operation)(lambda x, y: (lambda x, y: primitive(x, y)) if x == y == _WORD else None)


_define(operator.and_, _and := _primitive(_WORD, lambda b, x, y: b.and_(x, y)))
_define(operator.or_, _or := _primitive(_WORD, lambda b, x, y: b.or_(x, y)))
_define(operator.xor, _primitive(_WORD, lambda b, x, y: b.xor(x, y)))
_define(operator.iand, _and)
_define(operator.ior, _or)
_not = _primitive(_WORD, lambda b, x: b.xor(x, _ALL))
extending.overload(operator.invert)(lambda x: (lambda x: _not(x)) if x == _WORD else None)


def words(*shape: int) -> Words:
    """Zeroed words, aligned to a cache line."""
    size = WORDS * int(np.prod(shape))
    memory = np.zeros(size + 8, np.uint64)
    start = -memory.ctypes.data // 8 % 8
    return memory[start : start + size].reshape(*shape, WORDS)
