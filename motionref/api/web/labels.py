"""The words that pages look up by a key. All others stand in the templates."""

from motionref.wording import say, say_as

SEVERITIES = {
    "error": say("error"),
    "warning": say("warning"),
    "info": say("note"),
}
RULES = {
    "figures_are_positive": say_as("rule", "figures are positive"),
    "readings_agree": say_as("rule", "readings agree"),
    "block_centred_on_rail": say_as("rule", "block centred on rail"),
    "inside_fits_outside": say_as("rule", "inside fits outside"),
    "holes_fit_their_face": say_as("rule", "holes fit their face"),
    "length_adds_up": say_as("rule", "length adds up"),
    "size_agrees_with_name": say_as("rule", "size agrees with name"),
    "dimensions_in_proportion": say_as("rule", "dimensions in proportion"),
    "no_heavier_than_steel": say_as("rule", "no heavier than steel"),
    "mass_fills_outline": say_as("rule", "mass fills outline"),
    "static_to_dynamic_rating": say_as("rule", "static to dynamic rating"),
    "rating_bases_agree": say_as("rule", "rating bases agree"),
    "moments_follow_loads": say_as("rule", "moments follow loads"),
    "lever_arm_fits": say_as("rule", "lever arm fits"),
    "rating_suits_raceway": say_as("rule", "rating suits raceway"),
    "shared_figures_agree": say_as("rule", "shared figures agree"),
    "flange_adds_mass": say_as("rule", "flange adds mass"),
    "in_step_with_series": say_as("rule", "in step with series"),
    "ratings_grow": say_as("rule", "ratings grow"),
    "near_other_vendors": say_as("rule", "near other vendors"),
    "tolerances_grow": say_as("rule", "tolerances grow"),
    "seals_add_alike": say_as("rule", "seals add alike"),
    "matches_the_registry": say_as("rule", "matches the registry"),
    "correction": say_as("rule", "correction"),
    "lapsed_correction": say_as("rule", "lapsed correction"),
    "discontinued": say_as("rule", "discontinued"),
    "damaged_cell": say_as("rule", "damaged cell"),
    "split_table": say_as("rule", "split table"),
    "unread_row": say_as("rule", "unread row"),
    "unread_table": say_as("rule", "unread table"),
    "unread_page": say_as("rule", "unread page"),
    "needs_ocr": say_as("rule", "needs OCR"),
    "one_reader": say_as("rule", "one reader"),
    "readers_disagree": say_as("rule", "readers disagree"),
}
STATES = {
    "served": say("served"),
    "held": say("held back"),
    "failing": say("failing"),
    "waiting": say("waiting"),
    "replaced": say("replaced"),
}
JOB_STATES = {
    "reading": say("being read"),
    "review": say("waiting for review"),
    "publishing": say("being published"),
    "published": say("published"),
    "failed": say("failed"),
    "cancelled": say("cancelled"),
}
CORRECTION_STATES = {"applied": say("applied"), "lapsed": say("lapsed"), "waiting": say("waiting")}
EDITS = {
    "upload": say("uploaded a catalog"),
    "choice": say("made a choice"),
    "publish": say("published a catalog"),
    "cancel": say("cancelled a catalog"),
    "rollback": say("took a catalog back"),
    "correct": say("corrected a figure"),
    "undo": say("undid a correction"),
    "list": say("changed a list"),
}
GROUPS = {
    "mounting": say("Mounting"),
    "outline": say("Outline"),
    "rating": say("Ratings"),
    "other": say("Other"),
    "extra": say("Further columns, as printed and unchecked"),
}
LIFE_UNITS = {
    "km": say("km"),
    "million rev": say("million rev"),
    "million cycles": say("million cycles"),
}
VIEWS = {
    "end": say("End view"),
    "plan": say("Top view"),
    "face": say("Face view"),
    "side": say("Side view"),
    "envelope": say("Only the space that the part takes is drawn."),
    "one_row": say("Only one hole spacing is known; there may be more holes."),
    "one_hole": say("The tables give no hole count, so one hole stands for all on its circle."),
    "flange_place": say("The flange's place along the body is schematic."),
}
FAILURES = {
    "missing": say("Nothing is at this address"),
    "refused": say("That request cannot be answered"),
    "unavailable": say("The answer is not available"),
}
FACTS = {
    "family": say("Family"),
    "series": say("Series"),
    "discontinued": say("discontinued"),
    "successors": say("Successors"),
    "secondary": say("secondary source"),
}
CHANGES = {
    "added": say("added"),
    "removed": say("removed"),
    "changed": say("changed"),
}
FIT_HELP = {
    "drop_in": say("Every mounting dimension is known, undisputed and equal."),
    "unverified": say("Nothing differs, but a mounting dimension is missing or disputed."),
    "adapt": say("The same size and kind, but something on the machine must change."),
    "different": say("Another size or kind."),
    "ungraded": say("Fit is not graded for this family."),
}
CAPACITIES = {
    "upgrade": say("higher ratings"),
    "equal": say("like ratings"),
    "downgrade": say("lower rating"),
    "unknown": say("ratings unknown"),
}
VERDICTS = {
    "stronger": CAPACITIES["upgrade"],
    "equal": CAPACITIES["equal"],
    "unknown": CAPACITIES["unknown"],
    "mixed": say("mixed ratings"),
    "weaker": CAPACITIES["downgrade"],
}
STATUS_HELP = {
    "printed": say("Read from the model's own cell."),
    "merged": say("Taken from a cell that spans several rows."),
    "derived": say("Worked out from other values or from the name."),
    "corrected": say("The printed value is wrong, and the evidence fixes the right one."),
    "disputed": say("Doubtful, and never the ground for a drop-in."),
    "withheld": say("Impossible as printed, so no figure is given."),
    "missing": say("The catalog's tables do not give it."),
}
STATUSES = {
    "printed": say("printed"),
    "merged": say("merged cell"),
    "derived": say("derived"),
    "corrected": say("corrected"),
    "disputed": say("disputed"),
    "withheld": say("withheld"),
    "missing": say("missing"),
}
BILL_FIELDS = {
    "column": say("Column of parts"),
    "vendor_column": say("Column of brands"),
    "sheet": say("Sheet"),
    "encoding": say("Encoding"),
}
TITLES = {
    "search": say("Search"),
    "browse": say("Browse"),
    "compare": say("Compare"),
    "bill": say("Bill of materials"),
    "calc": say("Calculators"),
    "chart": say("Interchange chart"),
    "findings": say("Findings"),
    "changes": say("Changes"),
    "measure": say("Find by measurements"),
}
LEADS = {
    "search": say(
        "Graded replacements for linear-motion parts, with the catalog source of every number."
    ),
    "browse": say("Every part of a family, filtered by vendor, size and figures."),
    "compare": say("Each part is graded as a replacement for the first."),
    "bill": say("Paste or drop a customer's list, and get it back with a replacement on each row."),
    "calc": say("Life, load, speed and torque: one duty against every vendor, on one basis."),
    "chart": say("Size by size, which makers' parts bolt on in place of one another."),
    "findings": say("What is wrong or doubtful in the catalogs, and what is served instead."),
    "changes": say("What each release added, removed and changed."),
    "measure": say("Name a part that has lost its label from what calipers can measure."),
}
