"""Makes a plot's text safe for the user's font, and for LaTeX where matplotlib uses that."""

import re

import matplotlib as mpl
from matplotlib import font_manager

RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
# Each is valid for LaTeX and for matplotlib's own mathematics. Many fonts lack these signs.
AS_MATHS = {"·": r"\cdot", "×": r"\times", "≤": r"\leq", "≥": r"\geq", "−": "-", "…": r"\ldots"}
# Computer Modern has other signs in these places.
IN_COMPUTER_MODERN = {"<": "<", ">": ">", "_": r"\_", "|": "|"}
FOR_LATEX = {sign: "\\" + sign for sign in "%&#_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "–": "--",
}
PIECE = re.compile(r"(\d+)([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|.", re.DOTALL)


def typeset(text: str) -> str:
    """A user's file name stays text, whatever signs it has."""
    is_latex = mpl.rcParams["text.usetex"] or mpl.get_backend(auto_select=False) == "pgf"
    font = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    is_computer_modern = is_latex or font.family_name.startswith("cm")

    def piece(match: re.Match[str]) -> str:
        sign = match[0]
        if match[2]:
            return rf"$\mathdefault{{{match[1]}^{{{match[2].translate(RAISED)}}}}}$"
        if sign == "$":
            return r"\$"
        if is_latex and sign in FOR_LATEX:
            return FOR_LATEX[sign]
        if is_computer_modern and sign in IN_COMPUTER_MODERN:
            return f"${IN_COMPUTER_MODERN[sign]}$"
        # A figure may yet be saved as pgf, where LaTeX knows none of these, whatever the font has.
        if sign in AS_MATHS:
            return f"${{{AS_MATHS[sign]}}}$"
        if sign.isascii() or not is_computer_modern and font.get_char_index(ord(sign)):
            return sign
        if is_latex and not "À" <= sign <= "ÿ":
            return f"(U+{ord(sign):04X})"
        return "-" if sign == "–" else sign

    return PIECE.sub(piece, text)
