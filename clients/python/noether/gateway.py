"""HTTP calls to a gateway."""

import json
import time
import urllib.error
import urllib.request
from typing import Any

from noether.errors import NoetherError

_ATTEMPTS = 5
_LONGEST_PAUSE_SECONDS = 30
_SILENCE_SECONDS = 120


class Gateway:
    """Repeats a call that the server asks to be repeated later. That is safe: no question is computed twice."""

    def __init__(self, url: str, key: str | None) -> None:
        self.url = url.rstrip("/")
        self._key = key

    def json(self, method: str, path: str, body: object = None) -> Any:
        return json.loads(self.text(method, path, body))

    def text(self, method: str, path: str, body: object = None) -> str:
        request = self._request(method, path, body)
        attempt = 1
        while True:
            try:
                with urllib.request.urlopen(request, timeout=_SILENCE_SECONDS) as response:
                    return str(response.read(), "utf-8")
            except urllib.error.HTTPError as refusal:
                pause = refusal.headers.get("Retry-After", "")
                if not pause.isdigit() or attempt == _ATTEMPTS:
                    raise _problem(refusal) from None
                refusal.close()
                time.sleep(min(int(pause), _LONGEST_PAUSE_SECONDS))
            except OSError as failure:
                advice = "Start one with `./noether up`, or name another with noether.connect(url)."
                raise NoetherError("unreachable", f"No server answers at {self.url}. {advice}") from failure
            attempt += 1

    def _request(self, method: str, path: str, body: object) -> urllib.request.Request:
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(f"{self.url}/api/v1/{path}", data, method=method)
        request.add_header("Content-Type", "application/json")
        if self._key:
            # The key must not follow a redirect to another host.
            request.add_unredirected_header("Authorization", f"Bearer {self._key}")
        return request


def _problem(refusal: urllib.error.HTTPError) -> NoetherError:
    with refusal:
        try:
            return NoetherError.of(json.load(refusal))
        except (ValueError, KeyError, TypeError):
            return NoetherError("unavailable", f"The server answered {refusal.code} {refusal.reason}.")
