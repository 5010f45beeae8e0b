"""What every command does about a bad option, a failing bus, Ctrl-C and a closed pipe."""

import signal
import sys

import pytest
from commands import SCRIPT, script, start

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("", "is31fl --help"),
        ("demo --chip 3742", "3218"),
        ("demo --chip 3741 --layout 8x7", "39x9, 39x8"),
        ("demo --chip 3716 --layout 39x9", "8x7, 9x6"),
        ("demo --seconds -1", "0 or more seconds"),
        ("demo --seconds nan", "0 or more seconds"),
        ("demo --bus 1", "say which chip"),
        ("walk --board", "say which chip"),
        ("demo --bus 1 --board", "not allowed with"),
        ("demo --bus 7 --chip 3218", "/dev/i2c-7: enable I2C"),
        ("demo --bus 2 --chip 3218", "usermod"),
        ("demo --board --chip 3218", "--bus N"),
        ("demo --bus 1 --chip 3196 --address 0x65", "No IS31FL3196 answers at address 0x65 .* SDA"),
        ("demo --chip 3218 --address 0xA8", "use 0x54"),
        ("demo --address 0x50", "--chip"),
        ("demo --chip 3736A --address 50", "write 0x50"),
        ("demo --chip 3236 --address 3c", "write 0x3c"),
        ("run code.py --bus 1 --lenient", "for the simulator"),
        ("run code.py --bus 1 --wire GP7=SDB", "for the simulator"),
        ("run code.py --wire GP6", "as in GP6=INTB"),
        ("run code.py --wire =SDB", "as in GP6=INTB"),
        ("run code.py --wire GP6=IRQ", "one of SDB, IICRST, INTB, V_BM"),
        ("run code.py --wire GP6=INTB@51", "write 0x51"),
        ("demo --chip 3218 --address fifty", "0x50"),
        ("demo --layout 9x6", "--chip 3716"),
        ("demo --save a.jpg", ".gif or .png"),
        ("demo --save no/a.gif", "make the folder"),
        ("demo --save a.gif --bus 1 --chip 3218", "leave out"),
        ("faults --chip 3218", "is31fl walk"),
        ("faults --open 96", "0 to 95"),
        ("faults --bus 1 --chip 3736A --ignore 90-99999999999", "--ignore .* 0 to 95"),
        ("faults --chip 3716 --layout 10x2 --ignore 20", "0 to 19"),
        ("faults --ignore 92-90", "such as 3,90-92"),
        ("faults --ignore 90-", "such as 3,90-92"),
        ("faults --ignore 1,,2", "such as 3,90-92"),
        ("faults --open 1 --short 1", "not to both"),
        ("faults --bus 1 --chip 3716 --open 1", "for the simulator"),
        ("run missing.py", "no file missing.py"),
    ],
)
def test_one_line_that_says_what_to_do(hardware, monkeypatch, arguments, advice, capsys):
    monkeypatch.setitem(sys.modules, "board", None)
    assert main(arguments.split()) == 2
    out, err = capsys.readouterr()
    assert out == "" and err.count("\n") == 1
    assert all(part in err for part in advice.split(" .* "))
    assert not any(transaction.written for transaction in hardware.log)


@pytest.mark.parametrize("command", ["demo", "walk --delay 0", "faults"])
@pytest.mark.parametrize(("error", "status"), [(KeyboardInterrupt, 130), (OSError, 2)])
def test_ctrl_c_or_a_failure_leaves_the_leds_dark(hardware, command, error, status, capsys):
    hardware.fail(15, after=5, error=error)
    assert main([*command.split(), "--bus", "1", "--chip", "3736A"]) == status
    assert not hardware.chips[3].awake
    assert capsys.readouterr().err.count("\n") == (error is OSError)


@pytest.mark.parametrize("command", ["demo --seconds 100", "run code.py"])
def test_a_real_ctrl_c(command):
    script(SCRIPT + "time.sleep(100)")
    process = start(*command.split(), preexec_fn=lambda: signal.signal(2, signal.SIG_DFL))
    assert "IS31FL" in process.stdout.readline()
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=30)[1] == "" and process.returncode == 130


@pytest.mark.parametrize("command", ["demo --seconds 100", "run code.py"])
def test_a_reader_that_leaves(command):
    script(SCRIPT + "while True:\n chip[1] ^= 255\n time.sleep(0.13)")
    with start(*command.split()) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == "" and process.wait(30) == 141
