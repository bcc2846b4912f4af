"""ValveSage sizes and selects HVAC control valves, and proves its answer.

The names in `__all__` are the public interface. Every submodule is private.
"""

from .version import VERSION as __version__

TYPE_CHECKING = False  # the command imports nothing until it can answer Ctrl-C
if TYPE_CHECKING:
    from valvesage.engine.errors import InputError, RuleError
    from valvesage.jobs.api import ScheduleResult, size_schedule
    from valvesage.sizing.api import size
    from valvesage.sizing.result import Result

__all__ = ["InputError", "Result", "RuleError", "ScheduleResult", "__version__", "size", "size_schedule"]

_MODULES = {
    **dict.fromkeys(("InputError", "RuleError"), "engine.errors"),
    **dict.fromkeys(("ScheduleResult", "size_schedule"), "jobs.api"),
    "size": "sizing.api",
    "Result": "sizing.result",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'valvesage' has no attribute '{name}'")
        return getattr(__import__(f"valvesage.{_MODULES[name]}", fromlist=[name]), name)

    def __dir__() -> list[str]:
        return [*globals(), *_MODULES]
