"""The IS31FL3731's frames and films, and its model."""

import pytest
from adafruit_is31fl3731.matrix import Matrix
from rigs import TIERS, Mocked, Rig, lit, raw

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from is31fl_host.sim import Model3731, ProtocolError, SimulatedBus

both = pytest.mark.parametrize("tier", TIERS)


def zeros(count):
    return " 00" * count


def frame_of(model, number):
    registers = model.registers
    return bytes(registers[number, register] for register in range(0xB4))


def with_frames(tier="full", **options):
    """Frame n has LED n lit."""
    rig = Rig("3731", tier=tier, **options)
    for number in range(7, -1, -1):
        rig.chip.fill(0)
        rig.chip[number] = 200
        if number:
            rig.chip.store_frame(number)
    rig.bus.log.clear()
    return rig


@both
def test_the_bytes_of_the_start_up(tier):
    frames = [each for n in range(1, 8) for each in (f"fd 0{n}", "00" + zeros(180))]
    assert Mocked("3731", tier).start_up == [
        *["fd 0b", "0a 00", "07 <1", *frames],
        *["fd 00", "00" + " ff" * 18 + zeros(162)],
        *["fd 0b", "00" + zeros(7), "08 00 00", "0b 00 00", "0a 01"],
    ]


def test_the_bytes_of_frames_and_films():
    mocked = Mocked("3731")
    chip = mocked.chip
    chip.pixel(15, 8, 7)
    chip.pixel(0, 1, 9)
    assert mocked.sent() == ["fd 00", "b3 07", "34 09"]
    chip.store_frame(3)
    mocked.sent()
    chip.store_frame(3)
    chip.buffer[17] = 5
    chip.store_frame(3)
    assert mocked.sent() == ["35 05"]
    chip.play(3, 3, delay=0.253, loops=3)  # The datasheet's examples.
    assert mocked.sent() == ["fd 0b", "07 <1", "02 33 17", "00 0b"]
    chip.stop()
    assert mocked.sent() == ["00 03"]


@both
@pytest.mark.parametrize(
    ("name", "given", "found"),
    [
        ("frame_delay", 0.01, 0.011),
        ("frame_delay", 0.1, 0.099),
        ("frame_delay", 0.7, 0.704),
        ("blink_period", 1, 1.08),
        ("blink_period", 0.1, 0),
        ("fade_in", 0.5, 0.416),
        ("fade_out", 3, 3.328),
        ("off_time", 0.1, 0.112),
        ("audio_period", 0.001, 0.001012),
        ("audio_period", 0.012, 0.011776),
    ],
)
def test_times_are_rounded_to_the_nearest_step(tier, name, given, found):
    chip = Rig("3731", tier=tier).chip
    setattr(chip, name, given)
    assert getattr(chip, name) == found


@both
def test_a_stored_frame_has_the_bits_and_the_buffer_and_leaves_frame_0(tier):
    rig = Rig("3731", tier=tier, auto_write=False)
    rig.chip.output_enabled[9] = False
    rig.chip.blink[143] = True
    rig.chip.buffer[:] = bytes(range(144))
    rig.chip.store_frame(7)
    bits = b"\xff\xfd" + b"\xff" * 16 + bytes(17) + b"\x80"
    assert frame_of(rig.model, 7) == bits + bytes(range(144)) and not any(rig.model.levels)
    rig.chip.picture_frame = 7
    assert rig.model.levels == [0 if led == 9 else led for led in range(144)]


def test_a_stored_frame_is_corrected_once_and_survives_a_power_loss():
    rig = Rig("3731", pin=True, brightness=0.5, gamma=gamma.table())
    rig.chip.fill(255)
    rig.chip.store_frame(1)
    rig.chip.hardware_shutdown = True
    rig.chip.brightness = 0.25
    rig.chip.store_frame(2)
    rig.model.power_cycle()
    rig.chip.hardware_shutdown = False
    assert [set(frame_of(rig.model, n)[0x24:]) for n in range(4)] == [{64}, {128}, {64}, {0}]
    rig.chip.reset()
    rig.chip.restore()
    assert not any(frame_of(rig.model, 1))


def test_a_film_ends_on_the_frame_after_its_last():
    rig = with_frames()
    rig.chip.play(3, 3, delay=0.11, loops=2)
    assert [lit(rig.at(0.05 + 0.11 * n)) for n in range(6)] == [[3], [4], [5]] * 2
    assert rig.chip.read_frame_state() == (5, False) and rig.model.intb
    assert lit(rig.at(0.663)) == [6] and not rig.model.intb
    assert lit(rig.at(5)) == [6] and rig.model.intb
    state = rig.chip.read_frame_state()
    assert (state.frame, state.finished) == (6, True)
    assert not rig.chip.read_frame_state().finished
    rig.chip.stop()
    assert lit(rig.model.levels) == [0]


def test_playing_again_starts_afresh_but_restore_does_not():
    rig = with_frames()
    rig.chip.play(6, 3, delay=0.11, loops=1)
    assert lit(rig.at(0.25)) == [0]
    rig.at(1)
    rig.chip.restore()
    assert lit(rig.model.levels) == [1]
    rig.chip.play(6, 3, delay=0.11, loops=1)
    assert rig.chip.read_frame_state() == (6, False)
    rig.model.power_cycle()
    rig.chip.restore()
    assert lit(rig.at(1.15)) == [7]


def test_a_new_film_follows_the_old_with_no_other_frame_between():
    rig = with_frames()
    rig.chip.play(1, 3, delay=0.1)
    seen = rig.watch("frame")
    rig.chip.play(4, 4, delay=0.1)
    assert set(seen) == {1, 4} and rig.model.registers[0x0B, 0x01] == rig.chip.picture_frame == 0


def test_a_film_that_has_ended_stays_so_until_it_starts_again():
    rig = with_frames(pin=True)
    rig.chip.play(1, 3, delay=0.1, loops=1)
    rig.at(1)
    rig.chip.frame_delay = 0.7
    assert not rig.model.playing and rig.model.frame == 4
    rig.chip.hardware_shutdown = True
    rig.chip.hardware_shutdown = False
    assert rig.chip.read_frame_state() == (1, False)


def test_stop_shows_no_other_frame_on_its_way():
    rig = with_frames()
    rig.chip.picture_frame = 5
    rig.chip.play(1, 1, delay=0.1)
    seen = rig.watch("frame")
    rig.chip.stop()
    assert set(seen) == {1, 0} and (rig.chip.play_mode, rig.chip.picture_frame) == ("picture", 0)


@both
def test_blinking_fades_shared_intensity_and_audio(tier):
    rig = with_frames(tier)
    chip = rig.chip
    chip[1] = 100
    chip.blink[0], chip.blink_period, chip.blink_enabled = True, 0.54, True
    assert [lit(rig.at(t)) for t in (0.2, 0.3, 0.6)] == [[0, 1], [1], [0, 1]]
    chip.blink_enabled = False
    chip.fade_in, chip.fade_out, chip.off_time = 0.832, 0.416, 0.448
    chip.breathing_enabled = True
    assert [rig.at(t)[0] for t in (0.624, 0.832, 1.04, 1.5, 1.904)] == [150, 200, 100, 0, 50]
    chip.breathing_enabled = False
    chip.picture_frame, chip.shared_intensity = 4, True
    assert lit(rig.model.levels) == [0, 1]
    chip.shared_intensity, chip.play_mode = False, "audio"
    rig.model.audio_input = 0.3
    assert lit(rig.model.levels) == [2]
    chip.audio_gain, chip.audio_enabled = 6, True
    assert rig.model.levels[4] == 120


def play_a_film(chip):
    chip.play(1, 2, delay=0.1)


def show_frame_1(chip):
    chip.picture_frame = 1


def follow_the_audio(chip):
    chip.play_mode = "audio"


@pytest.mark.parametrize("leave_frame_0", [play_a_film, show_frame_1, follow_the_audio])
@pytest.mark.parametrize("shared", [False, True])
def test_a_limit_and_another_frame_refuse_each_other(leave_frame_0, shared):
    rig = with_frames()
    chip = rig.chip
    limited = Canvas([[Canvas(chip)], [Canvas(Rig("3731").chip)]]) if shared else chip
    limited.current_limit = 50
    chip.store_frame(1)
    rig.bus.log.clear()
    with pytest.raises(ValueError, match="knows only what frame 0 draws"):
        leave_frame_0(chip)
    assert rig.bus.log == [] and (chip.play_mode, chip.picture_frame) == ("picture", 0)
    limited.current_limit = None
    leave_frame_0(chip)
    with pytest.raises(ValueError, match="knows only what frame 0 draws"):
        limited.current_limit = 50
    assert limited.current_limit is None
    chip.stop()
    limited.current_limit = 50
    chip.fill(255)
    assert 48 < sum(rig.model.currents) <= 50


@both
def test_c2h_is_written_only_when_it_is_used(tier):
    mocked = Mocked("3731", tier)
    getattr(mocked.chip, "restore", mocked.chip.reset)()
    assert not any(each.startswith("c2") for each in mocked.start_up + mocked.sent())
    mocked.chip.deghost_enabled = True
    assert mocked.sent() == ["c2 10"]
    mocked.chip.reset()
    assert "c2 00" in mocked.sent()


def test_nothing_is_sent_while_sdb_is_low():
    model = Model3731()
    model.sdb.value = False
    bus = SimulatedBus(model)
    with pytest.raises(ProtocolError, match="while SDB is low"):
        IS31FL3731(bus)
    chip = IS31FL3731(bus, shutdown_pin=model.sdb)
    chip.hardware_shutdown = True
    chip[3], chip.fade_in = 9, 1
    chip.deinit()
    chip.reset()
    chip[5] = 9
    assert lit(model.levels) == [5]


def test_a_quiet_start_ends_an_earlier_film_with_no_dark_moment():
    rig = with_frames()
    rig.chip.play(1, 7, delay=0.1)
    seen = rig.watch()
    IS31FL3731(rig.bus, clear=False)[9] = 9
    assert all(map(any, seen)) and lit(rig.at(1)) == [9]


def test_current_follows_formula_2():
    model = Model3731(r_ext=40000)
    chip = IS31FL3731(SimulatedBus(model), r_ext=40000)
    chip[0] = 128
    assert chip.average_current() == pytest.approx(64.7 / 40 / 2) == model.currents[0]
    assert Rig("3731").chip.current == pytest.approx(34, abs=0.05)
    with pytest.raises(ValueError, match="r_ext must be a number from 18000"):
        Rig("3731", r_ext=10000)


def test_addresses():
    nets = ["GND", "SCL", "SDA", "VCC"]
    assert [IS31FL3731.address_for(net) for net in nets] == [0x74, 0x75, 0x76, 0x77]


@pytest.mark.parametrize(
    ("writes", "message"),
    [
        (["fd 08"], "page 08h is reserved"),
        (["fd 02", "b4 00"], "frame 2, register B4h does not exist"),
        (["fd 0b", "0d 00"], "register 0Dh does not exist"),
        (["fd 0b", "07 10"], "read-only"),
        (["fd 0b", "05 10"], "reserved bit D4"),
    ],
)
def test_the_model_refuses(writes, message):
    with pytest.raises(ProtocolError, match=message):
        raw(SimulatedBus(Model3731()), 0x74, *writes)


def test_the_model_s_frames_power_up_with_noise():
    model = Model3731()
    raw(SimulatedBus(model), 0x74, "fd 0b", "0a 01")
    assert len(lit(model.levels)) > 40


def test_the_model_takes_all_that_adafruit_s_driver_sends():
    model = Model3731()
    bus = SimulatedBus(model)
    peer = Matrix(bus)
    for number in range(3):
        peer.frame(number, show=False)
        peer.fill(0)
        peer.pixel(number, 1, 80, blink=True)
    peer.frame(1)
    assert lit(model.levels) == [17] and peer._bank() == 0x0B
    peer.frame(0)
    peer.autoplay(delay=110, loops=1, frames=2)
    bus.clock.advance(0.15)
    assert lit(model.levels) == [17]
    peer.autoplay(0)
    peer.blink(540)
    bus.clock.advance(0.3)
    assert peer.blink() == 540 and lit(model.levels) == []
    peer.fade(104, 208, 56)
    peer.audio_sync(True)
    peer.audio_play(644, 12, True, True)
    peer.reset()
    functions = [model.registers[0x0B, register] for register in (8, 9, 11, 12)]
    assert functions == [0x32, 0x14, 0x1C, 14]
