"""A word of LANES bits for Numba, one bit for each pair. LLVM maps it to the widest registers there are.

An array of such words is a `uint64` array with WORDS columns. Lane n is bit n % 64 of column n // 64.
`get(words, i)` is words[i], and `put(words, i, word)` sets it. The functions on words exist only in compiled code.
Numba's extension interface has no types, hence all the `Any`.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from llvmlite import ir
from numba import extending, types
from numpy.typing import NDArray

WORDS = 16
LANES = 64 * WORDS

Word: TypeAlias = Any  # has & | ^ ~ inside compiled code
Words: TypeAlias = NDArray[np.uint64]
Ints: TypeAlias = NDArray[np.int64]


class WordType(types.Type):  # type: ignore[misc]
    """Numba's type of a word. To LLVM it is a vector of WORDS integers."""


_WORD = WordType("Word")
_INT64 = ir.IntType(64)
_VECTOR = ir.VectorType(_INT64, WORDS)
_ALL = ir.Constant(_VECTOR, [-1] * WORDS)
_NONE = ir.Constant(_VECTOR, None)
extending.register_model(WordType)(lambda manager, kind: extending.models.PrimitiveModel(manager, kind, _VECTOR))


def _primitive(result: Any) -> Callable[[Callable[..., Any]], Any]:
    """Makes a function for compiled code, with the given type of result, out of one that emits its instructions.

    That one gets an LLVM builder and the arguments, an array as the address of its first word.
    """

    def decorate(emit: Callable[..., Any]) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            arguments = []
            for kind, value in zip(signature.args, values, strict=True):
                if isinstance(kind, types.Array):
                    array = context.make_array(kind)(context, builder, value)
                    value = builder.bitcast(array.data, _VECTOR.as_pointer())
                arguments.append(value)
            emitted = emit(builder, *arguments)
            return context.get_dummy_value() if result == types.none else emitted

        # Numba reads the number of arguments from the function that it is given, so `*arguments` will not do.
        by_argument_count = [
            lambda _: (result(), lower),
            lambda _, first: (result(first), lower),
            lambda _, first, second: (result(first, second), lower),
            lambda _, first, second, third: (result(first, second, third), lower),
        ]
        return extending.intrinsic(by_argument_count[emit.__code__.co_argcount - 1])

    return decorate


@_primitive(_WORD)
def get(builder: Any, words: Any, i: Any) -> Any:
    return builder.load(builder.gep(words, [i]), align=8)


@_primitive(types.none)
def put(builder: Any, words: Any, i: Any, word: Any) -> Any:
    return builder.store(word, builder.gep(words, [i]), align=8)


@_primitive(_WORD)
def no_lanes(builder: Any) -> Any:
    return _NONE


@_primitive(_WORD)
def lanes_if(builder: Any, condition: Any) -> Any:
    """All lanes if the condition holds, and otherwise none."""
    return builder.select(condition, _ALL, _NONE)


@_primitive(_WORD)
def where(builder: Any, lanes: Any, inside: Any, outside: Any) -> Any:
    """The word that equals `inside` in the given lanes, and `outside` in the others."""
    return builder.or_(builder.and_(inside, lanes), builder.and_(outside, builder.xor(lanes, _ALL)))


@_primitive(types.boolean)
def any_lane(builder: Any, word: Any) -> Any:
    name, kind = f"llvm.vector.reduce.or.v{WORDS}i64", ir.FunctionType(_INT64, [_VECTOR])
    union_of_columns = builder.module.globals.get(name) or ir.Function(builder.module, kind, name)
    return builder.icmp_unsigned("!=", builder.call(union_of_columns, [word]), _INT64(0))


@_primitive(types.int64)
def count_lanes(builder: Any, word: Any) -> Any:
    number = builder.bitcast(word, ir.IntType(LANES))
    return builder.trunc(builder.ctpop(number), _INT64)


@_primitive(types.int64)
def first_lane(builder: Any, word: Any) -> Any:
    number = builder.bitcast(word, ir.IntType(LANES))
    zero_is_undefined = ir.IntType(1)(0)
    return builder.trunc(builder.cttz(number, zero_is_undefined), _INT64)


def _define_operators(operations: list[Any], emit: Callable[..., Any]) -> None:
    """Give some of Python's operators a meaning for two words."""
    primitive = _primitive(_WORD)(emit)

    def implementation(left: Any, right: Any) -> Any:
        if left == right == _WORD:
            return lambda left, right: primitive(left, right)
        return None

    for operation in operations:  # if strict, Numba would want the annotations on the lambda too
        extending.overload(operation, strict=False)(implementation)


_define_operators([operator.and_, operator.iand], lambda builder, left, right: builder.and_(left, right))
_define_operators([operator.or_, operator.ior], lambda builder, left, right: builder.or_(left, right))
_define_operators([operator.xor], lambda builder, left, right: builder.xor(left, right))


@_primitive(_WORD)
def _complement(builder: Any, word: Any) -> Any:
    return builder.xor(word, _ALL)


def _invert(word: Any) -> Any:
    if word == _WORD:
        return lambda word: _complement(word)
    return None


extending.overload(operator.invert, strict=False)(_invert)


def words(count: int) -> Words:
    """An array of empty words. It starts at a multiple of 64 bytes, so that no load straddles two cache lines."""
    size = WORDS * count
    memory = np.zeros(size + 8, np.uint64)
    bytes_to_skip = -memory.ctypes.data % 64
    start = bytes_to_skip // memory.itemsize
    return memory[start : start + size].reshape(count, WORDS)
