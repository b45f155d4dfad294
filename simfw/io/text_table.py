"""How a text table is laid out: its separator, decimal mark, names and units, and which lines are its rows."""

import csv
import logging
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from simfw.errors import InputError, place
from simfw.io.cells import MISSING, decimal_mark, is_data, is_garbled, is_mistyped, is_number, is_value
from simfw.io.files import open_text
from simfw.io.units import factor_of, split_unit

HEAD_LINES = 300  # the layout is judged from these
LONGEST_LINE = 1_000_000
LONGEST_CELL = 50  # lines, within quotes
NO_NAMES = "has no row of column names above rows of numbers"
_BLANK = " \t\n\0\x1a\N{ZERO WIDTH NO-BREAK SPACE}"
_COMMENT = re.compile(r'"?(?:[!%]|#(?!DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!))')  # those are failed cells
_REMARK = re.compile(r'(?<=[\d."])[\s,;]*(?:(?<!/0)!|#(?![A-Z/0]{3,5}[!?]|N/A)|%(?=\s*[^\s,;"])).*')
_RULE = re.compile(r"[\s!#%|+]*(--|==)[-=\s|+]*")
_DIGIT = re.compile(r"\d")
_BRACKETED = re.compile(r"\(.*\)|\[.*\]")


class TextTable:
    """`knows` tells the names that the caller expects, so that a title is not taken for them.

    A `free` table is one that people type: a remark may follow a row, and its gaps need not be alike.
    """

    def __init__(self, path: Path, knows: Callable[[str], bool], free: bool = False) -> None:
        self.path, self._free = path, free
        self.names: list[str] = []
        self.units: list[str] = []
        self.names_are_comment = self._warned = False
        with open_text(path) as stream:
            head = _head(iter(lambda: stream.readline(LONGEST_LINE), ""))
        rows = self._choose_separator(head)
        self.width = Counter(map(len, rows.values())).most_common(1)[0][0]
        if free and self.separator != " ":  # some rows may end in a separator
            self.width = max(max(i for i, cell in enumerate(["0", *row]) if cell) for row in rows.values())
        self.first_line = self._first_row(head, rows)
        self._above = head[: self.first_line - 1]
        self.titles = [text for line in self._above if (text := line.strip(_BLANK))]
        self._find_names(knows)
        for number, row in rows.items() if self.names else ():
            if number >= self.first_line and any(row[len(self.names) :]):
                raise self._too_wide(number)
        cells = [cell for number, row in rows.items() if number >= self.first_line for cell in row]
        self.decimal = decimal_mark(cells)  # None if the file does not show it
        if self.decimal is None and self.separator == ";" and any("," in cell for cell in cells):
            self.decimal = ","

    def number_columns(self) -> None:
        """For a file without names: they are 1, 2 and so on."""
        self.names = [str(number + 1) for number in range(self.width)]
        self.units = [*self.units, *[""] * self.width][: self.width]

    def cells(self, line: str) -> list[str]:
        line = line.strip(_BLANK.replace("\t", "") if self.separator == "\t" else _BLANK).replace("\0", "?")
        if self._free:
            line = _REMARK.sub("", line)
        if self.separator != " ":
            return _split(line, self.separator)
        if self._free:
            line = line.replace('"', "")
            if ";" not in line and re.search(r",\s|\s,|,$|^\S*$|\..*,|,.*\.", line.strip()):  # no decimal commas
                line = line.replace(",", " ")
            return line.replace(";", " ").split()
        return _split(" ".join(line.split()), " ") if '"' in line else line.split()

    def _choose_separator(self, head: list[str]) -> dict[int, list[str]]:
        """The first of the usual separators that parts about as many rows as any does. Returns those by line."""
        found = {}
        for self.separator in (";", "\t", "|", ",", " "):
            rows = {
                number: row
                for number, line in self._joined(head, 1)
                if not _is_comment(line) and is_data(row := self.cells(line))
            }
            if self.separator == " ":  # a title such as "Made 2024-03-01 12:00" is mostly values too
                found[" "] = {n: row for n, row in rows.items() if row[0] in MISSING or is_value(row[0])} or rows
            elif not any(_holds_two(cell) for row in rows.values() for cell in row):
                found[self.separator] = rows
        if self._free and found.get("\t") and _widths(found[" "]) == 1 and _only_line_up(found["\t"], head):
            del found["\t"]
        most = max(map(len, found.values()))
        if not most:
            lacks = "holds no rows of numbers" if self._free else NO_NAMES
            raise InputError(f"{self.path} {lacks}. Check that it is the right file.")
        enough = most if self._free else most / 2
        self.separator = next(separator for separator, rows in found.items() if len(rows) >= enough)
        return found[self.separator]

    def _first_row(self, head: list[str], rows: dict[int, list[str]]) -> int:
        """A damaged row at the top must not pass for a title, so any line there that looks like one counts."""
        first = min(number for number, row in rows.items() if len(row) >= self.width - 1)
        for number, line in reversed(list(self._joined(head[: first - 1], 1))):
            row = self.cells(line)
            if any(row) and not _is_comment(line):
                values = sum(map(is_value, row))
                failed = len(row) == self.width and (2 * values >= len(row) or set(row) <= MISSING - {"", "-"})
                starts = is_value(row[0]) and len(row) == self.width
                if not (failed or starts or self._is_damaged(row) or all(map(is_number, " ".join(row).split()))):
                    break
                first = number
        return first

    def _is_damaged(self, row: list[str]) -> bool:
        """Whether a line that has few numbers or none was meant as a row of them."""
        filled = [cell for cell in row if cell not in MISSING]
        if not filled or _is_units(filled):
            return False
        if len(row) != self.width:
            return all(is_mistyped(cell) or is_number(cell) or _is_run_together(cell) for cell in filled)
        return is_mistyped(row[0]) or all(is_mistyped(cell) or is_garbled(cell) or is_value(cell) for cell in filled)

    def _find_names(self, knows: Callable[[str], bool]) -> None:
        lines = [line for _, line in self._joined(self._above, 1)]
        heads = [(row, _is_comment(line)) for line in lines if (row := self._head_cells(line, knows))]

        def merit(index: int) -> tuple[int, ...]:
            # Titles, units and a logger's notes repeat themselves or leave cells empty; names do not.
            row, comment = heads[index]
            known = sum(knows(cell) or _has_unit(cell) for cell in set(row))
            different = min(len(set(row) - {""}), self.width)
            return known, not _is_units(row), len(row) >= self.width, different, not comment, -_units(row), index

        if not heads:
            return
        best = max(range(len(heads)), key=merit)
        names, self.names_are_comment = heads[best]
        below = heads[best + 1 :]
        units = [row for row, _ in below if _is_units(row)]
        units += [row for row, comment in below if not comment and (_units(row) or not self._free)]
        if _is_units(names) and not any(map(knows, names)):
            names, units = [""] * len(names), [names]
        self.names = names
        stated = [unit[1:-1].strip() if _BRACKETED.fullmatch(unit) else unit for unit in (units[0] if units else [])]
        self.units = [*stated, *[""] * len(names)][: len(names)]

    def _head_cells(self, line: str, knows: Callable[[str], bool]) -> list[str]:
        """The cells of a line above the rows, if it has about one for each column."""
        if _RULE.fullmatch(line):
            return []
        text = re.sub(r'^[ \ufeff]*("?)[!#%]+ *', r"\1", line.rstrip("\n"))
        if self.separator != " ":
            row = [" ".join(cell.split()) for cell in _split(text, self.separator)]
            filled, fits = sum(map(bool, row)), len(row) >= self.width and not any(row[self.width :])
            if not self._free:
                named = len(row) > 1 and self.width < 2 * filled <= 2 * self.width + 2
                return row if named or (fits and _is_units(row)) else []
            if filled and (fits or (not _is_comment(line) and sum(map(knows, row)) > 1)):
                return row[: self.width]
        words = re.findall(r'"[^"]*"|\([^)]*\)|\[[^\]]*\]|[^\s(\[]+', text)
        with_units = re.findall(r'"[^"]*"|[^\s(\[]+(?:\s*(?:\([^)]*\)|\[[^\]]*\]))?', text)
        ways = [re.split(r"\s*[,;]\s*", text.strip()), re.split(r"\s{2,}|\t", text.strip())]
        phrases = [phrase.strip(" \t,;") for phrase in re.findall(r"[^(\[]+(?:\([^)]*\)|\[[^\]]*\])", text)]
        ways += [words] if _is_units(words) else [phrases, with_units, words]
        return next(([cell.strip('"') for cell in row] for row in ways if len(row) == self.width), [])

    def _joined(self, lines: Iterable[str], first: int) -> Iterator[tuple[int, str]]:
        """Lines by number; those that a quoted cell spans come as one."""
        opens = re.compile(rf'(?:^|{re.escape(self.separator)}) *"(?:[^"]|"")*$')
        numbered = enumerate(lines, first)
        for number, line in numbered:
            if '"' not in line or not line.count('"') % 2 or not opens.search(line) or _is_comment(line):
                yield number, line
                continue
            spanned = [(number, line)]
            for item in islice(numbered, LONGEST_CELL):
                spanned.append(item)
                if item[1].count('"') % 2:
                    break
            whole = " ".join(text.rstrip("\n") for _, text in spanned) + "\n"
            if whole.count('"') % 2 or any(is_data(_split(text, self.separator)) for _, text in spanned[1:-1]):
                yield from ((number, text.replace('"', "'")) for number, text in spanned)  # a stray quote
            else:
                yield number, whole

    def lines(self) -> Iterator[tuple[int, str]]:
        """The rows by line, without comments, empty rows, repeated names and the text that closes the file."""
        separator, gaps, titles = self.separator, self.width - 1, set(self._above)
        closing: list[tuple[int, str]] = []
        with open_text(self.path) as stream:
            for number, line in self._joined(islice(stream, self.first_line - 1, None), self.first_line):
                usual = len(line.split()) == self.width if separator == " " else line.count(separator) == gaps
                if not (usual and line[0].isdigit() and "\0" not in line) or self._free:
                    line = line.lstrip("\0\ufeff").rstrip("\0\x1a\n").replace("\0", "?") + "\n" * line.endswith("\n")
                    if not line.strip(f'{_BLANK}"{separator}') or _is_comment(line) or line in titles:
                        continue
                    if not (usual and _DIGIT.search(line)) and self._is_text(line):
                        closing.append((number, line))
                        continue
                if closing:  # text among the rows is the reader's to refuse
                    yield from (item for item in closing if self._is_whole(*item))
                    closing.clear()
                if usual or self._free or self._is_whole(number, line):
                    yield number, line

    def _is_text(self, line: str) -> bool:
        row = self.cells(line)
        if not row or row[0] in MISSING or is_value(row[0]) or is_data(row) or self._is_damaged(row):
            return False
        return len(row) != self.width or not any(map(is_value, row))

    def _is_whole(self, number: int, line: str) -> bool:
        """Refuses a row whose cells may stand under the wrong names."""
        row, where = self.cells(line), place(self.path, number)
        if self._free:
            return True
        if self.separator == " " and len(row) != self.width:
            raise InputError(
                f"{where}: expected {self.width} numbers, not {len(row)}. "
                "The file is truncated or was altered: mend or remove the line."
            )
        if any(row[len(self.names) :]):
            raise self._too_wide(number)
        if len(row) < min(self.width, len(self.names)):
            if not line.endswith("\n"):
                logging.getLogger("simfw").warning(f"{where}: the last row is cut off, and is left out.")
                return False
            if not self._warned:
                self._warned = True
                logging.getLogger("simfw").warning(
                    f"{where}: this row has too few cells. In such rows, the last columns are taken to be empty."
                )
        return True

    def _too_wide(self, number: int) -> InputError:
        return InputError(
            f"{place(self.path, number)}: this row has more cells than there are column names. "
            "Name every column, and do not use one mark for decimals and between cells."
        )


def _head(lines: Iterator[str]) -> list[str]:
    """The first lines, however many comments lead them; fewer if they are long."""
    head, size, rows = [], 0, 0
    for line in lines:
        head.append(line)
        size, rows = size + len(line), rows + (not _is_comment(line))
        if rows >= HEAD_LINES or size > 5 * LONGEST_LINE or (size > 50_000 and rows > 30):
            break
    return head


def _split(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        cells = [line]
    return [cell.strip() for cell in cells]


def _is_comment(line: str) -> bool:
    return bool(_COMMENT.match(line.lstrip(_BLANK)))


def _holds_two(cell: str) -> bool:
    """Numbers with spaces between them: the separator that was tried is not the only one."""
    return len(words := cell.replace('"', "").split()) > 1 and not is_number(cell) and all(map(is_number, words))


def _only_line_up(rows: dict[int, list[str]], head: list[str]) -> bool:
    """Whether tabs are typed to line numbers up, so that two of them do not mark an empty cell."""
    cells = [cell for row in rows.values() for cell in row]
    if _widths(rows) > 1 or any(cell.endswith((",", ";")) for cell in cells):
        return True
    width = len(cells) // len(rows)
    return not all(cells) and not any(sum(map(bool, _split(line, "\t"))) == width for line in head)


def _has_unit(head: str) -> bool:
    name, unit = split_unit(head)
    return bool(name and factor_of(unit))


def _widths(rows: dict[int, list[str]]) -> int:
    return len(set(map(len, rows.values())))


def _units(row: list[str]) -> int:
    return sum(cell == "-" or bool(_BRACKETED.fullmatch(cell) or factor_of(cell)) for cell in row)


def _is_units(row: list[str]) -> bool:
    return 2 * _units(row) > sum(map(bool, row))


def _is_run_together(cell: str) -> bool:
    """Numbers that have lost the separator between them, such as 0.08.0. A date with its year may be a title."""
    return bool(re.fullmatch(r"-?\d+\.\d+\.\d{1,3}", cell))
