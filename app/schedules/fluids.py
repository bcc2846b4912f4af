"""Settles what flows through each valve."""

from valvesage.engine.values.facts import normal
from valvesage.sheets.cells import as_text
from valvesage.sheets.words import words_of

from .columns import DUTIES, TEMPERATURES, Column
from .entry import Entry
from .layout import Layout
from .medium import contradicts, medium_by_temperature
from .phrases import phrases_of
from .questions import Choice, Question


class Fluids:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.lexicon = layout.lexicon
        self.phrases = phrases_of(layout.lexicon)
        self.job_values = [value for value in layout.instructions.job_values if "medium" in value.facts]
        self.has_column = bool(layout.of("medium"))
        self.steam_coils = {c.coil for c in layout.of("inlet_pressure", "converter_pressure") if "steam" in c.terms}

    def supply(self, entry: Entry, by_flow: str, section: str, label: str) -> None:
        """The row's own word first; then its flow's unit and its coil's heading; then --set; then a title.

        `by_flow` is 'steam' or 'liquid' where the unit shows it, and `label` names the coil that a row stands for.
        """
        given, coil = entry.given, entry.coil or label
        if entry.vague and "medium" not in given:
            self._settle_vague(entry, entry.vague, by_flow)
        own = given.get("medium")
        headed = self.lexicon.medium_of_coil(coil)
        if headed and self.layout.equipment.valves == "ask" and "coil" not in self._flow_column(entry).terms:
            headed = self.layout.equipment.medium or headed  # a heat pump's 'Heating' is a mode, on the same loop
        is_steam = by_flow == "steam" or (not by_flow and entry.coil in self.steam_coils and not self.has_column)
        if own is None and is_steam:
            entry.supply("medium", "steam", "Its flow or pressure is steam's")
        elif headed and not (headed == "steam" and by_flow == "liquid" and own is None):
            self.offer(entry, headed, f"The heading of the {coil} coil")
        for value in self.job_values if own is None else ():
            if entry.is_reached_by(value) and not contradicts(
                self.lexicon, value.facts["medium"], given.get("temperature")
            ):
                if value.scope and not value.where_asked and not is_steam:
                    given.pop("medium", None)
                self.offer(entry, value.facts["medium"], value.source)
        if "medium" not in given:
            self._assume(entry, by_flow, section)
        if contradicts(self.lexicon, given.get("medium", ""), given.get("temperature")):
            self._doubt_temperature(entry)

    def _settle_vague(self, entry: Entry, column: Column, by_flow: str) -> None:
        """CW is chilled water at 44 °F, and condenser water at 85 °F."""
        layout, text, entering = self.layout, as_text(entry.cells[column.index]), entry.given.get("temperature")
        media = self.lexicon.groups["vague_fluids"][normal(text)]
        media = [one for one in media if not by_flow or (one == "steam") == (by_flow == "steam")] or media
        known = [one for one in media if one in self.lexicon.ranges]
        fitting = [one for one in known if entering is not None and self.lexicon.within(one, entering)]
        if len(settled := fitting or media) == 1:
            entry.supply("medium", settled[0], f"'{text}', as the row's other cells bear out")
            return
        answer = layout.answer_or_ask(
            f"fluid {text}",
            f"Which fluid is '{text}'?",
            layout.place_of(column),
            {one.replace("_", " "): one.replace("_", " ").capitalize() for one in media},
        )
        if isinstance(answer, Question):
            entry.hold(answer)
        else:
            entry.supply("medium", answer.replace(" ", "_"), "Your answer")

    def offer(self, entry: Entry, medium: str, source: str) -> None:
        """It is taken if the valve has no medium yet, or a vaguer one."""
        given = entry.given
        before = given.get("medium"), given.get("duty")
        if before[0] is None or self.phrases.narrower(given["medium"], medium):
            self.phrases.merge(given, "medium", medium)
            for name, earlier in zip(("medium", "duty"), before, strict=True):
                if given.get(name) != earlier:
                    entry.sources[name] = source

    def _assume(self, entry: Entry, by_flow: str, section: str) -> None:
        layout, lexicon, given = self.layout, self.lexicon, entry.given
        is_its_own = (
            entry.coil in lexicon.coils
            or entry.coil == "second coil"
            or (entry.coil and set(layout.coils) & set(lexicon.coils))
        )
        titled = (
            ""
            if self.has_column or (is_its_own and len(layout.coils) > 1)
            else self.phrases.medium_in(section) or layout.medium
        )
        if titled and not (titled == "steam" and by_flow == "liquid" and layout.equipment.valves != "listed"):
            self._take(entry, titled, "A title, a label or the sheet's name")
            return
        named = lexicon.coils_in(words_of(layout.name)) if not entry.coil else [entry.coil]
        if any(name in lexicon.coils and not lexicon.medium_of_coil(name) for name in named):
            return  # such a coil often carries glycol
        entering = given.get("temperature", given.get("average_temperature"))
        if medium := medium_by_temperature(lexicon, entering, given.get("leaving_temperature")):
            self._take(entry, medium, "Assumed from the water's temperatures")
        elif entering is None and (by_flow == "liquid" or given.keys() & {*TEMPERATURES}) and not self.has_column:
            media = {lexicon.medium_of_coil(name) for name in self._coils_named(entry, section) or named}
            media = media or {layout.equipment.medium}
            medium = media.pop() if len(media) == 1 else ""
            if medium and medium != "steam" and not layout.coils:
                self._take(entry, medium, "Assumed from what the valve serves")

    def _take(self, entry: Entry, medium: str, source: str) -> None:
        entry.supply("medium", medium, source)
        self.layout.relied_on[f"{source}: {medium.replace('_', ' ')}"] = None

    def _coils_named(self, entry: Entry, section: str) -> list[str]:
        words = words_of(" ".join([section, *(cell for cell in entry.cells if isinstance(cell, str))])[:500])
        return self.lexicon.coils_in(words)

    def _flow_column(self, entry: Entry) -> Column:
        return next(iter(self.layout.of(*DUTIES, coil=entry.coil)), self.layout.columns[0])

    def _doubt_temperature(self, entry: Entry) -> None:
        layout, given = self.layout, entry.given
        medium = given["medium"]
        other = "hot_water" if medium == "chilled_water" else "chilled_water"
        column = next(iter(layout.of("temperature", coil=entry.coil)), None)
        if column is None or column.mapped:
            return
        words = [name.replace("_", " ") for name in (medium, other)]
        answer = layout.answer_or_ask(
            f"temperature {layout.address(column)}",
            f"The temperature under '{column.heading.text}' is not that of {words[0]}. Which is right?",
            layout.place_of(column),
            {
                words[1]: f"The temperature: it is {words[1]}",
                words[0]: f"It is {words[0]}: leave those temperatures out",
            },
        )
        if isinstance(answer, Question):
            ends = layout.of("temperature", "leaving_temperature", coil=entry.coil)
            celsius = layout.choice("Both: they are in °C", *((one, f"{one.fact} (°C)") for one in ends))
            entry.hold(
                answer if column.unit or medium != "hot_water" else answer._replace(choices=(*answer.choices, celsius))
            )
        elif answer == words[1]:
            entry.supply("medium", other, "Your answer")
        else:
            for name in ("temperature", "leaving_temperature"):
                given.pop(name, None)
            entry.notes += (f"{entry.place('temperature')}: As you answered, the temperatures are left out.",)

    def ask_if_unknown(self, entry: Entry, by_flow: str) -> None:
        medium, layout = entry.given.get("medium"), self.layout
        is_unreadable = medium is None and (entry.problems or entry.vague) and self.has_column
        if is_unreadable or medium not in (None, "glycol") or (medium and "specific_gravity" in entry.given):
            return
        fluids = [name for name in self.lexicon.texts["usual_fluids"] if not medium or self.phrases.is_glycol(name)]
        labels = [name.replace("_", " ") for name in fluids if name != "steam" or by_flow != "liquid"]
        column = self._flow_column(entry)
        valves = f"the valves of '{layout.name}'" if layout.name else "the valves"
        subject = f"the {entry.coil.removesuffix(' coil')} coil" if entry.coil else valves
        text = f"Which glycol is in {subject}?" if medium else f"What flows through {subject}, where no cell says?"
        key = f"{'glycol' if medium else 'fluid'} {layout.address(column)}"
        answer = layout.answer_or_ask(
            key, text, layout.place_of(column), {label: label.capitalize() for label in labels}
        )
        if isinstance(answer, Question):
            none = Choice("None: the table has no control valves", ("--answer", f"table {layout.key}=no valves"))
            may_be_dry = not (medium or by_flow or entry.coil) and layout.equipment.valves != "listed"
            entry.asks = answer._replace(choices=(*answer.choices, none)) if may_be_dry else answer
        else:
            self.offer(entry, answer.replace(" ", "_"), "Your answer")

    def set_water_aside(self, entry: Entry, columns: dict[str, Column]) -> None:
        """On a steam row, the temperatures and pressures of the water that it heats are not the steam's."""
        given = entry.given
        names = ("temperature", "leaving_temperature", "inlet_pressure")
        dropped = {
            name: given.pop(name)
            for name in names
            if name in given and name in columns and "water" in columns[name].terms
        }
        if "temperature" in dropped and "leaving_temperature" in given:
            dropped["leaving_temperature"] = given.pop("leaving_temperature")
        is_needed = "flow" in given and not given.keys() & {"steam_flow", "load", "water_temp_change"}
        if (
            is_needed
            and len(ends := [dropped[name] for name in names[:2] if name in dropped]) == 2
            and ends[0] != ends[1]
        ):
            shown = " to ".join(as_text(entry.cells[columns[name].index]) for name in names[:2])
            entry.supply("water_temp_change", abs(ends[0] - ends[1]), f"The heated water goes from {shown}")
