"""The bytes that the IS31FL3218, 3196, 3716 and 3736A are sent, on a mocked I2CDevice.

Each test makes a call, and compares what was sent with the chip's datasheet, whose tables the
comments name. A write is a register's address, and then the values from that register on.
Each chip's tests run twice: on its basic driver, and on its full one.
"""

from collections import namedtuple
from unittest import mock

import pytest
from adafruit_bus_device import i2c_device

from adafruit_is31fl_multi.basic.is31fl3196 import IS31FL3196 as Basic3196
from adafruit_is31fl_multi.basic.is31fl3218 import IS31FL3218 as Basic3218
from adafruit_is31fl_multi.basic.is31fl3716 import IS31FL3716 as Basic3716
from adafruit_is31fl_multi.basic.is31fl3736a import IS31FL3736A as Basic3736A
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

I2C = mock.sentinel.i2c  # Only I2CDevice uses the bus, so any object will do.
Read = namedtuple("Read", ["register", "count"])


@pytest.fixture
def device():
    """The mocked I2CDevice. It lists each transaction in ``sent``, and a read gets ``reply``."""
    device = mock.MagicMock(spec=i2c_device.I2CDevice, sent=[], reply=b"\x00")

    def write(buffer, start=0, end=None):
        device.sent.append(bytes(buffer[start:end]))  # A copy, since drivers reuse their buffer.

    def write_then_readinto(out_buffer, in_buffer):
        device.sent.append(Read(bytes(out_buffer), len(in_buffer)))
        in_buffer[:] = device.reply

    device.__enter__.return_value = device
    device.write.side_effect = write
    device.write_then_readinto.side_effect = write_then_readinto
    with mock.patch.object(i2c_device, "I2CDevice", return_value=device):
        yield device


@pytest.fixture
def chip(driver, device):
    """A driver that has started, with its start-up taken off ``device.sent``."""
    chip = driver(I2C)
    device.sent.clear()
    return chip


@pytest.mark.parametrize("driver", [Basic3218, IS31FL3218], ids=["basic", "full"])
class TestIS31FL3218:
    """18 outputs. The chip cannot be read."""

    START_UP = [
        b"\x17\x00",  # Table 1: reset.
        b"\x13\x3f\x3f\x3f\x00",  # Tables 4 to 6: every output on. Then 16h, which updates them.
        b"\x00\x01",  # Table 2: SSD = 1, normal operation.
    ]

    def test_start_up(self, driver, device):
        chip = driver(I2C)
        i2c_device.I2CDevice.assert_called_once_with(I2C, 0x54, probe=False)
        assert chip.i2c_device is device
        assert device.sent == self.START_UP

    def test_reset(self, chip, device):
        chip.reset()
        assert device.sent == self.START_UP

    def test_a_frame(self, chip, device):
        chip.buffer[:] = range(0xA1, 0xB3)
        chip.show()
        # Table 3: OUT1 to OUT18 are 01h to 12h. The one write runs on through 13h-15h to 16h.
        levels = b"\xa1\xa2\xa3\xa4\xa5\xa6\xa7\xa8\xa9\xaa\xab\xac\xad\xae\xaf\xb0\xb1\xb2"
        assert device.sent == [b"\x01" + levels + b"\x3f\x3f\x3f\x00"]

    def test_a_flag(self, chip, device):
        chip.enabled = False
        assert device.sent == [b"\x00\x00"]  # Table 2: SSD = 0, software shutdown.
        assert chip.enabled is False

    def test_a_flag_for_each_led(self, driver, chip, device):
        chip.output_enabled[17] = False
        # Table 6: OUT18 is D5 of 15h. A full driver saves a write by running on to 16h.
        expected = {Basic3218: [b"\x15\x1f", b"\x16\x00"], IS31FL3218: [b"\x15\x1f\x00"]}
        assert device.sent == expected[driver]

    def test_a_refused_value_sends_nothing(self, chip, device):
        with pytest.raises(ValueError, match="0 to 255"):
            chip[0] = 256
        assert device.sent == []
        assert chip[0] == 0

    def test_a_failed_write_keeps_the_old_value(self, chip, device):
        with mock.patch.object(device, "write", side_effect=OSError), pytest.raises(OSError):
            chip.enabled = False
        assert chip.enabled is True
        chip.enabled = False
        assert device.sent[-1] == b"\x00\x00"  # A full driver first sends every register again.


@pytest.mark.parametrize("driver", [Basic3196, IS31FL3196], ids=["basic", "full"])
class TestIS31FL3196:
    """6 outputs. The chip cannot be read, and each register is written by itself."""

    START_UP = [
        b"\xff\x00",  # Table 2: reset, which turns every output on.
        b"\x04\x00",  # Table 6: CS = 000, 20 mA.
        b"\x10\x00",  # Table 2: update.
        b"\x00\x01",  # Table 3: SSD = 1, normal operation.
    ]

    def test_start_up(self, driver, device):
        chip = driver(I2C)
        i2c_device.I2CDevice.assert_called_once_with(I2C, 0x64, probe=False)  # Table 1.
        assert chip.i2c_device is device
        assert device.sent == self.START_UP

    def test_reset(self, chip, device):
        chip.reset()
        assert device.sent == self.START_UP

    def test_a_frame(self, chip, device):
        chip.buffer[:] = [0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6]
        chip.show()
        assert device.sent == [
            b"\x07\xa1",  # Table 9: OUT1 to OUT6 are 07h to 0Ch.
            b"\x08\xa2",
            b"\x09\xa3",
            b"\x0a\xa4",
            b"\x0b\xa5",
            b"\x0c\xa6",
            b"\x10\x00",  # Table 2: update.
        ]

    def test_a_flag(self, chip, device):
        chip.audio_enabled = True
        assert device.sent == [b"\x03\x04"]  # Table 5: AE is D2.
        assert chip.audio_enabled is True

    def test_a_choice(self, chip, device):
        chip.audio_gain = 15
        assert device.sent == [b"\x04\x05"]  # Table 6: AGS, D2:D0, is 101 for 15 dB.
        assert chip.audio_gain == 15

    def test_a_current_is_rounded_down(self, chip, device):
        chip.current = 12
        assert device.sent == [b"\x04\x20"]  # Table 6: CS, D6:D4, is 010 for 10 mA.
        assert chip.current == 10

    def test_a_time_is_rounded_to_the_nearest_step(self, chip, device):
        chip.group(2).rise = 1
        assert device.sent == [b"\x1b\x02"]  # Table 11: T1 is 260 ms * 2**A, and A is D2:D0.
        assert chip.group(2).rise == 1.04

    def test_a_flag_for_each_led(self, chip, device):
        chip.output_enabled[5] = False
        assert device.sent == [b"\x01\x37", b"\x10\x00"]  # Table 4: OUT6 is D6. Then the update.

    def test_a_refused_value_sends_nothing(self, chip, device):
        with pytest.raises(ValueError, match="0, 3, 6, 9, 12, 15, 18, 21"):
            chip.audio_gain = 4
        assert device.sent == []
        assert chip.audio_gain == 0

    def test_a_failed_write_keeps_the_old_value(self, chip, device):
        with mock.patch.object(device, "write", side_effect=OSError), pytest.raises(OSError):
            chip.audio_gain = 15
        assert chip.audio_gain == 0
        chip.current = 10
        assert device.sent[-1] == b"\x04\x20"  # Table 6: AGS, in the same register, is still 000.


@pytest.mark.parametrize("driver", [Basic3716, IS31FL3716], ids=["basic", "full"])
class TestIS31FL3716:
    """An 8x7 matrix of LEDs that are on or off. x is CS-1, and y is SW-1."""

    START_UP = [
        b"\x00\x00",  # Table 3: SSD = 0, since the chip powers up awake and has no reset.
        b"\x01" + b"\x00" * 10 + b"\x3f\x01\x00",  # Table 2: dark, 20 mA, 25 kHz, no fault test.
        b"\x00\x01",  # Table 3: SSD = 1, normal operation, and SWS = 000 for 8x7.
    ]

    def test_start_up(self, driver, device):
        chip = driver(I2C)
        i2c_device.I2CDevice.assert_called_once_with(I2C, 0x5A, probe=False)  # Table 1.
        assert chip.i2c_device is device
        assert device.sent == self.START_UP

    def test_reset(self, chip, device):
        chip.reset()
        assert device.sent == self.START_UP

    def test_a_frame(self, chip, device):
        chip.auto_write = False
        chip.pixel(0, 0, 255)
        chip.pixel(2, 4, 255)
        chip.pixel(7, 6, 255)
        chip.show()
        # Table 4: CS1 to CS8 are 01h to 08h, and SW1 to SW7 are D0 to D6 of each.
        assert device.sent == [b"\x01" + b"\x01\x00\x10\x00\x00\x00\x00\x40"]

    def test_a_flag(self, chip, device):
        chip.power_save = False
        assert device.sent == [b"\x00\x81"]  # Table 3: PSMD, D7, is 1 to disable. SSD stays 1.
        assert chip.power_save is False

    def test_a_choice(self, chip, device):
        chip.scan_frequency = 1000
        assert device.sent == [b"\x0c\x05"]  # Table 6: SFS, D2:D0, is 101 for 1 kHz.
        assert chip.scan_frequency == 1000

    def test_a_current_is_rounded_down(self, chip, device):
        chip.current = 60
        assert device.sent == [b"\x0b\xbf"]  # The list under Table 5: BFh gives 59.53 mA.
        assert chip.current == pytest.approx(59.53, abs=0.01)

    def test_a_refused_value_sends_nothing(self, chip, device):
        with pytest.raises(ValueError, match="0 to 70 mA"):
            chip.current = 71  # Table 5 allows no more than 70 mA.
        assert device.sent == []

    def test_a_failed_write_keeps_the_old_value(self, chip, device):
        with mock.patch.object(device, "write", side_effect=OSError), pytest.raises(OSError):
            chip.scan_frequency = 1000
        assert chip.scan_frequency == 25000
        chip.deghost_enabled = False
        assert device.sent[-1] == b"\x0c\x09"  # Table 6: DGENB is D3, and SFS is still 001.

    def test_a_read(self, chip, device):
        device.reply = b"\x04"  # Table 7: D2 is SW3.
        chip.fault_test = ("open", 1)
        assert chip.fault_result == 0b100
        assert device.sent == [
            b"\x0d\x00",  # The list under Table 7: 0Dh must be 00h before each test,
            b"\x0d\x25",  # and 0010 0101 tests CS2 for open LEDs.
            Read(b"\x0e", count=1),
        ]


# The IS31FL3736A's registers are on pages. C5h in FEh unlocks FDh (Table 3), which takes the
# number of the page (Table 2). The start-up leaves the chip on page 3.
PAGE_0 = [b"\xfe\xc5", b"\xfd\x00"]
PAGE_1 = [b"\xfe\xc5", b"\xfd\x01"]
PAGE_3 = [b"\xfe\xc5", b"\xfd\x03"]


@pytest.mark.parametrize("driver", [Basic3736A, IS31FL3736A], ids=["basic", "full"])
class TestIS31FL3736A:
    """A 12x8 matrix. x is SW-1, and y is CS-1."""

    START_UP = [
        *PAGE_3,
        Read(b"\x11", count=1),  # Table 12: reading 11h resets the chip.
        *PAGE_0,
        b"\x00" + b"\x55" * 24,  # Tables 7-1 and 7-2: every LED on.
        *PAGE_3,
        b"\x01\x80",  # Table 14: GCC = 128, half of the full current.
        b"\x00\x01",  # Table 13: SSD = 1, normal operation.
    ]

    def test_start_up(self, driver, device):
        chip = driver(I2C)
        i2c_device.I2CDevice.assert_called_once_with(I2C, 0x50, probe=False)  # Table 1.
        assert chip.i2c_device is device
        assert device.sent == self.START_UP

    def test_reset(self, chip, device):
        chip.reset()
        assert device.sent == self.START_UP

    def test_a_frame(self, chip, device):
        chip.auto_write = False
        chip.fill(0x10)
        chip.pixel(0, 1, 0xFF)
        chip.show()
        # Table 10: the levels are the even registers from 00h to BEh, eight for each SW line.
        sw1 = b"\x10\x00\xff\x00\x10\x00\x10\x00\x10\x00\x10\x00\x10\x00\x10\x00"
        sw2_to_sw12 = b"\x10\x00" * 87 + b"\x10"
        assert device.sent == [*PAGE_1, b"\x00" + sw1 + sw2_to_sw12]

    def test_a_flag(self, chip, device):
        chip.interrupt_on_short = True
        assert device.sent == [b"\xf0\x02"]  # Table 4: IS is D1 of F0h, which is on no page.
        assert chip.interrupt_on_short is True

    def test_a_choice(self, chip, device):
        chip.pwm_frequency = 25000
        assert device.sent == [b"\x00\x11"]  # Table 13: PFS, D4, is 1 for 25 kHz. SSD stays 1.
        assert chip.pwm_frequency == 25000

    def test_a_number(self, chip, device):
        chip.global_current = 181
        assert device.sent == [b"\x01\xb5"]  # Table 14, and its example.
        assert chip.global_current == 181

    def test_a_number_in_two_registers(self, chip, device):
        chip.mode(1).loops = 612
        assert device.sent == [b"\x04\x02\x64"]  # Tables 17 and 18: LTA = 2, and LTB = 100.
        assert chip.mode(1).loops == 612

    def test_a_time_is_rounded_to_the_nearest_step(self, chip, device):
        chip.mode(2).rise = 0.8
        assert device.sent == [b"\x06\x40"]  # Table 15: T1, D7:D5, is 010 for 0.84 s.
        assert chip.mode(2).rise == 0.84

    def test_a_flag_for_each_led(self, chip, device):
        chip.output_enabled[13] = False  # x = 1 and y = 1, so SW2 and CS2.
        assert device.sent == [*PAGE_0, b"\x02\x51"]  # Tables 6 and 7-1: D2 of 02h.

    def test_a_refused_value_sends_nothing(self, chip, device):
        with pytest.raises(ValueError, match="None, 3000, 4000, 8000, 16000, 32000"):
            chip.pull_up = 500  # Table 19 has no such resistor.
        assert device.sent == []
        assert chip.pull_up is None

    def test_a_failed_write_keeps_the_old_value(self, chip, device):
        with mock.patch.object(device, "write", side_effect=OSError), pytest.raises(OSError):
            chip.pwm_frequency = 25000
        assert chip.pwm_frequency == 7400
        chip.sync_role = "leader"
        assert device.sent[-1] == b"\x00\x41"  # Table 13: SYNC = 01, and PFS is still 0.

    def test_a_read(self, chip, device):
        device.reply = b"\x09"  # Table 5: ABM2 is D3, and OB is D0.
        status = chip.read_interrupts()
        assert device.sent == [Read(b"\xf1", count=1)]
        assert (status.open, status.short, status.finished) == (True, False, (2,))
