"""Recording tableaux that are kept as their steps: the row, from 1, that each letter changed."""

import abc
from collections.abc import Iterator, Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.indices import as_index
from fastrsk.tableaux import display
from fastrsk.tableaux.made import MadeByFastrsk
from fastrsk.tableaux.packing import frozen, trimmed
from fastrsk.tableaux.sequence import Batch


class _Steps(MadeByFastrsk):
    def _hold(self, steps: NDArray[Any]) -> None:
        self._steps = steps

    @property
    def steps(self) -> NDArray[Any]:
        """The row, from 1, for each letter, along the last axis. Read-only.

        In an up-down tableau a negative step lost a cell, and 0 changed nothing. In a set-valued
        one a negative step went into the last cell that its row had.
        """
        return frozen(self._steps)


class _Record(_Steps, abc.ABC):
    @abc.abstractmethod
    def tolist(self) -> list[Any]: ...

    def __eq__(self, other: object) -> bool:
        if type(other) is type(self):
            return np.array_equal(self._steps, other._steps)
        if not isinstance(other, list):
            return NotImplemented
        return list(map(list, self.tolist())) == [
            list(item) if isinstance(item, tuple) else item for item in other
        ]

    def __hash__(self) -> int:
        return hash(tuple(self._steps.tolist()))

    def __repr__(self) -> str:
        shown = self.tolist() if len(self._steps) <= 50 else f"of {len(self._steps)} steps"
        return f"<{type(self).__name__} {shown}>"


class UpDownTableau(_Record, Sequence[tuple[int, ...]]):
    """The shapes before and after each letter, as a sequence of tuples that starts with ()."""

    @property
    def shape(self) -> tuple[int, ...]:
        """The last shape."""
        return self[-1]

    def __len__(self) -> int:
        return len(self._steps) + 1

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return self.tolist()[index]
        steps = self._steps[: as_index(index, len(self), "shape")].astype(np.int64)
        return trimmed(np.bincount(abs(steps), np.sign(steps))[1:].astype(np.int64))

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        parts = [0] * (int(self._steps.max(initial=0)) + 1)
        yield ()
        for step in self._steps.tolist():
            parts[abs(step)] += (step > 0) - (step < 0)
            yield tuple(filter(None, parts))

    def tolist(self) -> list[tuple[int, ...]]:
        """The shapes."""
        return list(self)


class SetValuedTableau(_Record, display.Grid):
    """A standard tableau with one or more of the numbers 1, 2, ... in each cell."""

    @property
    def shape(self) -> tuple[int, ...]:
        """The lengths of the rows."""
        return trimmed(np.bincount(self._steps[self._steps > 0]))

    def tolist(self) -> list[list[tuple[int, ...]]]:
        """The rows, with a tuple in each cell."""
        rows: list[list[list[int]]] = [[] for _ in self.shape]
        for number, step in enumerate(self._steps.tolist(), 1):
            if step > 0:
                rows[step - 1].append([])
            rows[abs(step) - 1][-1].append(number)
        return [list(map(tuple, row)) for row in rows]

    def _laid_out(self) -> list[list[Any]]:
        return [[",".join(map(str, cell)) for cell in row] for row in self.tolist()]


class StepsBatch(_Steps, Batch[Any]):
    """Many `UpDownTableau` or `SetValuedTableau`, packed as their `steps`."""

    def _hold(self, steps: NDArray[Any], item: Any = None) -> None:
        self._steps, self._item_type = steps, item

    def __len__(self) -> int:
        return len(self._steps)

    def _item(self, index: int) -> Any:
        return self._item_type._wrap(self._steps[index].copy())

    def _take(self, which: slice | NDArray[Any]) -> Self:
        return self._wrap(self._steps[which], self._item_type)

    def _cell_count(self) -> int:
        return 3 * self._steps.size
