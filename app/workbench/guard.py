"""Keeps other web sites away from a server that has no login."""

import ipaddress

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from valvesage.sizing.result import FORMAT

LOCAL_NAMES = {"localhost", "127.0.0.1", "[::1]"}
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Refusal(Exception):
    """A request that is turned away, with its HTTP status."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def refusal(status: int, message: str, fact: str | None = None) -> JSONResponse:
    """The JSON reply to a request that could not be served."""
    # A lone surrogate in the user's own text cannot be sent as UTF-8.
    message = message.encode(errors="replace").decode()
    return JSONResponse(
        {
            "format": FORMAT,
            "status": "invalid",
            "message": message,
            "fact": fact if fact and fact.isprintable() else None,
        },
        status,
    )


class Guard:
    """A foreign Host is how DNS rebinding looks; a foreign Origin is another site's script."""

    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app = app
        self.host = host

    def _is_ours(self, host: str) -> bool:
        name, _, port = host.lower().rpartition(":")
        name = name if name and port.isdigit() else host.lower()
        if name in LOCAL_NAMES or name.strip("[]") == self.host.lower():
            return True
        try:
            # Listening on every address, any numeric one is ours: rebinding needs a name.
            return ipaddress.ip_address(self.host).is_unspecified and bool(ipaddress.ip_address(name.strip("[]")))
        except ValueError:
            return False

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        app = self.app
        if scope["type"] == "http":
            headers = Headers(scope=scope)
            host = headers.get("host", "")
            if not self._is_ours(host):
                app = refusal(400, "The Host header does not name this computer.")
            elif headers.get("origin", f"http://{host}").lower() != f"http://{host}".lower():
                app = refusal(403, "The request comes from another site.")
        await app(scope, receive, send_with_headers)


async def limited_body(request: Request, limit: int) -> bytes:
    too_large = Refusal(413, f"The upload is larger than the limit of {limit // 1_000_000} MB.")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > limit:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise too_large
    return bytes(body)
