"""Work that cannot be estimated beforehand is counted, and refused once it passes a limit."""

from fastrsk.runtime.errors import LimitError


class Budget:
    def __init__(self, limit: int, what: str, unit: str = "steps") -> None:
        self._left, self._message = limit, f"{what} is too large: the limit is {limit} {unit}"

    def spend(self, amount: int = 1) -> None:
        self._left -= amount
        if self._left < 0:
            raise LimitError(self._message)
