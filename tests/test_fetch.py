"""`cohorte fetch`, run in this process, where it can connect only to servers that a test has started on loopback."""

import gzip
import io
import os
import random
import re
import socket
import sys
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
import yaml
from filelock import FileLock

from cohorte.cli import main
from cohorte.fetch import transfer
from cohorte.fetch.addresses import built_in_list, read_addresses
from cohorte.fetch.folder import LOCK_FILE
from cohorte.inputs.reading import list_files
from support import ROOT

OLD, NEW = (b"zone,persons\n" + row * 40_000 for row in (b"01,1111\n", b"02,2222\n"))
PAGE = "https://producer.invalid/page"
CHUNK = 2**16
FRANCE = read_addresses(built_in_list("france"))
MONDAY, TUESDAY = "Mon, 05 Jan 2026 10:00:00 GMT", "Tue, 06 Jan 2026 10:00:00 GMT"


def zipped():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("a.csv", random.Random(1).randbytes(1000))
    return buffer.getvalue()


def reply(body=OLD, *, status=200, headers=None, cut=None, length=True, ranges="checked"):
    """One answer. `ranges` are "checked" against If-Range, served "blindly" or "misplaced", or "ignored"."""

    def answer(request):
        sent, code, fields = body, status, {"ETag": '"1"'} if headers is None else dict(headers)
        is_same = request.headers["If-Range"] in fields.values()
        if code == 200 and request.headers["Range"] and ranges != "ignored" and (is_same or ranges == "blindly"):
            start = int(request.headers["Range"][6:-1]) - (ranges == "misplaced")
            sent, code = body[start:], 206 if start < len(body) else 416
            fields["Content-Range"] = f"bytes {f'{start}-{len(body) - 1}' if sent else '*'}/{len(body)}"
        request.send_response(code)
        for name, value in (fields | ({"Content-Length": len(sent)} if length else {})).items():
            request.send_header(name, value)
        request.end_headers()
        request.wfile.write(sent[:cut])

    return answer


def hang_up(request):
    request.close_connection = True


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        """Gives a file's answers in turn, then the last for ever."""
        self.server.seen.append(SimpleNamespace(path=self.path, headers=self.headers))
        answers = self.server.files.get(urlsplit(self.path).path[1:], [reply(b"", status=404)])
        (answers.pop(0) if len(answers) > 1 else answers[0])(self)

    def log_message(self, *arguments):
        pass


@pytest.fixture(autouse=True)
def allowed(monkeypatch, tmp_path):
    """The only addresses that can be looked up or connected to. The machine's proxies and passwords are put aside."""
    addresses = set()
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("no_proxy", "unused.invalid")  # with none at all, macOS and Windows give the system's
    monkeypatch.setenv("NETRC", str(tmp_path / "absent"))

    def guard(owner, name, address_of):
        real = getattr(owner, name)

        def guarded(*arguments, **options):
            if address_of(arguments) not in addresses:
                pytest.fail(f"{address_of(arguments)} is not a server of this test")
            return real(*arguments, **options)

        monkeypatch.setattr(owner, name, guarded)

    guard(socket, "getaddrinfo", lambda arguments: arguments[:2])
    guard(socket.socket, "connect", lambda arguments: arguments[1])
    monkeypatch.setattr(socket, "getfqdn", lambda host: host)  # else HTTPServer looks up its own name
    return addresses


@pytest.fixture
def serve(allowed):
    servers = []

    def start():
        server = HTTPServer(("127.0.0.1", 0), Handler)
        server.files, server.seen, server.url = {}, [], f"http://127.0.0.1:{server.server_port}"
        allowed.add(server.server_address)
        threading.Thread(target=server.serve_forever, args=(0.005,), daemon=True).start()
        servers.append(server)
        return server

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


@pytest.fixture
def server(serve):
    return serve()


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def run(monkeypatch, capsys):
    def command(*arguments):
        waits = []
        monkeypatch.setattr(transfer, "sleep", waits.append)
        monkeypatch.setattr(sys, "argv", ["cohorte", "fetch", "france", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        out, err = capsys.readouterr()
        return SimpleNamespace(status=stop.value.code, out=out, err=err, waits=waits)

    return command


@pytest.fixture
def fetch(run, server, folder, tmp_path):
    """Serves these answers for each file, and fetches them all."""

    def command(files, url=server.url):
        server.files |= files
        entries = [{"name": name, "url": f"{url}/{name}", "page": PAGE} for name in files]
        (tmp_path / "list.yml").write_text(yaml.safe_dump(entries))
        return run(folder, "--addresses", tmp_path / "list.yml")

    return command


def names(folder):
    return sorted(path.name for path in folder.iterdir() if path.name != LOCK_FILE)


def test_the_guard_stops_a_server_that_is_not_allowed(fetch, server, allowed):
    allowed.clear()
    with pytest.raises(pytest.fail.Exception, match="not a server of this test"):
        fetch({"a.csv": [reply()]})
    assert server.seen == []


def test_the_list_is_complete_and_needs_no_network(run, folder):
    result = run(folder, "--list")
    assert (result.status, folder.exists(), run("--list").out) == (0, False, result.out)
    for each in FRANCE:
        assert all(text and text in result.out for text in (each.url, each.page, each.licence, each.source, each.date))
        assert (f"{each.url} (not tried)" in result.out) == (each.tried == "false")
    (migcom,) = (each for each in FRANCE if "migcom" in each.url)
    assert re.findall(r"\d{4}", migcom.name) == re.findall(r"RP(\d{4})", migcom.url)
    assert "00_central.xlsx" not in [each.name for each in FRANCE]


def test_a_mirror_gives_every_file_once(run, server, folder):
    bodies = {"zip": zipped(), "xlsx": zipped(), "gz": gzip.compress(OLD), "csv": OLD, "parquet": b"PAR1..PAR1"}
    files = {each.name: bodies[each.name.rpartition(".")[2]] for each in FRANCE}
    server.files = {f"m/{name}": [reply(body)] for name, body in files.items()}
    first, second = (run(folder, "--mirror", f"{server.url}/m/") for _ in range(2))
    assert (first.status, second.status) == (0, 0)
    assert {name: (folder / name).read_bytes() for name in names(folder)} == files
    assert "0.1 of 0.3 MB" in first.err
    assert len(server.seen) == second.out.count("already there") == len(files)


@pytest.mark.parametrize("headers", [{"ETag": '"1"'}, {"Last-Modified": MONDAY}])
def test_a_poor_line_is_resumed_while_it_advances(fetch, server, folder, headers):
    result = fetch({"a.csv": [reply(headers=headers, cut=CHUNK), hang_up] * 4 + [reply(headers=headers)]})
    assert (result.status, result.waits, (folder / "a.csv").read_bytes()) == (0, [1, 2] * 4, OLD)
    assert server.seen[-1].headers["Range"] == f"bytes={4 * CHUNK}-"
    assert server.seen[-1].headers["If-Range"] in headers.values()


def test_the_next_run_resumes_and_no_build_reads_the_part(fetch, server, folder):
    assert fetch({"a.csv": [reply(cut=CHUNK), hang_up]}).status == 1
    assert list_files([folder]) == ([], [])
    assert fetch({"a.csv": [reply()]}).status == 0
    assert server.seen[-1].headers["Range"] == f"bytes={CHUNK}-"
    assert (names(folder), (folder / "a.csv").read_bytes()) == (["a.csv"], OLD)


@pytest.mark.parametrize(
    ("before", "after", "ranges", "body"),
    [
        ({"ETag": '"1"'}, {"ETag": '"2"'}, "checked", NEW),
        ({"ETag": '"1"'}, {"ETag": '"2"'}, "blindly", NEW),
        ({"ETag": '"1"'}, {}, "blindly", NEW),
        ({"Last-Modified": MONDAY}, {"Last-Modified": TUESDAY}, "blindly", NEW),
        ({"ETag": 'W/"1"'}, {"ETag": 'W/"1"'}, "blindly", NEW),
        ({}, {}, "blindly", NEW),
        (None, None, "ignored", NEW),
        (None, None, "misplaced", NEW),
        (None, None, "checked", NEW + b"03,3\n"),
        (None, None, "checked", NEW[:21]),
    ],
    ids=lambda value: f"{len(value)} bytes" if isinstance(value, bytes) else str(value),
)
def test_a_changed_file_is_never_spliced(fetch, folder, before, after, ranges, body):
    result = fetch({"a.csv": [reply(headers=before, cut=CHUNK), reply(body, headers=after, ranges=ranges)]})
    assert (result.status, (folder / "a.csv").read_bytes() == body) == (0, True)


def test_a_part_from_another_address_is_not_resumed(fetch, serve, folder):
    fetch({"a.csv": [reply(cut=CHUNK), hang_up]})
    other = serve()
    other.files["a.csv"] = [reply(NEW)]
    fetch({"a.csv": []}, other.url)
    assert (folder / "a.csv").read_bytes() == NEW


def test_retries_back_off_and_end(fetch, folder):
    busy = reply(b"", status=429, headers={"Retry-After": "30"})
    result = fetch({"a.csv": [reply(b"", status=503)], "b.csv": [busy, reply()]})
    assert (result.status, result.waits, names(folder)) == (1, [1, 2, 4, 8, 30], ["b.csv"])


@pytest.mark.parametrize(
    ("name", "answer", "said"),
    [
        ("a.csv", reply(b"", status=404), "probably moved"),
        ("a.csv", reply(b"", status=403), "HTTP 403"),
        ("a.csv", reply(b"", status=302, headers={"Location": "/a.csv"}), "cannot be followed"),
        ("a.xlsx", reply(b"\xef\xbb\xbf\n<!DOCTYPE html><p>Introuvable"), "a web page"),
        ("a.csv", reply(b'{"code": 404,\n"text": "no, sorry"}'), "an error message"),
        ("a.csv", reply(b"Sorry, try later"), "not a whole .csv"),
        ("a.csv", reply(b""), "is empty"),
        ("a.csv", reply(headers={}, cut=999, length=False), "cut short"),
        ("a.zip", reply(zipped(), cut=500, length=False), "not a whole .zip"),
        ("a.zip", reply(zipped()[:99] + b"wrong" + zipped()[104:]), "not a whole .zip"),
        ("a.tsv.gz", reply(gzip.compress(OLD)[:-9]), "not a whole .gz"),
        ("a.parquet", reply(b"PAR1 and no end"), "not a whole .parquet"),
    ],
)
def test_a_failure_links_the_page_and_spares_the_rest(fetch, folder, name, answer, said):
    result = fetch({name: [answer], "b.csv": [reply()]})
    assert (result.status, names(folder)) == (1, ["b.csv"])
    assert [text for text in (said, PAGE, str(folder / name), "1 of 2 files") if text not in result.err] == []


def test_a_redirection_to_a_compressed_answer(fetch, server, folder):
    server.files["new"] = [reply(gzip.compress(OLD), headers={"Content-Encoding": "gzip"})]
    assert fetch({"a.csv": [reply(b"", status=301, headers={"Location": "/new"})]}).status == 0
    assert (folder / "a.csv").read_bytes() == OLD


def test_a_wrong_file_of_the_user_s_is_reported_and_kept(fetch, folder):
    folder.mkdir()
    (folder / "a.csv").write_text("<html>")
    result = fetch({"a.csv": [reply()]})
    assert (result.status, "Delete it" in result.err, (folder / "a.csv").read_text()) == (1, True, "<html>")


def test_the_user_s_proxy_is_used_and_no_password_shown(fetch, serve, server, folder, monkeypatch):
    proxy = serve()
    proxy.files = {"a.csv": [reply(NEW)], "b.csv": [reply(b"", status=407)]}
    monkeypatch.setenv("HTTP_PROXY", proxy.url.replace("//", "//me:secret@"))
    result = fetch({"a.csv": [reply()], "b.csv": [reply()]}, server.url.replace("//", "//me:secret@"))
    assert (server.seen, proxy.seen[0].path, (folder / "a.csv").read_bytes()) == ([], f"{server.url}/a.csv", NEW)
    assert "your proxy" in result.err
    assert "secret" not in result.err + result.out


def test_two_runs_do_not_share_a_folder(fetch, server, folder):
    with FileLock(folder / LOCK_FILE):
        result = fetch({"a.csv": [reply()]})
    assert (result.status, "another cohorte fetch" in result.err, server.seen) == (1, True, [])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "lists no file"),
        ("- [", "cannot be read"),
        ("- name: a.csv", "line 1: an entry needs"),
        ("- {name: a.csv, url: URL, pages: x}", "line 1: an entry needs"),
        ("- {name: sub/a.csv, url: URL}", "plain name"),
        ("- {name: .a.csv, url: URL}", "plain name"),
        ("- {name: a.csv, url: a.csv}", "not a web address"),
        ("- {name: a.csv, url: URL}\n- {name: A.csv, url: URL}", "line 2: an earlier file"),
    ],
)
def test_a_bad_list_is_refused_before_any_download(run, server, folder, tmp_path, text, said):
    (tmp_path / "list.yml").write_text(text.replace("URL", f'"{server.url}"'))
    result = run(folder, "--addresses", tmp_path / "list.yml")
    assert (result.status, said in result.err, server.seen, folder.exists()) == (2, True, [], False)


def test_an_empty_mirror_does_not_fall_back_on_the_producers(run):
    result = run("--list", "--mirror", "")
    assert (result.status, "not a web address" in result.err) == (2, True)


def test_nothing_else_imports_a_network_client():
    client = re.compile(r"^\s*(?:from|import) (?:requests|urllib3|urllib\.request|http\.client|cohorte\.fetch)", re.M)
    paths = [*ROOT.glob("python/**/*.py"), *ROOT.glob("models/**/*.py")]
    users = {path.name for path in paths if path.parent.name != "fetch" and client.search(path.read_text("utf-8"))}
    assert users == {"commands.py"}
