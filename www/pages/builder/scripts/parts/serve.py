"""Serves the kiosk's site to this computer only."""

import os
import sys
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer


class Handler(SimpleHTTPRequestHandler):
    extensions_map = {
        **SimpleHTTPRequestHandler.extensions_map,
        ".js": "text/javascript",
        ".wasm": "application/wasm",
    }

    def end_headers(self):
        # New settings must be seen at the next start.
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 64


os.chdir(os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "site"))
Server(("127.0.0.1", int(sys.argv[1])), Handler).serve_forever()
