"""Reads one table, in the order that an engineer would."""

from valvesage.sheets.tables import Table

from . import accounting, column_units, equipment, rivals
from .coils import find_coils, find_valves_of_exchanger
from .columns import Column
from .exchangers import choose_side
from .hypotheses import weigh
from .instructions import Instructions
from .layout import Layout
from .lexicon import Lexicon
from .meanings import meanings_of
from .records import sort_rows
from .tags import find_tags

FIRST_RESULT, LAST_RESULT = "Valve tag", "Source"  # our own output's columns lie from one to the other


def lay_out(table: Table, lexicon: Lexicon, instructions: Instructions) -> Layout:
    meanings = meanings_of(lexicon)
    columns = [meanings.column(heading, instructions.target(table, heading)) for heading in table.headings]
    layout = Layout(table, lexicon, instructions, columns, is_ours=_set_results_aside(columns))
    sort_rows(layout)
    accounting.read_by_values(layout)
    find_tags(layout)
    column_units.take_units_from_notes(layout)
    column_units.settle_marks(layout)

    equipment.classify(layout)
    accounting.pass_over_worded_duties(layout)
    if choose_side(layout):
        find_valves_of_exchanger(layout)
    else:
        find_coils(layout)
    equipment.decide(layout)
    if layout.passed_over:
        return layout

    accounting.limit_descriptions(layout)
    accounting.find_models(layout)
    accounting.find_actuator_columns(layout)
    accounting.set_air_valve_aside(layout)
    weigh(layout)
    accounting.settle_sizes(layout)
    accounting.settle_close_off(layout)
    accounting.settle_ratings(layout)
    rivals.settle_rivals(layout)
    column_units.settle_units(layout)
    rivals.cross_check(layout)
    accounting.ask_about_numbers(layout)
    column_units.settle_marks(layout)
    return layout


def _set_results_aside(columns: list[Column]) -> bool:
    """Whether the table is our own output."""
    texts = [column.heading.text for column in columns]
    starts = [at for at, text in enumerate(texts) if texts[at : at + 2] == [FIRST_RESULT, "Status"]]
    if not starts or LAST_RESULT not in texts[starts[-1] :]:
        return False
    for column in columns[starts[-1] : len(texts) - texts[::-1].index(LAST_RESULT)]:
        column.fact, column.others, column.coil, column.terms, column.unknown = "", (), "", frozenset(), ()
        column.ours, column.reason = True, "an earlier result"
    return True
