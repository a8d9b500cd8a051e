"""Results kept for as long as the catalog that they were worked out from."""

from collections.abc import Callable
from functools import lru_cache, partial, wraps
from typing import Concatenate, ParamSpec, TypeVar

from motionref.parts.catalog import Catalog

P = ParamSpec("P")
T = TypeVar("T")

_REMEMBERED = 32_768


def remembered(
    function: Callable[Concatenate[Catalog, P], T],
) -> Callable[Concatenate[Catalog, P], T]:
    """Like `lru_cache`, which would itself keep a replaced release's catalog alive."""

    def cache_for(catalog: Catalog) -> Callable[..., T]:
        return lru_cache(_REMEMBERED)(partial(function, catalog))

    @wraps(function)
    def recall(catalog: Catalog, /, *args: P.args, **kwargs: P.kwargs) -> T:
        return catalog.derived(cache_for)(*args, **kwargs)

    return recall
