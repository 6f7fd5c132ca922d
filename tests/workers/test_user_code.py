"""What is told of an exception in the user's code."""

import pytest

from bijection import InputError, audit
from bijection.workers.user_code import Raised


def misuse_the_package():
    audit("no identity")


def test_the_frames_are_those_outside_the_package_with_the_outermost_first():
    with pytest.raises(InputError) as caught:
        misuse_the_package()
    outer, inner = Raised(caught.value).frames()
    assert (outer.line, inner.name) == ("misuse_the_package()", "misuse_the_package")
