"""ValveSage sizes and selects HVAC control valves, and proves its answer.

The names in `__all__` are the public interface. Every submodule is private.
"""

from valvesage.engine.errors import InputError, RuleError
from valvesage.jobs.api import ScheduleResult, size_schedule
from valvesage.sizing.api import size
from valvesage.sizing.result import Result

from .version import VERSION as __version__

__all__ = ["InputError", "Result", "RuleError", "ScheduleResult", "__version__", "size", "size_schedule"]
