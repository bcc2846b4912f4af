"""What an entering temperature says of the medium."""

from .lexicon import Lexicon


def medium_by_temperature(lexicon: Lexicon, entering: float | None, leaving: float | None = None) -> str:
    """Hot or chilled water, where the temperatures leave no doubt which; otherwise empty."""
    if entering is None:
        return ""
    if lexicon.within("hot_water", entering) and (leaving is None or leaving < entering):
        return "hot_water"
    if lexicon.within("chilled_water", entering) and (leaving is None or leaving > entering):
        return "chilled_water"
    return ""


def contradicts(lexicon: Lexicon, medium: str, entering: float | None) -> bool:
    """Whether water that enters at this temperature cannot be this medium."""
    name = {"chilled_water": "not_chilled", "hot_water": "not_hot"}.get(medium)
    return name is not None and entering is not None and lexicon.within(name, entering)
