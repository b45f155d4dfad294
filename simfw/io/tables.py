"""The one reader of tables: a text or Parquet file as columns with names and units, however it was saved."""

import warnings
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from simfw.channels import Array
from simfw.errors import InputError, import_extra, place, suggest
from simfw.io.cells import MISSING, DecimalMark, decimal_marks, is_ambiguous, is_number, to_number
from simfw.io.files import check_size, file_size
from simfw.io.text_table import NO_NAMES, TextTable
from simfw.io.units import split_unit

PARQUET = (".parquet", ".pq")
SUFFIXES = (".csv", ".tsv", ".txt", ".dat", *PARQUET)


class Table:
    """Knows its columns at once, and reads those that are asked for. `knows` and `free` are TextTable's.

    A column is asked for by its name, or by its number from 1. If `numbered`, a file without names has those as names.
    `decimal` is the decimal mark, for a file whose numbers do not show it.
    """

    def __init__(
        self,
        path: Path,
        knows: Callable[[str], bool] = lambda _: False,
        free: bool = False,
        numbered: bool = False,
        decimal: DecimalMark | None = None,
    ) -> None:
        file_size(path)
        self.path = path
        self.text = None if path.suffix.lower() in PARQUET else TextTable(path, knows, free)
        if self.text:
            if numbered and not any(self.text.names):
                self.text.number_columns()
            self.heads, units = self.text.names, self.text.units
        else:
            with self._parquet() as parquet:
                self.heads = parquet.read_schema(path).names
            units = [""] * len(self.heads)
        shown = set(decimal_marks(self.text.sample if self.text else []))
        self._decimal: str | None = decimal or (min(shown) if len(shown) == 1 else None)
        # The marks that may stand between thousands. Files have semicolons because their commas are decimal marks.
        self._doubtful = ".," if shown else "." if self.text and self.text.separator == ";" else ","
        self.width = self.text.width if self.text else len(self.heads)
        if not (free or any(self.heads)):
            raise InputError(f"{path} {NO_NAMES}. Add one, or map a log's `columns` by their numbers.")
        self.units: list[str] = []
        self._positions: dict[str, int] = {}
        for index, (head, below) in enumerate(zip(self.heads, units, strict=True)):
            name, beside = split_unit(head)
            self.units.append(next((unit for unit in (below, beside) if unit not in MISSING), ""))
            for key in {_key(head), _key(name)}:
                self._positions[key] = -1 if key in self._positions else index

    def drop_names(self) -> None:
        """What was taken for the names is a title."""
        self.heads, self.units, self._positions = [], [], {}

    def __contains__(self, name: str | int) -> bool:
        return 1 <= name <= len(self.heads) if isinstance(name, int) else _key(name) in self._positions

    def find(self, name: str | int) -> tuple[int, str]:
        """The column's position, and the unit that the file states for it."""
        if name not in self and str(name).isdecimal() and int(name) > len(self.heads):
            raise InputError(f"{self.path} has no column {name}. Give a number from 1 to {len(self.heads)}, or a name.")
        if isinstance(name, int):
            return name - 1, self.units[name - 1]
        if name not in self and name.isdecimal():
            raise InputError(
                f"{self.path} has names, and none is '{name}'. Write {{column: {name}}} for the column of that "
                f"number, or {{constant: {name}}} for a fixed value."
            )
        if name not in self:
            raise InputError(f"{self.path} has no column '{name}'. {suggest(name, self.heads)}")
        if (index := self._positions[_key(name)]) < 0:
            raise InputError(f"{self.path} has two columns named '{name}'. Rename one.")
        return index, self.units[index]

    def read(self, names: Sequence[str | int]) -> Any:
        """A pandas table with these names as its columns and the rows' lines as its index."""
        return self.read_at({name: self.find(name)[0] for name in names})

    def read_at(self, positions: Mapping[Any, int]) -> Any:
        import pandas as pd

        if self.text:
            as_text = not self._decimal and "." in self._doubtful
            frame = _read_text(self.text, sorted(set(positions.values())), self._decimal, as_text)
            frame = pd.DataFrame({name: frame[index] for name, index in positions.items()}, copy=False)
        else:
            with self._parquet() as parquet:
                heads = sorted({self.heads[index] for index in positions.values()})
                frame = parquet.read_table(self.path, columns=heads).to_pandas(ignore_metadata=True)
                frame = pd.DataFrame({name: frame[self.heads[index]] for name, index in positions.items()})
            frame.index += 1
        frame.columns = frame.columns.astype(object)  # or pandas 2 gives a numbered column's name as a numpy integer
        return frame.dropna(how="all")

    def cells(self) -> tuple[list[int], dict[int, list[str]]]:
        """A small table whole: its rows' lines, and by position each column that has a name or holds anything."""
        check_size(self.path)
        if text := self.text:
            rows = {number: row for number, line in text.lines() if any(row := text.cells(line))}
        else:
            frame = self.read_at({str(index): index for index in range(len(self.heads))})
            rows = dict(zip(frame.index, frame.to_numpy().astype(str).tolist(), strict=True))
        if not rows:
            raise InputError(f"{self.path} holds no rows of numbers. Check that it is the right file.")
        for number, row in rows.items():
            if any(row[self.width :]) or (len(row) < self.width and text and text.separator == " "):
                raise InputError(f"{place(self.path, number)}: expected {self.width} numbers, not {len(row)}. Mend it.")
        columns = {i: [row[i] if i < len(row) else "" for row in rows.values()] for i in range(self.width)}
        named = {index for index, head in enumerate(self.heads) if head}
        return list(rows), {index: cells for index, cells in columns.items() if any(cells) or index in named}

    @contextmanager
    def _parquet(self) -> Iterator[Any]:
        parquet, arrow = import_extra("pyarrow.parquet", "parquet"), import_extra("pyarrow", "parquet")
        try:
            yield parquet
        except (OSError, ValueError, KeyError, arrow.ArrowException):
            raise InputError(f"{self.path} is damaged, or is not a Parquet file. Export it again.") from None

    def numbers(self, column: Any) -> Array:
        """A column that was read, as numbers with NaN for no reading."""
        if column.dtype.kind in "fiub":
            values = column.to_numpy(dtype=float, na_value=np.nan)
        else:  # a long file is read in pieces, so one column may hold both numbers and text
            cells = column.to_numpy(dtype=object, na_value=np.nan)
            written = np.array([not isinstance(cell, float | int) for cell in cells], dtype=bool)
            values = np.empty(len(cells))
            values[~written] = cells[~written]
            name = f"column {column.name}" if str(column.name).isdecimal() else column.name
            values[written] = self._parse([str(c).strip() for c in cells[written]], column.index[written], name)
        return np.where(np.isfinite(values), values, np.nan)

    def complete(self, cells: Sequence[str], lines: Sequence[int], name: str) -> list[float]:
        """A column of `cells`, which must have a number in every row."""
        for line, cell in zip(lines, cells, strict=True):
            if not is_number(cell):
                found = f"'{cell[:30]}'" if cell else "empty"
                raise InputError(
                    f"{place(self.path, line)}: expected {self.width} numbers, but {name} is {found}. Mend the line."
                )
        return self._parse(cells, lines, name)

    def _parse(self, cells: Sequence[str], lines: Sequence[int], name: str) -> list[float]:
        """One column's cells as numbers. One that is no number, or might be either of two, is named by its line."""
        mark, numbers = self._decimal or next(decimal_marks(cells), None), []
        for index, cell in enumerate(cells):
            if mark is None and any(sign in cell for sign in self._doubtful) and is_ambiguous(cell):
                raise InputError(
                    f"{place(self.path, lines[index])}: '{cell}' in {name} is ambiguous. Is that a fraction or "
                    "thousands? For a log or a schedule, give `decimal` beside `file`, as ',' or '.'. "
                    "Or save the file with commas between cells, and no marks between thousands."
                )
            own = mark or ("," if "," in cell and is_ambiguous(cell) else ".")
            if (number := np.nan if cell in MISSING else to_number(cell, own)) is None:
                raise InputError(f"{place(self.path, lines[index])}: '{cell[:30]}' in {name} is not a number. Mend it.")
            numbers.append(number)
        return numbers


def read_columns(path: Path, *counts: int) -> Array:
    """The columns, in the file's order and units, of a table that has one of `counts` of them."""
    table = Table(path, free=True)
    lines, columns = table.cells()
    if len(columns) not in counts:
        wanted = " or ".join(map(str, counts))
        raise InputError(f"{place(path, lines[0])}: expected {wanted} numbers, not {len(columns)}. Mend the line.")
    return np.array([table.complete(cells, lines, f"column {index + 1}") for index, cells in columns.items()])


def _key(name: str) -> str:
    return " ".join(name.lower().split())


class _Rows:
    """A table's rows as a file that pandas reads, which notes the line of each."""

    def __init__(self, text: TextTable, columns: int) -> None:
        self.lines, self._rows = array("q"), text.lines()
        self._head = text.separator.join(map(str, range(columns))) + "\n"

    def read(self, _size: int = -1) -> str:
        block, head, self._head = list(islice(self._rows, 2000)), self._head, ""
        self.lines.extend([number for number, _ in block])
        return head + "".join([line for _, line in block])

    def __iter__(self) -> Iterator[str]:
        return iter(self.read, "")


def _read_text(text: TextTable, positions: list[int], decimal: str | None, as_text: bool) -> Any:
    import pandas as pd

    rows = _Rows(text, max(len(text.names), text.width))
    try:
        with warnings.catch_warnings(action="ignore"):  # of columns with text among numbers: `numbers` sees to it
            frame = pd.read_csv(
                rows,
                sep=r"\s+" if text.separator == " " else text.separator,
                decimal=decimal or ".",
                dtype=str if as_text else None,
                index_col=False,
                usecols=positions,
                na_values=list(MISSING),
                skipinitialspace=True,
                skip_blank_lines=False,
            )
    except InputError:
        raise
    except (ValueError, OverflowError) as error:
        raise InputError(f"{text.path} cannot be read as a table ({str(error).strip()}). Mend it.") from None
    if len(frame) != len(rows.lines):
        raise InputError(f"{text.path} has a quotation mark that is not closed. Mend it.")
    frame.columns, frame.index = positions, np.array(rows.lines)
    return frame
