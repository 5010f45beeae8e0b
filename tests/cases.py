"""Lines of code, each with the parts that it applies to.

They are text because MicroPython and the firmware run them, as a scenario(). The drivers' tests
run() the same lines on CPython. A call that only CPython makes belongs in its test, as plain code.
"""

from datasheets import FIELDS
from rigs import ADJUSTABLE, ALL, DIVIDED, MATRICES, PAGED, PWM, SCALED, SCANNING, SWITCHED, Rig

from adafruit_is31fl_multi import gamma

TIMES = "rise=1, hold=1, fall=1, off=1"
REFUSED = [
    (ALL, "chip[0] = 256", ValueError, "0 to 255"),
    (ALL, "chip[0] = -1", ValueError, "0 to 255"),
    (ALL, "chip[0] = float('nan')", ValueError, "0 to 255"),
    (ALL, "chip[0] = 256.0", ValueError, "0 to 255"),
    (ALL, "chip[0] = '1'", TypeError, "0 to 255"),
    (ALL, "chip[0] = None", TypeError, "0 to 255"),
    (ALL, "chip[len(chip)] = 1", IndexError, r"from -\d+ to \d+"),
    (ALL, "chip[-len(chip) - 1]", IndexError, r"from -\d+ to \d+"),
    (ALL, "chip[1.0] = 1", TypeError, "index"),
    (ALL, "chip['a']", TypeError, "index"),
    (ALL, "chip[0:3] = [1, 2]", ValueError, "3 items, not 2"),
    (ALL, "chip[0:3] = b'abcd'", ValueError, "3 items, not 4"),
    (ALL, "chip[0:3] = [1, 2, 256]", ValueError, "0 to 255"),
    (ALL, "chip[0:3] = 3", TypeError, "sequence"),
    (ALL, "chip.fill(256)", ValueError, "0 to 255"),
    (ALL, "chip.fill(float('inf'))", ValueError, "0 to 255"),
    (ALL, "chip.buffer = bytearray(5)", ValueError, "items, not 5"),
    (ALL, "chip.buffer = [256] * len(chip)", ValueError, "0 to 255"),
    (ALL, "chip.current_limit = -1", ValueError, "current_limit"),
    (ALL, "chip.current_limit = float('nan')", ValueError, "current_limit"),
    (ALL, "chip.current_limit = '9'", TypeError, "current_limit"),
    (PWM, "chip.calibration = [1]", ValueError, "items, not 1"),
    (PWM, "chip.calibration = [1.1] * len(chip)", ValueError, "0 to 1"),
    (PWM, "chip.calibration = 0.5", TypeError, "sequence"),
    (["3733B"], "chip.pwm_frequency = 7400", ValueError, "8400, 4200, 26700, 2100, 1050"),
    (["3733B"], "chip.pull_down = 4000", ValueError, "68000"),
    (DIVIDED, "chip.current_divider[0] = 5", ValueError, "1 to 4"),
    (DIVIDED, "chip.current_divider[:2] = 2, 0", ValueError, "1 to 4"),
    (["3196"], "chip.breathe(1, rise=0, hold=1, fall=1, off=1)", ValueError, "be 0 when rise is"),
    (ALL, "chip.brightness = 1.01", ValueError, "0 to 1"),
    (ALL, "chip.brightness = float('nan')", ValueError, "0 to 1"),
    (ALL, "chip.brightness = '1'", TypeError, "0 to 1"),
    (ALL, "chip.enabled = 'no'", ValueError, "False, True"),
    (ALL, "chip.hardware_shutdown = True", ValueError, "shutdown_pin"),
    (ALL, "chip.average_current(len(chip))", IndexError, "index"),
    (PWM, "chip.gamma = range(255)", ValueError, "256 items"),
    (PWM, "chip.gamma = range(1, 257)", ValueError, "0 to 255"),
    (PWM, "chip.gamma = 2.2", TypeError, "sequence"),
    (SWITCHED, "chip.output_enabled[192] = False", IndexError, "index"),
    (SWITCHED, "chip.output_enabled[0] = 2", ValueError, "False, True"),
    (SWITCHED, "chip.output_enabled[:2] = False, None", ValueError, "False, True"),
    (MATRICES, "chip.pixel(0, 0, 256)", ValueError, "0 to 255"),
    (MATRICES, "chip.pixel(-5, 0, -1)", ValueError, "0 to 255"),
    (MATRICES, "chip.pixel(float('nan'), 0, 1)", ValueError, "finite numbers"),
    (MATRICES, "chip.pixel(0, None)", TypeError, "finite numbers"),
    (["3196"], "chip.current = 4.9", ValueError, "5 to 40"),
    (["3196"], "chip.current = 41", ValueError, "5 to 40"),
    (["3196"], "chip.audio_gain = 4", ValueError, "0, 3, 6, 9, 12, 15, 18, 21"),
    (["3196"], "chip.breathing_mark_channel = 6", ValueError, "0 to 5"),
    (["3196"], "chip.address_for('3V3')", ValueError, "'GND', 'SCL', 'SDA', 'VCC'"),
    (["3196"], f"chip.breathe(0, {TIMES})", ValueError, "1 to 2"),
    (["3196"], f"chip.breathe(1, {TIMES}, stay=True)", ValueError, "None, 'on', 'off'"),
    (["3196"], f"chip.breathe(1, {TIMES}, delay=(1, 2))", ValueError, "3 items"),
    (["3196"], f"chip.breathe(1, {TIMES}, delay=(0, 0, 31.3))", ValueError, "0 to 31.2 seconds"),
    (["3196"], "chip.breathe(1, rise=4.2, hold=0, fall=4, off=0)", ValueError, "0 to 4.16 s"),
    (["3196"], "chip.breathe(1, rise=1, hold=17, fall=1, off=0)", ValueError, "0 to 16.64 s"),
    (["3196"], "chip.breathe(1, rise=1, hold=0, fall=4, off=0)", ValueError, "1.04 or 2.08"),
    (["3196"], "chip.breathe(1, rise=1, hold=0, fall=0.5, off=0)", ValueError, "1.04 or 2.08"),
    (["3196"], "chip.breathe(1, rise=1, hold=0, fall=1, off=-0.1)", ValueError, "0 to 31.2"),
    (["3196"], "chip.breathe(1, rise=None, hold=0, fall=1, off=0)", TypeError, "rise"),
    (["3196"], "chip.stop_breathing(3)", ValueError, "1 to 2"),
    (["3716"], "chip.current = 70.01", ValueError, "0 to 70"),
    (["3716"], "chip.current = -1", ValueError, "0 to 70"),
    (["3716"], "chip.scan_frequency = 3000", ValueError, "of 25000, 12500, 4000"),
    (["3736A"], "chip.current = 42.1", ValueError, "0 to 42"),
    (["3736A"], "chip.global_current = 256", ValueError, "0 to 255"),
    (["3736A"], "chip.pull_up = 500", ValueError, "None, 3000, 4000"),
    (["3736A"], "chip.reset_i2c()", ValueError, "i2c_reset_pin"),
    (["3736A"], "chip.synchronize([chip])", ValueError, "its own followers"),
    (["3736A"], "chip.synchronize([3])", TypeError, "IS31FL3736A"),
    (["3736A"], f"chip.breathe(4, [0], {TIMES})", ValueError, "1 to 3"),
    (["3736A"], f"chip.breathe(1, [0, 96], {TIMES})", IndexError, "-96 to 95"),
    (["3736A"], f"chip.breathe(1, 5, {TIMES})", TypeError, "sequence"),
    (["3736A"], f"chip.breathe(1, [0], {TIMES}, loops=0)", ValueError, "1 to 4095"),
    (["3736A"], f"chip.breathe(1, [0], {TIMES}, loops=4096)", ValueError, "1 to 4095"),
    (["3736A"], f"chip.breathe(1, [0], {TIMES}, start=2)", ValueError, "'rise', 'hold'"),
    (["3736A"], "chip.breathe(1, [0], rise=0, hold=0, fall=1, off=0)", ValueError, "0.21 to 26.88"),
    (["3736A"], "chip.breathe(1, [0], rise=1, hold=0, fall=1, off=108)", ValueError, "0 to 107.52"),
    (["3736A"], "chip.stop_breathing(0)", ValueError, "1 to 3"),
    (SCALED, "chip.scaling[0] = 256", ValueError, "scaling must be an integer from 0 to 255"),
    (SCALED, "chip.scaling[:3] = 1, 2, 0.5", TypeError, "scaling"),
    (SCALED, "chip.scaling[:3] = 1, 2", ValueError, "3 items"),
    (SCALED, "chip.scaling[351] = 1", IndexError, "-351 to 350"),
    (SCALED, "chip.fault_result[351]", IndexError, "-351 to 350"),
    (SCALED, "chip.fault_test = True", ValueError, "None, 'open', 'short'"),
    (SCALED, "chip.current = 38.2", ValueError, "0 to 38.1"),
    (["3731"], "chip.store_frame(0)", ValueError, "1 to 7"),
    (["3731"], "chip.store_frame(1.0)", TypeError, "1 to 7"),
    (["3731"], "chip.play(8, 1, delay=0.1)", ValueError, "first must be an integer from 0 to 7"),
    (["3731"], "chip.play(0, 0, delay=0.1)", ValueError, "count must be an integer from 1 to 8"),
    (["3731"], "chip.play(1, 2, delay=0)", ValueError, "0.011 to 0.704 seconds"),
    (["3731"], "chip.play(1, 2, delay=100)", ValueError, "0.011 to 0.704 seconds"),
    (["3731"], "chip.play(1, 2, delay=0.1, loops=0)", ValueError, "None, 1, 2"),
    (["3731"], "chip.fade_in = 0", ValueError, "0.026 to 3.328 seconds"),
    (["3731"], "chip.blink[:2] = True, 2", ValueError, "False, True"),
    *[
        ([part], f"chip.{name} = {value}", (ValueError, TypeError), name)
        for part in ALL
        for name in FIELDS[part]
        for value in ("999", "'loud'", "...")
    ],
]
SLOW = "rise=2, hold=0.5, fall=2, off=3"
# What these change stays changed when they fail, and the next show() sends it.
LASTING = [
    (ALL, "chip[1] = 200"),
    (ALL, "chip[::5] = [0] * len(chip[::5])"),
    (ALL, "chip.fill(33)"),
    (ALL, "chip.buffer[0] = chip.buffer[-1] = 0; chip.show()"),
    (MATRICES, "chip.pixel(3, 3, 0)"),
    (ALL, "chip.reset()"),
]
# These leave the driver as it was when they fail.
UNDONE = [
    (ALL, "chip.restore()"),
    (ALL, "chip.brightness = 0.25"),
    (ALL, "chip.hardware_shutdown = not chip.hardware_shutdown"),
    (PWM, "chip.gamma = gamma.table()"),
    (SWITCHED, "chip.output_enabled[:] = [n % 2 for n in range(len(chip))]"),
    (ADJUSTABLE, "chip.current = 35"),
    (SCANNING, "chip.find_faults()"),
    (["3196"], f"chip.breathe(1, {SLOW}, delay=1, stay='on')"),
    (["3196"], f"chip.breathe(2, {SLOW})"),
    (PAGED, f"chip.breathe(1, [0, 5, 50], {SLOW}, loops=3)"),
    (PAGED, f"chip.breathe(2, range(96), {SLOW})"),
    (["3196", *PAGED], "chip.stop_breathing()"),
    ([*PAGED, *SCALED], "chip.read_interrupts()"),
    (SCALED, "chip.scaling[28:32] = 1, 0, 3, 4"),
    (SCALED, "chip.fault_test = 'short'"),
    (SCALED, "chip.fault_result[40]"),
    (SCALED, "chip.chip_id"),
    (DIVIDED, "chip.current_divider[3:5] = 2, 4"),
    (PAGED, "chip.mode(1).rise = 3"),
    (PAGED, "chip.mode(3).loops = 300"),
    (PAGED, "chip.led_mode[4:7] = 0, 1, 3"),
    (PAGED, "chip.breathing_enabled = not chip.breathing_enabled"),
    (PAGED, "chip.led_open[9]"),
    (["3196"], "chip.group(2).hold = 2"),
    (["3196"], "chip.off_time[4] = 2"),
    (["3731"], "chip.store_frame(5)"),
    (["3731"], "chip.play(1, 3, delay=0.253, loops=2)"),
    (["3731"], "chip.stop()"),
    (["3731"], "chip.blink[7:10] = True, False, True"),
    (["3731"], "chip.read_frame_state()"),
    (ALL, "chip.enabled = not chip.enabled"),
    *[
        ([part], f"chip.{name} = {list(codes)[-1]!r}")
        for part in ALL
        for name, (_, _, _, codes) in FIELDS[part].items()
    ],
]
FAILURES = [
    {"after": 0, "error": OSError},
    {"after": 1, "error": RuntimeError},
    {"after": 3, "error": KeyboardInterrupt},
    {"after": None, "error": OSError},
    {"after": 0, "error": RuntimeError, "power_loss": True},
    {"after": None, "error": KeyboardInterrupt, "power_loss": True},
]
EXTRA = [
    (ALL, "chip[:] = [(n + 1) % 256 for n in range(len(chip))]"),
    (
        ALL,
        "result = chip[::-2], chip[-1], chip[4:1], list(chip)",
    ),
    (ALL, "chip[True] = True; result = chip[1], chip.current, chip.average_current()"),
    (ALL, "bus.fail(after=2, error=KeyboardInterrupt, power_loss=True); chip.brightness = 0.5"),
    (ALL, "chip.show(); result = chip.brightness, bus.locked"),
    (ALL, "driver(bus, 0xA8)"),
    (ALL, "driver(sim.SimulatedBus())"),
    (
        ALL,
        "with RGBPixels(chip, order='GRB') as p:\n p[:2] = (1.5, 300, -1), 0x10203; result = p[:]",
    ),
    (ALL, "p = MonoPixels([chip]); p[-1] = [1, 9, 3, 4]; p.brightness = 2; result = p[-1], len(p)"),
    (ALL, "RGBPixels(chip)[0] = 1, 2, 'x'"),
    (ALL, "RGBPixels(chip)[0] = 1, 2, float('nan')"),
    (
        SWITCHED,
        "chip.gamma = gamma.table_from_steps(gamma.STEPS_32); result = chip.output_enabled[:]",
    ),
    (SCALED, "chip.gamma = gamma.table(); chip.scaling[::7] = chip[::7]; result = chip.scaling[:]"),
    (SCALED, "d = basic(bus); d.scaling[::9] = chip[::9]; d.fill(7); result = d.chip_id"),
    (SCALED, "d = driver(bus, layout=(39, 2)); d.fill(9); result = d.find_faults(); chip.reset()"),
    (SCALED, "d = p = None"),  # With so many LEDs, a board needs the room.
    (SCANNING, "model.set_fault(9, 'open'); result = chip.find_faults(); model.set_fault(9, None)"),
    (MATRICES, "c = Canvas(chip, rotation=90, flip_x=True); c.text('g\u00e9', -1); c.show()"),
    (MATRICES, "s = c.scroll_text('Hi', loop=False); result = [s.update(), s.step(), s.step()]"),
    (["3196"], "result = chip.breathe(1, rise=1, hold=0, fall=2, off=(0, 1, 2)), chip.breathing"),
    (["3733"], "chip.interrupt_on_finish = True; result = driver.address_for(addr2='sda')"),
    (
        ["3736A"],
        "result = chip.breathe(2, [1], rise=1, hold=0, fall=2, off=0, loops=1, end_on=True)",
    ),
    (ALL, "bus.clock.advance(0.4)"),
    (
        ["3736A"],
        "bus.clock.advance(9); result = model.intb, chip.read_interrupts(), chip.breathing",
    ),
    (["3736A"], "bus.attach(sim.Model3736A(0x51)); b = driver(bus, 0x51); chip.synchronize([b])"),
    (["3736A"], "p = RGBPixels([chip, b]); p[31:33] = 0x10203, 0x40506; result = b[:4]"),
    (
        ["3731"],
        "chip.reset(); chip.fill(9); chip.store_frame(2); chip.play(1, 2, delay=0.1, loops=1)",
    ),
    (["3731"], "bus.clock.advance(0.15); result = chip.read_frame_state(), chip.frame_delay"),
    (["3731"], "bus.clock.advance(0.15); result = chip.read_frame_state(); chip.stop()"),
    (["3731"], "b = ScrollPhatHD(bus); b.output_enabled[:9] = [True] * 9; b.fill(9); b = None"),
    (["3218"], "b = PiGlow(bus); b.ring('blue', 9); b['leg0_red'] = 3; result = b['leg1_blue']"),
    (
        ["3218"],
        "b = DisplayOTron3000(bus, order='RBG'); b.bar_graph(0.3); b.backlight[0] = 0x10203",
    ),
    (
        ["3218"],
        "GFXHAT(bus).backlight.fill(5); DisplayOTronHAT(bus); AutomationHAT(bus)['warn'] = 1",
    ),
    (ALL, "chip.reset(); chip[0] = 255 / 2; chip.show()"),
    (ALL, "chip.buffer = bytes(n % 256 for n in range(len(chip))); chip.show()"),
    (ALL, "chip.current_limit = 15; chip.fill(255); result = chip.average_current()"),
    (ALL, "chip.fill(0); chip[1] = 9; chip.current_limit = None"),
    (ALL, "p = RGBPixels(chip); p[0] = bytes((9, 8, 7)); p[1:] = (0, 0, 255); result = p[:]"),
    (ALL, "p[:] = bytearray(n % 256 for n in range(3 * len(p)))"),
    (ALL, "p[:2] = 0x30201; p[0] = array('H', (1, 2, 300))"),
    (ALL, "p = RGBPixels(chip, order='GRBW'); p[0] = 0x505050; result = p[0]; p[0] = 1, 2, 3, 4"),
    (PWM, "chip.calibration = [0.5] * len(chip); chip.fill(201); result = chip.calibration"),
    (PWM, "p = RGBPixels(chip, brightness=0.5, white_balance=(1, 0.75, 0.25)); p.fill(0xFFFFFF)"),
    (PWM, "p.brightness = 0.25; result = p.brightness, p.white_balance; p.deinit(); chip.reset()"),
    (
        ["3196", *PAGED, *DIVIDED, *SCALED],
        "d = driver(bus, dimming='current'); d.fill(20); d.brightness = 0.25",
    ),
    (ALL, "chip.reset(); chip.fill(9); d = driver(bus, clear=False)"),
    (ALL, "d[0] = 200; chip.reset()"),
    (MATRICES, "c = Canvas(chip); c.text('\\ufeff\\u00b0e\\u0301\\n'.encode(), 0.5); c.show()"),
    (
        MATRICES,
        "c.fill(0); c.text('\\u0142\\u2026', font=5); c.show(); result = c.text_width(21.5)",
    ),
    (MATRICES, "s = c.scroll_text(1); s.step(); s.text = '\\u20ac'; s.speed = 3; s.step()"),
    (MATRICES, "c.image([[255, (255, 0, 0)], [True, 7.5]], x=-1, y=2); c.show()"),
    (
        ALL,
        "c = Canvas([Canvas(chip, mapping=[[0, 1], [None, 5]], rotation=180)]); c.fill(3)",
    ),
    (
        MATRICES,
        "d = Segments(chip, [range(n, n + 8) for n in (0, 8, 16)]); d.print(-2.449)",
    ),
    (MATRICES, "d.print('A.\\u00b0'); d.level = 9; d[0] = 0x49; d.print(1000)"),
    (MATRICES, "d = Segments(chip, [range(8), range(8, 16)], colon=(16, 17)); d.print('1:2')"),
    (MATRICES, "s = d.scroll('1.2.3'); s.step(); s.step(); d.colon = True; result = list(d)"),
    (MATRICES, "c = Canvas(chip); c.fill(0); c.text('1 1', tabular=True); c.show()"),
    (MATRICES, "s = c.scroll_text('Hi', x=2, width=4, direction='right'); s.step(); s.step()"),
    (ALL, "p = RGBPixels(chip, [None, (0, 1, None)]); p.fill(0x10203); result = p[:]"),
    (["3236"], "c = RGBCanvas(RGBPixels(chip, order='GRBW'), 3, serpentine=True, rotation=90)"),
    (["3236"], "c.fill(0x030303); c.pixel(0, 1, (1, 2, 3)); c.show(); result = c.pixel(2, 2)"),
    (["3236"], "c.image([[9, (1, 2, 3)]], y=1); c.text('T', 0, 2, 0xFF8000); c.show()"),
    (["3236"], "s = c.scroll_text('Hi', color=(0, 80, 255)); s.step(); s.color = 7; s.step()"),
    (ALL, "chip.deinit(); chip = driver(bus, shutdown_pin=pin); chip.fill(77)"),
    (ALL, "chip.fill(201); chip.current_limit = chip.average_current(); chip.reset()"),
    (ALL, "with basic(bus) as d: d.fill(3); d[1] = 0; result = d[0], d.enabled; d[0] = 256"),
    (PAGED, "d = basic(bus); d.mode(2).rise = 0.5; d.led_mode[3] = 2; result = d.mode(2).rise"),
    (PAGED, "d.breathing_enabled = True; d.update_times(); result = d.led_shorted[0]"),
    (["3196"], "d = basic(bus); d.group(2).rise = d.delay_time[1] = 1; result = d.delay_time[1]"),
    (ALL, "chip.reset()"),
    (ALL, "with chip: pass"),
]


def busy(part, state="awake", pin=True):
    rig = Rig(part, pin=pin, brightness=0.8)
    rig.chip[:] = [(10 + index) % 256 for index in range(len(rig.chip))]
    rig.chip[1] = 0
    if part in SWITCHED:
        rig.chip.output_enabled[2] = False
    if part in SCALED:
        rig.chip.scaling[2:4] = 0, 99
        rig.chip.interrupt_on_short = True
    if part == "3196":
        rig.chip.breathe(1, rise=1, hold=1, fall=1, off=1)
    if part in PAGED:
        rig.chip.breathe(1, [4, 5], rise=1, hold=1, fall=1, off=1)
        rig.chip.interrupt_on_short = True
    if part == "3731":
        rig.chip.store_frame(2)
        rig.chip.picture_frame = 2
    rig.chip.enabled = state != "disabled"
    rig.chip.hardware_shutdown = state == "SDB low"
    rig.bus.log.clear()
    return rig


def run(rig, code):
    exec(code, {"chip": rig.chip, "gamma": gamma})


def scenario(part):
    """Return a long program for one part, as lines."""
    lines = [code for parts, code, *_ in REFUSED if part in parts]
    for parts, code in LASTING + UNDONE:
        lines += ["chip.reset(); chip.fill(200)", code] if part in parts else []
    lines += ["chip.reset(); result = [" + ", ".join(f"chip.{name}" for name in FIELDS[part]) + "]"]
    return lines + [code for parts, code in EXTRA if part in parts]
