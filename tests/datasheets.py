"""The datasheets' field tables, typed in anew, and a check of a driver's report against a model."""

import pytest
from rigs import PAGED, SCALED

OFF_ON = {False: 0, True: 1}
INVERTED = {True: 0, False: 1}
VOLTS = {2.2: 0b00, 1.4: 0b01, 0.6: 0b10, 0: 0b11}
OHMS = {None: 0b000, 3000: 0b011, 4000: 0b100, 8000: 0b101, 16000: 0b110, 32000: 0b111}

# Property: the register, the field's lowest bit, its width, and the code of each value.
FIELDS = {
    "3218": {"enabled": (0x00, 0, 1, OFF_ON)},
    "3196": {
        "enabled": (0x00, 0, 1, OFF_ON),
        "audio_enabled": (0x03, 2, 1, OFF_ON),
        "agc_enabled": (0x03, 1, 1, INVERTED),
        "agc_speed": (0x03, 0, 1, {"fast": 0, "slow": 1}),
        "cascade_role": (0x04, 7, 1, {"leader": 0, "follower": 1}),
        "current": (0x04, 4, 3, {20: 0, 15: 1, 10: 2, 5: 3, 40: 4, 35: 5, 30: 6, 25: 7}),
        "audio_gain": (0x04, 0, 3, {0: 0, 3: 1, 6: 2, 9: 3, 12: 4, 15: 5, 18: 6, 21: 7}),
        "breathing_mark_enabled": (0x06, 4, 1, OFF_ON),
        "breathing_mark_channel": (0x06, 0, 3, {0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5}),
    },
    "3716": {
        "power_save": (0x00, 7, 1, INVERTED),
        "deghost_time": (0x00, 2, 2, {1.5: 0b00, 3.5: 0b01, 5.5: 0b10}),
        "enabled": (0x00, 0, 1, OFF_ON),
        "deghost_pull_up": (0x0C, 6, 2, VOLTS),
        "deghost_pull_down": (0x0C, 4, 2, VOLTS),
        "deghost_enabled": (0x0C, 3, 1, INVERTED),
        "scan_frequency": (
            0x0C,
            0,
            3,
            {25000: 1, 12500: 2, 4000: 3, 2000: 4, 1000: 5, 500: 6, 250: 7},
        ),
    },
    "3736A": {
        "sync_role": ((3, 0x00), 6, 2, {None: 0b00, "leader": 0b01, "follower": 0b10}),
        "pwm_frequency": ((3, 0x00), 4, 1, {7400: 0, 25000: 1}),
        "enabled": ((3, 0x00), 0, 1, OFF_ON),
        "global_current": ((3, 0x01), 0, 8, {code: code for code in range(256)}),
        "pull_up": ((3, 0x0F), 0, 3, OHMS),
        "pull_down": ((3, 0x10), 0, 3, {**OHMS, 500: 0b001}),
        "interrupt_auto_clear": (0xF0, 3, 1, OFF_ON),
        "interrupt_on_finish": (0xF0, 2, 1, OFF_ON),
        "interrupt_on_short": (0xF0, 1, 1, OFF_ON),
        "interrupt_on_open": (0xF0, 0, 1, OFF_ON),
    },
    "3236": {"enabled": (0x00, 0, 1, OFF_ON), "blanked": (0x4A, 0, 1, OFF_ON)},
}
FUNCTIONS = 0x0B  # The IS31FL3731's page.
FRAMES = {number: number for number in range(8)}
DELAYS = {0.704: 0, **{round(0.011 * code, 3): code for code in range(1, 64)}}
FADES = {0.026: 0, 0.052: 1, 0.104: 2, 0.208: 3, 0.416: 4, 0.832: 5, 1.664: 6, 3.328: 7}
FIELDS["3731"] = {
    "play_mode": ((FUNCTIONS, 0x00), 3, 2, {"picture": 0, "audio": 2, "auto": 1}),
    "start_frame": ((FUNCTIONS, 0x00), 0, 3, FRAMES),
    "picture_frame": ((FUNCTIONS, 0x01), 0, 3, FRAMES),
    "loops": ((FUNCTIONS, 0x02), 4, 3, {None: 0, **{n: n for n in range(1, 8)}}),
    "frame_count": ((FUNCTIONS, 0x02), 0, 3, {8: 0, **{n: n for n in range(1, 8)}}),
    "frame_delay": ((FUNCTIONS, 0x03), 0, 6, DELAYS),
    "shared_intensity": ((FUNCTIONS, 0x05), 5, 1, OFF_ON),
    "blink_enabled": ((FUNCTIONS, 0x05), 3, 1, OFF_ON),
    "blink_period": ((FUNCTIONS, 0x05), 0, 3, {0: 0, 0.27: 1, 1.35: 5, 1.89: 7}),
    "audio_enabled": ((FUNCTIONS, 0x06), 0, 1, OFF_ON),
    "fade_out": ((FUNCTIONS, 0x08), 4, 3, FADES),
    "fade_in": ((FUNCTIONS, 0x08), 0, 3, FADES),
    "breathing_enabled": ((FUNCTIONS, 0x09), 4, 1, OFF_ON),
    "off_time": ((FUNCTIONS, 0x09), 0, 3, {0.0035: 0, 0.056: 4, 0.448: 7}),
    "enabled": ((FUNCTIONS, 0x0A), 0, 1, OFF_ON),
    "agc_speed": ((FUNCTIONS, 0x0B), 4, 1, {"slow": 0, "fast": 1}),
    "agc_enabled": ((FUNCTIONS, 0x0B), 3, 1, OFF_ON),
    "audio_gain": ((FUNCTIONS, 0x0B), 0, 3, FIELDS["3196"]["audio_gain"][3]),
    "audio_period": ((FUNCTIONS, 0x0C), 0, 8, {0.011776: 0, 0.000046: 1, 0.000644: 14}),
    "deghost_enabled": ((FUNCTIONS, 0xC2), 4, 1, OFF_ON),
}
FIELDS["3236A"] = {**FIELDS["3236"], "pwm_frequency": (0x4B, 0, 1, {3000: 0, 22000: 1})}
PLAIN_OHMS = {None: 0, 500: 1, 1000: 2, 2000: 3, 4000: 4, 8000: 5, 16000: 6, 32000: 7}
FIELDS["3733"] = FIELDS["3736"] = FIELDS["3737"] = {
    **{name: field for name, field in FIELDS["3736A"].items() if name != "pwm_frequency"},
    "pull_up": ((3, 0x0F), 0, 3, PLAIN_OHMS),
    "pull_down": ((3, 0x10), 0, 3, PLAIN_OHMS),
}
FIELDS["3733B"] = {
    **FIELDS["3733"],
    "pwm_frequency": ((3, 0x00), 3, 3, {8400: 0, 4200: 1, 26700: 2, 2100: 3, 1050: 4}),
    "pull_up": ((3, 0x0F), 0, 3, {**OHMS, 500: 1}),
    "pull_down": (
        (3, 0x10),
        0,
        3,
        {None: 0, 500: 1, 3000: 3, 68000: 4, 8000: 5, 16000: 6, 32000: 7},
    ),
}
FIELDS["3741"] = {
    "input_threshold": ((4, 0x00), 3, 1, {1.4: 0, 2.4: 1}),
    "enabled": ((4, 0x00), 0, 1, OFF_ON),
    "global_current": ((4, 0x01), 0, 8, {code: code for code in range(256)}),
    "pull_down": ((4, 0x02), 4, 3, PLAIN_OHMS),
    "pull_up": ((4, 0x02), 0, 3, PLAIN_OHMS),
    "interrupt_auto_clear": (0xF0, 4, 1, OFF_ON),
    "interrupt_on_short": (0xF0, 1, 1, OFF_ON),
    "interrupt_on_open": (0xF0, 0, 1, OFF_ON),
}
FIELDS["3741A"] = {
    **FIELDS["3741"],
    "pwm_frequency": ((4, 0x36), 0, 4, {29000: 0b0000, 3600: 0b0011, 1800: 0b0111, 900: 0b1011}),
}

# The fields that a chip has more than once, or that are no plain attribute. They are written as for
# the last mode, group or LED, with some of their codes.
RAMP = {0.21: 0, 0.84: 2, 26.88: 7}
REPEATED = {
    "3196": {
        "group(2).breathing": (0x03, 5, 1, OFF_ON),
        "group(1).breathing": (0x03, 4, 1, OFF_ON),
        "group(2).ramping": (0x05, 5, 1, OFF_ON),
        "group(2).stay": (0x05, 1, 1, {"on": 0, "off": 1}),
        "group(2).double_fall": (0x1B, 7, 1, OFF_ON),
        "group(2).hold": (0x1B, 4, 3, {0: 0, 0.26: 1, 16.64: 7}),
        "group(2).rise": (0x1B, 0, 3, {0.26: 0, 4.16: 4, 0.0001: 7}),
        "delay_time[5]": (0x16, 0, 6, {0: 0, 3.9: 0x0F, 31.2: 0x3F}),
        "off_time[5]": (0x22, 0, 6, {0: 0, 0.26: 0x01, 31.2: 0x3F}),
        "output_enabled[5]": (0x01, 6, 1, OFF_ON),
    },
    "3218": {"output_enabled[17]": (0x15, 5, 1, OFF_ON)},
    "3716": {},
    "3731": {
        "output_enabled[143]": ((0, 0x11), 7, 1, OFF_ON),
        "blink[137]": ((0, 0x23), 1, 1, OFF_ON),
    },
    **dict.fromkeys(
        ("3236", "3236A"),
        {
            "output_enabled[35]": (0x49, 0, 1, OFF_ON),
            "current_divider[35]": (0x49, 1, 2, {1: 0, 2: 1, 3: 2, 4: 3}),
        },
    ),
    **dict.fromkeys(
        SCALED,
        {
            "fault_test": ((4, 0x00), 1, 2, {None: 0b00, "open": 0b01, "short": 0b10}),
            "scaling[224]": ((2, 0xB3), 0, 8, {0: 0, 127: 127, 255: 255}),
            "scaling[350]": ((3, 0xAA), 0, 8, {0: 0, 127: 127, 255: 255}),
        },
    ),
    **dict.fromkeys(
        PAGED,
        {
            "fault_detection": ((3, 0x00), 2, 1, OFF_ON),
            "breathing_enabled": ((3, 0x00), 1, 1, OFF_ON),
            "mode(3).rise": ((3, 0x0A), 5, 3, RAMP),
            "mode(3).hold": ((3, 0x0A), 1, 4, {0: 0, 0.21: 1, 26.88: 8}),
            "mode(3).fall": ((3, 0x0B), 5, 3, RAMP),
            "mode(3).off": ((3, 0x0B), 1, 4, {0: 0, 0.21: 1, 107.52: 10}),
            "mode(3).end_on": ((3, 0x0C), 6, 2, OFF_ON),
            "mode(3).start": ((3, 0x0C), 4, 2, {"rise": 0, "hold": 1, "fall": 2, "off": 3}),
            "mode(3).loops": ((3, 0x0C), 0, 4, {None: 0, 255: 0, 256: 1, 4095: 15}),
            "mode(2).loops": ((3, 0x09), 0, 8, {None: 0, 255: 255, 258: 2}),
            "led_mode[11]": ((2, 0xB0), 0, 2, {0: 0, 1: 1, 2: 2, 3: 3}),
            "output_enabled[11]": ((0, 0x16), 0, 1, OFF_ON),
        },
    ),
}


def report(rig):
    """Return everything that the driver says about itself."""
    names = [*FIELDS[rig.part], "current", "brightness", "auto_write", "hardware_shutdown"]
    names += [name for name in ("gamma", "breathing") if hasattr(rig.chip, name)]
    found = {name: getattr(rig.chip, name) for name in names}
    found["dividers"] = list(getattr(rig.chip, "current_divider", ()))
    found["scaling"] = list(getattr(rig.chip, "scaling", ()))
    return {**found, "picture": rig.chip[:], "on": list(getattr(rig.chip, "output_enabled", ()))}


def assert_agrees(rig):
    """The model holds the picture, the settings and the breathing that the driver reports."""
    chip, model = rig.chip, rig.model
    assert not rig.bus.locked
    assert model.sdb.value is not chip.hardware_shutdown
    if chip.hardware_shutdown:
        return
    registers = model.registers
    for name, (register, bit, width, codes) in FIELDS[rig.part].items():
        assert registers[register] >> bit & (1 << width) - 1 == codes[getattr(chip, name)], name
    if rig.part == "3716":
        assert (model.width, model.height) == chip.layout
        lowest = 40 / 127 if chip.current and chip.brightness else 0
        assert -0.001 < max(chip.current * chip.brightness, lowest) - model.peak_current < 0.95
        assert model.levels == [255 if level and chip.enabled else 0 for level in chip]
        assert registers[0x0D] == 0
        return
    assert model.peak_current == pytest.approx(chip.current)
    breathing = []
    if rig.part == "3196":
        assert model.breathing == (chip.breathing if chip.enabled else [])
        breathing = [led for led in range(6) if led // 3 + 1 in chip.breathing]
        breathing = range(6) if chip.audio_enabled else breathing
    if rig.part in PAGED:
        assert model.breathing == chip.breathing
        assert not registers[3, 0x00] & 0x04
        breathing = [led for leds in chip.breathing.values() for led in leds]
    if rig.part == "3731":  # Frame 0 need not be on show, so its registers count too.
        for led, level in enumerate(chip):
            wanted = (chip.gamma or range(256))[level] * chip.brightness
            assert abs(registers[0, 0x24 + led] - wanted) <= 0.51, led
        plain = (chip.play_mode, chip.picture_frame) == ("picture", 0)
        if chip.enabled and (not plain or chip.breathing_enabled or chip.audio_enabled):
            return
        breathing = [led for led in range(144) if chip.blink_enabled and chip.blink[led]]
    if rig.part in SCALED:
        assert (model.width, model.height) == chip.layout
        assert model.scaling == list(chip.scaling)
        assert registers[4, 0x00] >> 1 & 3 == (None, "open", "short").index(chip.fault_test)
    table = chip.gamma or range(256)
    outputs = list(chip.scaling if rig.part in SCALED else chip.output_enabled)
    for led, level in enumerate(model.levels):
        if not (chip.enabled and outputs[led]) or getattr(chip, "blanked", False):
            assert level == 0
        elif led not in breathing:
            assert abs(level - table[chip[led]] * chip.brightness) <= 0.51, led
