"""The schedules of a job, read as one list of valves."""

import copy
from collections.abc import Iterator
from pathlib import PurePath

from valvesage.engine.rulebook.linking import Rulebook
from valvesage.progress import begin
from valvesage.schedules.entry import Entry
from valvesage.schedules.instructions import Instructions
from valvesage.schedules.layout import Layout
from valvesage.schedules.questions import Question
from valvesage.schedules.schedule_file import ScheduleFile

from .job_entries import JobEntries
from .job_file import Job, Source, content_of


class Schedules:
    def __init__(self, book: Rulebook, job: Job) -> None:
        self.book = book
        self.job = job
        self.job_entries = JobEntries(book, job)
        self.files = [self._open(source) for source in job.schedules]
        self._file_of = {layout: file for file in self.files for layout in file.layouts}
        self._read: list[Entry] | None = None

    def _open(self, source: Source) -> ScheduleFile:
        begin(f"Reading {source.path.name}")
        reading = source.reading
        instructions = Instructions(self.book, reading.maps, reading.answers, reading.sets)
        if self.job_entries.for_reading.facts:
            instructions.job_values.append(self.job_entries.for_reading)
        return ScheduleFile(self.book, content_of(source), str(source.path), instructions, reading.sheets)

    def revised(self, job: Job) -> "Schedules":
        """For a job that differs in nothing that bears on the reading, which is therefore shared."""
        other = copy.copy(self)
        other.job, other.job_entries = job, JobEntries(self.book, job)
        return other

    def as_read(self) -> Iterator[Entry]:
        """Each valve as its schedule gives it. The first time, they are read as they are asked for."""
        if self._read is not None:
            yield from self._read
            return
        read = []
        for file in self.files:
            for entry in file.entries():
                read.append(entry)
                yield entry
        self._read = read

    def entries(self) -> Iterator[Entry]:
        """With what the job adds."""
        return map(self.job_entries.applied, self.as_read())

    @property
    def layouts(self) -> list[Layout]:
        return list(self._file_of)

    @property
    def row_count(self) -> int:
        return sum(file.row_count for file in self.files)

    def file_name(self, entry: Entry) -> str:
        """Empty where there is only one."""
        return self.name_of(self._file_of[entry.layout])

    def name_of(self, file: ScheduleFile) -> str:
        return PurePath(file.label).name if len(self.files) > 1 else ""

    def number_of(self, entry: Entry, question: Question) -> int:
        """They are numbered on from one file to the next."""
        file = self._file_of[entry.layout]
        earlier = self.files[: self.files.index(file)]
        return sum(len(one.questions) for one in earlier) + file.number_of(question)

    @property
    def questions(self) -> list[tuple[int, Question]]:
        """Each with the number of its schedule in the job."""
        return [(at, question) for at, file in enumerate(self.files) for question in file.questions]

    @property
    def strays(self) -> list[str]:
        return self.job_entries.strays(list(self.as_read()))

    @property
    def notes(self) -> list[str]:
        named = ((self.name_of(file), note) for file in self.files for note in file.notes)
        return [*self.strays, *(f"{name}: {note}" if name else note for name, note in named)]
