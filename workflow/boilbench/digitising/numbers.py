"""The ways in which plotting programs write a tick label or an axis's multiplier."""

from __future__ import annotations

import math
import re

_MINUS = str.maketrans(dict.fromkeys("−–—‐‑‒\u00ad", "-"))
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_TIMES = r"(?:[xX]|[^\w\s.,+^()-])"  # a maths font without a character map makes it #, £ or ´
_DIGITS = r"(?:[1-9]\d{0,2}(?:[ ,.']\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+|\.)?|\.\d+)"
_EXPONENT = r"[-+]?\d{1,3}(?:\.\d+)?"
_PLAIN = re.compile(
    rf"(?P<digits>{_DIGITS})(?:[eE](?P<exponent>[-+]?\d{{1,3}}))?(?: ?%| ?°[CF]?|(?P<prefix>[kM]))?"
)
_POWER = re.compile(
    rf"(?:(?P<digits>{_DIGITS}) ?{_TIMES} ?)?(?P<base>10|2|e)\^(?P<exponent>{_EXPONENT})"
)
_FACTOR = rf"(?:[x×]? ?1[eE](?P<e>[-+]?\d{{1,2}})|{_TIMES}? ?10\^(?P<power>[-+]?\d{{1,2}}))"
_MULTIPLIER = re.compile(rf"(?:{_FACTOR})? ?(?P<offset>[-+] ?\d.*)?")
_DISPLAY_UNITS = {"hundreds": 1e2, "thousands": 1e3, "millions": 1e6, "billions": 1e9}


def _normal(text: str) -> str:
    raised = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_RAISED), text)
    return raised.translate(_MINUS)


def read_number(text: str, decimal: str = ".") -> float | None:
    """`decimal` settles only what is in doubt, such as 1,000."""
    text = _normal(text)
    sign = -1 if text.startswith("-") else 1
    text = re.sub(r"^[-+] ?", "", text)
    match = _POWER.fullmatch(text) or _PLAIN.fullmatch(text)
    if not match or abs(exponent := float(match["exponent"] or 0)) > 200:
        return None
    base = {"2": 2.0, "e": math.e}.get(match.groupdict().get("base", ""), 10.0)
    digits = re.sub("[ ']", "", match["digits"] or "1")
    mark = _decimal_mark(digits) or decimal
    digits = digits.replace("," if mark == "." else ".", "").replace(",", ".")
    exponent += {"k": 3, "M": 6}.get(match.groupdict().get("prefix", ""), 0)
    return sign * float(digits) * base**exponent if digits.count(".") < 2 else None


def _decimal_mark(digits: str) -> str | None:
    """The decimal mark, if these digits show it."""
    marks = re.findall("[.,]", digits)
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    in_doubt = re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", digits)
    return marks[-1] if marks and not in_doubt else None


def has_decimal_comma(text: str) -> bool:
    return _decimal_mark(_normal(text)) == ","


def read_labels(texts: list[str], usual: str = ".") -> tuple[list[float], str]:
    """The values of one axis's labels, and a remark if their decimal mark is in doubt.

    `usual` is the decimal mark to assume where the labels give no hint.
    """
    texts = [_normal(text) for text in texts]
    shown = {mark for text in texts if (mark := _decimal_mark(text))}
    doubtful = [text for text in texts if re.search("[.,]", text) and not _decimal_mark(text)]
    decimal, remark = min(shown, default=usual), ""
    if doubtful and not shown:
        if any(re.fullmatch(r"-?\d{1,3}", text) for text in texts):  # 0, 500, 1.000
            decimal = "," if "." in doubtful[0] else "."
        if not any(re.fullmatch(r"-?\d{3}", text) for text in texts):
            # Beside a bare 0, three zeros are no decimals: that would be written 0.000.
            if not all(text.endswith("000") for text in doubtful):
                decimal = usual
            remark = f"The label {doubtful[0]} is read as {read_number(doubtful[0], decimal):g}."
    return [read_number(text, decimal) or 0.0 for text in texts], remark


def read_multiplier(text: str) -> tuple[float, float] | None:
    """The factor and the offset in '×10^3', '1e-5' or '1e-3+2.5e2'."""
    text = _normal(text)
    if re.fullmatch(r"[(\[](?![-+]).+[)\]]", text):
        text = text[1:-1]
    if text.lower() in _DISPLAY_UNITS:
        return _DISPLAY_UNITS[text.lower()], 0.0
    if match := re.fullmatch(r"[x×] ?(10{1,12}|0\.0{0,11}1)", text):
        return float(match[1]), 0.0
    match = _MULTIPLIER.fullmatch(text)
    if not match or not text or "%" in text:
        return None
    offset = read_number(match["offset"]) if match["offset"] else 0.0
    return None if offset is None else (10.0 ** int(match["e"] or match["power"] or 0), offset)
