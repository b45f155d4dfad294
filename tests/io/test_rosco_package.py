"""ROSCO at first use. pip is the real one, with a folder that holds a made-up wheel in place of an index."""

import zipfile
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata

import pytest

from simfw import InputError
from simfw.io import rosco_package
from simfw.io.files import file_digest
from simfw.io.rosco_package import VERSION, rosco_decks, rosco_folder, rosco_library

KEPT = ["rosco/lib/libdiscon.dll", "rosco.libs/libgfortran.so", "Examples/Test_Cases/A/a.fst"]


def files(version):
    info = f"rosco-{version}.dist-info"
    return dict.fromkeys([*KEPT, f"{info}/licenses/LICENSE", "rosco/lib/libdiscon.dll.a", "rosco/toolbox/a.py"], "") | {
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: rosco\nVersion: {version}\nRequires-Dist: wisdem\n",
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }


@pytest.fixture
def machine(tmp_path, monkeypatch):
    """One with nothing in `site`, `wheels` or `data`."""
    distributions = metadata.distributions
    monkeypatch.setattr(metadata, "distributions", lambda **keys: distributions(**keys, path=[str(tmp_path / "site")]))
    monkeypatch.setattr(rosco_package.platformdirs, "user_data_path", lambda *_, **__: tmp_path / "data")
    (tmp_path / "wheels").mkdir()
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", (tmp_path / "wheels").as_uri())
    rosco_folder.cache_clear()
    yield tmp_path
    rosco_folder.cache_clear()


def offer_wheel(machine):
    with zipfile.ZipFile(path := machine / "wheels" / f"rosco-{VERSION}-py3-none-any.whl", "w") as wheel:
        for name, text in files(VERSION).items():
            wheel.writestr(name, text)
    return path


def test_a_wheel_that_is_not_the_published_one_is_not_unpacked(machine):
    digest = file_digest(offer_wheel(machine))
    with pytest.raises(InputError, match=f"{digest}, which is not that of ROSCO's published wheel"):
        rosco_library()
    assert not list((machine / "data").rglob("libdiscon*"))


def test_it_is_fetched_once_by_all_who_ask_and_again_if_damaged(machine, caplog, monkeypatch):
    monkeypatch.setattr(rosco_package, "HASHES", (file_digest(offer_wheel(machine)),))
    with ThreadPoolExecutor(3) as pool:
        (library,) = set(pool.map(lambda _: rosco_library(), range(3)))
    root = rosco_folder().parent
    assert (root.parent, library) == (machine / "data", root / KEPT[0])
    assert all((root / name).is_file() for name in [*KEPT, f"rosco-{VERSION}.dist-info/licenses/LICENSE"])
    assert not (root / "rosco" / "toolbox").exists()
    assert caplog.text.count("Fetching ROSCO") == 1

    library.unlink()
    rosco_folder.cache_clear()
    assert rosco_library().is_file()


@pytest.mark.parametrize("version", [VERSION, "2.9.4"])
def test_an_installed_package_serves_only_in_our_version(machine, version):
    for name, text in files(version).items():
        (machine / "site" / name).parent.mkdir(parents=True, exist_ok=True)
        (machine / "site" / name).write_text(text)
    if version == VERSION:
        assert rosco_decks() == machine / "site" / "Examples" / "Test_Cases"
        assert not (machine / "data").exists()
    else:
        with pytest.raises(InputError, match=r"No matching distribution.*Without a network.*pip install --no-deps"):
            rosco_decks()


def test_a_data_folder_that_cannot_be_made_has_a_remedy(machine):
    (machine / "data").touch()
    with pytest.raises(InputError, match=r"cannot be unpacked.*pip install --no-deps"):
        rosco_library()
