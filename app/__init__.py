"""ValveSage sizes and selects HVAC control valves, and proves its answer.

The names in `__all__` are the public interface. Every submodule is private.
"""

from valvesage.engine.errors import InputError, RuleError
from valvesage.sizing.api import size
from valvesage.sizing.result import Result

from .version import VERSION as __version__

__all__ = ["InputError", "Result", "RuleError", "__version__", "size"]
