"""A bus that counts what is written to it, on a computer or on a board."""

from benchmarks.null_bus import NullBus

PER_TRANSACTION = 4


class Meter(NullBus):
    """Counts transactions, and their bytes with the address."""

    transactions = wire_bytes = 0

    def writeto(
        self, address: int, buffer: bytearray, *, start: int = 0, end: "int | None" = None
    ) -> None:
        self.transactions += 1
        self.wire_bytes += 1 + len(buffer[start:end])

    def write_i2c_block_data(self, address: int, register: int, values: list) -> None:
        self.writeto(address, bytearray([register] + values))

    def clear(self) -> None:
        self.transactions = self.wire_bytes = 0

    @property
    def cost(self) -> int:
        return self.wire_bytes + PER_TRANSACTION * self.transactions

    @property
    def clocks(self) -> int:
        """Nine a byte, and one each for START and STOP."""
        return 9 * self.wire_bytes + 2 * self.transactions
