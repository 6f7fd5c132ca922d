"""Which code is the user's own, and what is told of an exception in it."""

import subprocess
import sys
import sysconfig

import pytest

from bijection import InputError, audit
from bijection.workers import user_code
from bijection.workers.user_code import Raised, is_own_file


def misuse_the_package():
    audit("no identity")


def test_the_frames_are_those_outside_the_package_with_the_outermost_first():
    with pytest.raises(InputError) as caught:
        misuse_the_package()
    outer, inner = Raised(caught.value).frames()
    assert (outer.line, inner.name) == ("misuse_the_package()", "misuse_the_package")


def test_a_library_is_known_through_links(tmp_path):
    for folder in "site-packages", "store", "project":
        (tmp_path / folder).mkdir()
    (tmp_path / "libraries").symlink_to(tmp_path / "site-packages")
    (tmp_path / "site-packages" / "stored.py").symlink_to(tmp_path / "store" / "stored.py")
    (tmp_path / "standard").symlink_to(sysconfig.get_path("stdlib"))
    (tmp_path / "work").symlink_to(tmp_path / "project")
    files = ["libraries/installed.py", "site-packages/stored.py", "standard/enum.py", "work/maps.py", "project/maps.py"]
    assert [file for file in files if is_own_file("module", str(tmp_path / file))] == files[3:]


def test_a_folder_of_packages_may_be_a_link_to_one_of_another_name(tmp_path, monkeypatch):
    (tmp_path / "site-packages").symlink_to(tmp_path / "large disk")
    monkeypatch.setattr(sysconfig, "get_path", lambda name: str(tmp_path / "site-packages"))
    monkeypatch.setattr(user_code, "_library_folders", user_code._library_folders.__wrapped__)
    assert not is_own_file("installed", str(tmp_path / "large disk" / "installed.py"))
    assert is_own_file("maps", str(tmp_path / "large disk 2" / "maps.py"))


AS_WITH_HOMEBREW = """
import sys
sys.base_prefix = sys.argv[1]
sys.modules.pop("sysconfig", None)

import enum, sysconfig, threading
from bijection import audit, condense, families

assert sysconfig.get_path("stdlib").startswith(sys.base_prefix)
threading.Thread(target=threading.Event().wait, daemon=True).start()  # so that there is no fork, as on a Mac

class Way(enum.Enum):
    FORWARD = "forward"

print(audit(condense(families.grid(4, 4)), lambda pair, kuo: getattr(kuo, Way.FORWARD.value)(pair), jobs=2).verdict)
"""


@pytest.mark.slow
def test_a_map_with_an_enum_runs_on_workers_where_the_prefix_is_a_link(tmp_path):
    (tmp_path / "python").symlink_to(sys.base_prefix)
    done = subprocess.run([sys.executable, "-c", AS_WITH_HOMEBREW, tmp_path / "python"], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("bijective\n", "")
