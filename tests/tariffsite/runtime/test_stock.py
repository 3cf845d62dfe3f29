"""The real npm client, against a registry on loopback."""

import json
import os
import shutil
import tarfile

import pytest
from hosting import Host

from tariffcalc import TariffError
from tariffsite.runtime import stock_runtime
from tariffsite.runtime.cache import cache_root
from tariffsite.runtime.stock import VERSION, downloaded


@pytest.fixture
def registry(tmp_path, monkeypatch):
    folder = tmp_path / "registry"
    folder.mkdir()
    shutil.copy(downloaded(), folder / "pyodide.tgz")
    with Host(folder) as host:
        release = {"name": "pyodide", "version": VERSION, "dist": {"tarball": host.url + "pyodide.tgz"}}
        (folder / "pyodide").write_text(json.dumps({"name": "pyodide", "versions": {VERSION: release}}))
        for name in [name for name in os.environ if name.lower().startswith("npm_config_")]:
            monkeypatch.delenv(name)
        settings = {"registry": host.url, "noproxy": "127.0.0.1", "userconfig": tmp_path / "npmrc"}
        for name, value in {**settings, "cache": tmp_path / "npm"}.items():
            monkeypatch.setenv(f"npm_config_{name}", str(value))
        monkeypatch.setenv("TARIFFCALC_CACHE", str(tmp_path / "cache"))
        yield host


def version_in(folder):
    return json.loads((folder / "package.json").read_text())["version"]


def test_one_download_serves_later_builds_and_mends_the_unpacked_files(registry, tmp_path):
    wasm = stock_runtime() / "pyodide.asm.wasm"
    published = wasm.read_bytes()
    assert registry.requested("*.tgz")
    shutil.rmtree(tmp_path / "npm")
    registry.requests.clear()
    wasm.write_bytes(published[:1000])
    assert version_in(stock_runtime()) == VERSION
    assert wasm.read_bytes() == published
    assert not registry.requests


def test_a_corrupt_download_is_fetched_again_or_refused_clearly(registry, tmp_path):
    downloaded().write_bytes(b"not an archive")
    shutil.rmtree(tmp_path / "npm")
    registry.override("*", status=404)
    with pytest.raises(TariffError, match=r"Cannot download Pyodide .* connect to the network(?s:.*)404"):
        stock_runtime()
    registry.overrides.clear()
    assert version_in(stock_runtime()) == VERSION


def test_a_package_other_than_the_pinned_one_is_refused_and_not_kept(registry, tmp_path):
    (tmp_path / "package.json").write_text(json.dumps({"name": "pyodide", "version": VERSION}))
    with tarfile.open(registry.folder / "pyodide.tgz", "w:gz") as archive:
        archive.add(tmp_path / "package.json", "package/package.json")
    with pytest.raises(TariffError, match="not the published package"):
        stock_runtime()
    assert not list(cache_root().iterdir())
