"""What changed in each release."""

from collections import Counter

from starlette.responses import Response

from motionref.api.web.visit import Visit
from motionref.questions import releases
from motionref.questions.catalogs import catalog_states
from motionref.questions.paging import Json


def show(visit: Visit) -> Response:
    home, asked = visit.home, visit.text("new") or visit.release.id
    kept = releases.releases(home, visit.release)[::-1]
    # After a rollback, the news is what it undid.
    went_back = not visit.text("new") and kept and kept[0]["id"] != asked == home.current_id()
    old, new = releases.pair(
        home, visit.text("old") or (kept[0]["id"] if went_back else None), asked
    )
    changes = [
        change | {"regraded": list(filter(_is_new_grade, change["regraded"]))}
        for change in releases.changes(home, old, new, bool(visit.text("minor")))
    ]
    return visit.render(
        "changes",
        releases=kept,
        catalogs=catalog_states(home),
        old=old,
        new=new,
        page=visit.page_of(changes),
        tally=Counter(change["change"] for change in changes),
    )


def _is_new_grade(pair: Json) -> bool:
    """The feed also has the pairs of which only a ratio or a remark has changed."""
    return any(pair[f"old_{name}"] != pair[f"new_{name}"] for name in ("fit", "verdict"))
