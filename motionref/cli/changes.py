"""`motionref diff` and `motionref history`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from motionref.cli.build import current_release, tell
from motionref.cli.output import Format, FormatOption, print_records, print_table
from motionref.parts.errors import NotFoundError
from motionref.parts.holdings import Holdings
from motionref.questions.releases import Diff
from motionref.warehouse.changes import Change, history_for, history_of
from motionref.warehouse.home import Home
from motionref.warehouse.library import Library, only_edition

if TYPE_CHECKING:
    from motionref.interchange.regrading import Grade, Regrade

_COLUMNS = ("vendor", "model", "change", "attribute", "old", "new", "old_status", "new_status")


_REGRADE_COLUMNS = (
    "vendor", "model", "replacement_vendor", "replacement_model", "old_fit", "new_fit",
    "old_capacity", "new_capacity", "old_verdict", "new_verdict",
)  # fmt: skip


def diff(
    old: Annotated[
        str | None, typer.Argument(help="A release's id or number, or a held edition.")
    ] = None,
    new: Annotated[str | None, typer.Argument(help="By default the newest.")] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Also changes of status alone, and of derived values.")
    ] = False,
    replacements: Annotated[
        bool, typer.Option("--replacements", help="Only the replacements whose grade changed.")
    ] = False,
    output: FormatOption = Format.TABLE,
) -> None:
    """What changed between two releases, by default the last two; or what a held edition would."""
    before, after = _compared(old, new)
    made = Diff.among(before, after)
    changes = made.changes
    regraded = [regrade for found in made.regraded.values() for regrade in found]
    shown = [change for change in changes if everything or not change.minor]
    if output == Format.TABLE:
        if not replacements:
            _print_changes(
                shown, len(changes) - len(shown), f"From {before.release} to {after.release}"
            )
        _print_regrades(regraded)
    elif replacements:
        print_records((regrade.as_json() for regrade in regraded), _REGRADE_COLUMNS, output)
    else:
        print_records(made.records(everything), _COLUMNS, output)


def history(
    part: Annotated[str, typer.Argument(help="A model, or VENDOR/MODEL.")],
    attribute: Annotated[str | None, typer.Argument(help="Such as dynamic_load_n.")] = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """When a part came and went, and each change of its values, in the releases that are kept."""
    current_release()
    home, (vendor, _, model) = Home(), part.partition("/")
    found = list(history_of(home, model, vendor.lower())) if model else []
    found = found or list(history_of(home, part, None))
    if not found:
        raise NotFoundError(f"No release has a model {part}. `motionref lookup` finds near names.")
    records = history_for(found, attribute)
    print_records(records, ("release", "created", *_COLUMNS, "new_document"), output)


def _compared(old: str | None, new: str | None) -> tuple[Holdings, Holdings]:
    served, home = current_release(), Home()
    if old and not new and (held := [e for e in Library.read(home).held if e.is_named(old)]):
        from motionref.pipeline.steps.previews import preview

        holdings = served.load().holdings
        return holdings, preview(home, only_edition(old, held), holdings).holdings
    ids = [manifest.id for manifest in home.manifests()]
    if not old and len(ids) == 1:
        tell(f"There is only one release, {ids[0]}, so nothing has changed yet.")
    before, after = home.release(old or ids[-2:][0]), home.release(new or ids[-1])
    return before.load().holdings, after.load().holdings


def _print_changes(changes: Sequence[Change], hidden: int, title: str) -> None:
    def shown(value: object, status: str | None) -> object:
        plain = status in (None, "printed", "derived")
        return value if plain else f"{'' if value is None else value} ({status})".strip()

    rows = [
        (
            c.vendor,
            c.model,
            c.kind,
            c.attribute,
            shown(c.old, c.old_status),
            shown(c.new, c.new_status),
        )
        for c in changes
    ]
    if rows:
        print_table(_COLUMNS[:6], rows, title)
    else:
        print(f"{title}, no part or value changed.")
    if hidden:
        print(f"--all shows {hidden} more, of a status alone or of a derived value.")


def _print_regrades(regraded: Sequence[Regrade]) -> None:
    def shown(grade: Grade | None, other: Grade | None) -> str:
        if not grade:
            return "not listed"
        words = f"{grade.fit}, {grade.verdict}".replace("_", "-")
        looks_alike = other and (grade.fit, grade.verdict) == (other.fit, other.verdict)
        return f"{words} (capacity {grade.capacity})" if looks_alike else words

    rows = [
        ("/".join(r.original), "/".join(r.replacement), shown(r.old, r.new), shown(r.new, r.old))
        for r in regraded
    ]
    if rows:
        print_table(
            ("part", "replacement", "was", "is"), rows, "\nReplacements whose grade changed"
        )
    else:
        print("No replacement's grade changed.")
