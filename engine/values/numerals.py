"""Numbers as people type them and as they like to read them."""

import math
import re
import unicodedata
from functools import lru_cache

from valvesage.engine.errors import Slip, shorten

LARGEST = 1e12
SMALLEST = 1e-9

_FRACTION = re.compile(r"(?:(\d{1,3})[ -]+)?(\d{1,2}) ?/ ?([1-9]\d?)(?!\d)")
_NUMBER = re.compile(r"[+-]? ?(?:\d+(?:[ '’]\d{3}(?!\d))*(?:[.,]\d+)*\.?|[.,]\d+)(?:[eE][+-]?\d+)?", re.ASCII)
_TO_ONE = (":1", ": 1", ":01", "to 1")  # a ratio, such as 50:1
_UNIT_FIRST = re.compile(r"(DN|NPS|Kvs?|Cv) ?(?=[\d.])", re.IGNORECASE)


def split_quantity(text: str) -> tuple[str, str]:
    """The numeral and the unit of '1-1/4"', '1.4 L/s' or 'DN50'."""
    if not text.isascii():
        text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹])", "^", text)  # or 10² would be read as 102
        text = re.sub("([¼½¾⅛⅜⅝⅞])", r" \1", text.replace("º", "°"))
        text = unicodedata.normalize("NFKC", text).replace("⁄", "/").replace("−", "-")
    text = " ".join(text.split())
    first = _UNIT_FIRST.match(text)
    rest = text[first.end() :] if first else text
    numeral = _FRACTION.match(rest) or _NUMBER.match(rest)
    if not numeral:
        if re.match(r"[+-]?\.?(nan|inf(inity)?)\b", text, re.IGNORECASE):
            raise Slip(f"'{shorten(text)}' is not a finite number.")
        raise Slip(f"'{shorten(text)}' is not a number.")
    unit = ((first.group(1) if first else "") + rest[numeral.end() :]).strip()
    return numeral.group(), "" if unit in _TO_ONE else unit


def decimal_mark(numeral: str) -> str | None:
    """The decimal mark that this numeral proves, if it proves one. '1,200' and '1.200' prove nothing."""
    marks = re.findall(r"[.,]", numeral)
    if not marks or re.fullmatch(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", numeral):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    return str(marks[-1])


def read_numeral(numeral: str, decimal: str | None = None) -> float:
    """`decimal` settles numerals such as 1,200; without it they are refused."""
    if fraction := _FRACTION.fullmatch(numeral):
        whole, top, bottom = fraction.groups()
        # 15/30 is more likely a least and a greatest value than a half.
        if int(top) >= int(bottom) or int(top) % 2 == 0 or int(bottom) not in (2, 4, 8, 16):
            raise Slip(f"'{numeral}' is neither one number nor a fraction such as 3/4 or 1-1/2.")
        return int(whole or 0) + int(top) / int(bottom)
    digits = re.sub(r"[ '’]", "", numeral)
    mark = decimal_mark(digits) or decimal
    if mark is None and "," in digits:
        raise Slip(f"'{numeral}' could be {digits.replace(',', '')} or {digits.replace(',', '.')}. Type one of those.")
    mark, thousands = (",", ".") if mark == "," else (".", ",")
    if thousands in digits and not re.fullmatch(rf"[+-]?\d{{1,3}}([{thousands}]\d{{3}})+([{mark}]\d*)?", digits):
        raise Slip(f"'{shorten(numeral)}' is not a number.")
    return finite(float(digits.replace(thousands, "").replace(mark, ".")))


def finite(number: float) -> float:
    """The number, if it is of a size that can be worked with."""
    if number != number or abs(number) == math.inf:
        raise Slip("It is not a finite number.")
    if abs(number) > LARGEST or 0 < abs(number) < SMALLEST:
        raise Slip(f"Its size is outside the limits of {SMALLEST:g} to {LARGEST:g}.")
    return float(number)


@lru_cache(maxsize=8192)
def show_number(number: float) -> str:
    """Three significant digits, or four when that is the whole of a printed value such as 28.16."""
    size = abs(number)
    if size >= 999.5:
        return f"{number:.0f}"
    if size < 1e-12:
        return "0"
    digits = 4 if math.isclose(float(f"{number:.4g}"), number, rel_tol=1e-9) else 3
    text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(size)))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@lru_cache(maxsize=256)
def show_fraction(number: float) -> str:
    """Inches as a pipe fitter writes them: 1-1/2."""
    top, bottom = float(number).as_integer_ratio()
    if bottom == 1 or bottom > 16 or number < 0:
        return show_number(number)
    return f"{top // bottom}-{top % bottom}/{bottom}".removeprefix("0-")


def split_maximum(text: str) -> tuple[str, bool]:
    """'3 psi' and True, for '3 psi max' or '≤ 3 psi'."""
    plain = re.sub(r"(?i)^ ?(<=?|≤|max(imum|\.)?) ?(?=[\d.])|(?<![a-z])\(?max(imum|\.)?\)?$", "", text).strip()
    return plain, plain != text.strip()


def as_percent(numeral: str, highest: float) -> str:
    """Of a bare share. Excel holds 60% as 0.6, and people also type 60. `highest` is the most that makes sense."""
    number = read_numeral(numeral)
    if max(highest, 1) < number < 2:
        raise Slip(f"{numeral} could be {numeral}%, or {numeral} times. Type it in percent, such as 10%.")
    return f"{number * 100 if number <= highest else number:.12g}%"
