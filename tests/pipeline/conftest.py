import gc
import json
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

from motionref.cli import main
from tests.pipeline import acme


@pytest.fixture
def home(tmp_path):
    """The same folder as MOTIONREF_HOME."""
    return tmp_path / "home"


@pytest.fixture
def cli(monkeypatch, capsys):
    """Run the command in this process, and require its exit status."""

    def run(*arguments, status=0):
        monkeypatch.setattr(sys, "argv", ["motionref", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        gc.enable()  # a command that soon ends turns it off
        printed = capsys.readouterr()
        assert (ended.value.code or 0) == status, printed.err
        return printed

    return run


@pytest.fixture
def ingest(cli, tmp_path):
    """Ingest a text as a file of acme's, by default with acme's recipe."""

    def run(text, *options, name="guides.csv", vendor="acme", recipe=acme.RECIPE, status=0):
        (tmp_path / name).write_text(text, "utf-8")
        if recipe:
            (tmp_path / "recipe.yaml").write_text(recipe, "utf-8")
            options += ("--recipe", tmp_path / "recipe.yaml")
        file = tmp_path / name
        return cli("ingest", file, "--vendor", vendor, "--no-bundled", *options, status=status)

    return run


@pytest.fixture
def site():
    """A vendor's web server that is also the webhook. `answers` are used up, but the last stays."""
    state = SimpleNamespace(answers=[], asked=[], posted=[], hook_status=204)
    state.closing = threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            state.asked.append(self.headers)
            answer = state.answers.pop(0) if state.answers[1:] else state.answers[0]
            answer(self)

        def do_POST(self):
            state.body = self.rfile.read(int(self.headers["Content-Length"]))
            state.signature = self.headers["Motionref-Signature"]
            state.posted.append(json.loads(state.body))
            self.reply(status=state.hook_status)

        def reply(self, body="", status=200, **headers):
            self.send_response(status)
            for name, held in ({"Content_Length": len(body)} | headers).items():
                if held is not None:
                    self.send_header(name.replace("_", "-"), held)
            self.end_headers()
            self.wfile.write(body.encode() if isinstance(body, str) else body)

        def hang(self):
            state.closing.wait(30)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        state.url = f"http://127.0.0.1:{server.server_port}"
        yield state
        state.closing.set()
        server.shutdown()
