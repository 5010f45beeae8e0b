"""The modules of earlier releases, so that an upgrade knows which old files are ours.

A new module needs no entry. One that has been released needs one when it is removed or renamed.
"""

_BY_FOLDER = {
    ".": """
        __init__ _breathing3196 _breathing3736a _chip _choices _errors _faults3716 _faults3736a
        _fields _font _group _images _is31fl3196_breathing _is31fl3716_faults _is31fl3731_films
        _is31fl3741_faults _is31fl3741_registers _matrix _outputs _pins _power _pwm _reading
        _sequences _shadow _sync3736a _text _times canvas gamma is31fl3196 is31fl3218 is31fl3236
        is31fl3716 is31fl3731 is31fl3733 is31fl3736 is31fl3736a is31fl3737 is31fl3741 machine_i2c
        rgb rgb_canvas segments
    """,
    "_core": """
        __init__ absent address_pins advice arrays budget changes checks chip correction cpython
        dimming errors factors facts fields frame inputs lenient levels light limit lock matrix
        operations outputs pins plan pwm quiet reading reckoning registers regulator sequences
        supply threads times
    """,
    "_drawing": """
        __init__ advice color_scroller colors digit_scroller digits group led_map loaded_font mapped
        panel scroller strings strip tabular text tiles tints
    """,
    "_drawing/fonts": "__init__ ascii5 ascii7 built_in latin5 latin7 letters tidy",
    "_drawing/images": "__init__ color_pictures pictures pillow readers shades",
    "_paged": """
        __init__ breathing chip faults i2c_reset layout plain registers status steady sync
    """,
    "_power": "__init__ consumer limit limiter meter",
    "basic": """
        __init__ _arrays _checks _detection _errors _fields _groups _is31fl3196_breathing
        _is31fl3716_detection _is31fl3733 _is31fl3733b _is31fl3741_leds _led_modes _modes _paged
        _paged_breathing _paged_leds _status _times _waits is31fl3196 is31fl3218 is31fl3236
        is31fl3716 is31fl3731 is31fl3733 is31fl3736 is31fl3736a is31fl3737 is31fl3741
    """,
    "boards": """
        __init__ _board _color _fitted_only _grey _is31fl3731 _is31fl3741 _wired automation_hat
        charlie_bonnet charlie_wing display_o_tron_3000 display_o_tron_hat gfx_hat keybow2040
        led_glasses led_shim matrix_11x7 piglow rgb_matrix_5x5 rgb_matrix_qt scroll_phat_hd
    """,
    "is31fl3196": "__init__ _breathing _steady",
    "is31fl3236": "__init__ _dividers",
    "is31fl3716": "__init__ _current _faults _plan",
}
RELEASED = [f"{folder}/{name}.py" for folder, names in _BY_FOLDER.items() for name in names.split()]
