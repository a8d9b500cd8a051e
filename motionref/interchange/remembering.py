"""Results kept for as long as the catalog that they were worked out from."""

from collections.abc import Callable
from functools import lru_cache, partial, wraps
from typing import Concatenate

from motionref.parts.holdings import Holdings

_REMEMBERED = 32_768


def remembered[**P, T](
    function: Callable[Concatenate[Holdings, P], T],
) -> Callable[Concatenate[Holdings, P], T]:
    """Like `lru_cache`, which would itself keep a replaced release's catalog alive."""

    def cache_for(holdings: Holdings) -> Callable[..., T]:
        return lru_cache(_REMEMBERED)(partial(function, holdings))

    @wraps(function)
    def recall(holdings: Holdings, /, *args: P.args, **kwargs: P.kwargs) -> T:
        return holdings.derived(cache_for)(*args, **kwargs)

    return recall
