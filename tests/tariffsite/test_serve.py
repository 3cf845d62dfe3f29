import re
import socket
import subprocess
import sys
import time
from urllib.error import URLError
from urllib.request import ProxyHandler, build_opener

from tiny import CUSTOMER, DELIVERY, rule, schedule, write_book

EXAMPLES = "bills:\n  - {schedule: rs, date: 2024-01-01, inputs: {usage: 40}, total: $20.00}\n"


def wait_for(url, pattern):
    text = ""
    for _ in range(600):
        try:
            text = build_opener(ProxyHandler({})).open(url, timeout=120).read().decode()
        except (URLError, ConnectionError):
            text = ""
        if re.search(pattern, text):
            break
        time.sleep(0.2)
    return re.search(pattern, text)


def test_serve_shows_drafts_and_faults_as_files_change(tmp_path):
    write_book(tmp_path / "tariffs", {"schedules/rs": schedule(CUSTOMER, DELIVERY), "examples": EXAMPLES})
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "tariffsite", "serve", "--no-pdf", "--port", str(port)]
    with subprocess.Popen(command, cwd=tmp_path) as server:
        try:
            page = f"http://127.0.0.1:{port}/valley/schedules/rs/"
            assert wait_for(page, r"\$20\.00")
            draft = schedule(CUSTOMER, DELIVERY, more="status: draft\n").replace("revision: 1", "revision: 2")
            write_book(tmp_path / "tariffs", {"schedules/rs/2024-06-01": draft})
            assert wait_for(page, r"Draft\.")
            write_book(tmp_path / "tariffs", {"rules/terms": rule("titel: x\n")})
            assert wait_for(page, r"(?s)The data has faults.*titel.*\$20\.00")
        finally:
            server.terminate()


def test_a_port_in_use_is_named(tmp_path, monkeypatch, cli):
    monkeypatch.chdir(tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "is in use" in cli("serve", "--port", taken.getsockname()[1]).err
