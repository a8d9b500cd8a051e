"""`release=ID`: a request answered from a kept release, so that a sync never straddles two."""

from anyio import to_thread
from starlette.datastructures import QueryParams
from starlette.types import ASGIApp, Receive, Scope, Send

from motionref.api.problems import Problem, detail_of, status_of
from motionref.api.serving import PINNED
from motionref.parts.errors import MotionrefError
from motionref.warehouse.follower import Follower


class Pinning:
    def __init__(self, app: ASGIApp, follower: Follower) -> None:
        self._app, self._follower = app, follower

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        query = scope.get("query_string", b"")
        asks = b"release=" in query and scope["path"].startswith(("/v1/", "/graphql"))
        if asks and (name := QueryParams(query).get("release")) is not None:
            try:
                if not (scope[PINNED] and scope[PINNED].id == name):
                    scope[PINNED] = await to_thread.run_sync(self._follower.kept, name[:60])
            except MotionrefError as error:
                return await Problem(status_of(error), detail_of(error))(scope, receive, send)
        return await self._app(scope, receive, send)
