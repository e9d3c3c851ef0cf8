"""Prints, as JSON, what each key types on the named X layouts: alone, with Shift, and with AltGr."""

import ctypes
import json
import sys

xkb = ctypes.CDLL("libxkbcommon.so.0")
xkb.xkb_context_new.restype = xkb.xkb_keymap_new_from_names.restype = ctypes.c_void_p

DEAD_KEYS = range(0xFE50, 0xFE94)
LETTERS = [f"Key{letter}" for letter in "QWERTYUIOPASDFGHJKLZXCVBNM"]
# The `code` of each key of a row, by the X key code of the row's first.
ROWS = {
    10: [f"Digit{digit}" for digit in "1234567890"] + ["Minus", "Equal"],
    24: LETTERS[:10] + ["BracketLeft", "BracketRight"],
    38: LETTERS[10:19] + ["Semicolon", "Quote", "Backquote"],
    51: ["Backslash"] + LETTERS[19:] + ["Comma", "Period", "Slash"],
    94: ["IntlBackslash"],
}


def typed(keymap, key_code, level):
    symbols = ctypes.POINTER(ctypes.c_uint32)()
    if not xkb.xkb_keymap_key_get_syms_by_level(keymap, key_code, 0, level, ctypes.byref(symbols)):
        return None
    if symbols[0] in DEAD_KEYS:
        return "Dead"
    return chr(xkb.xkb_keysym_to_utf32(symbols[0])).strip("\0") or None


def describe(layout):
    names = (ctypes.c_char_p * 5)(b"evdev", b"pc105", layout.encode(), b"", b"")
    context = ctypes.c_void_p(xkb.xkb_context_new(0))
    keymap = ctypes.c_void_p(xkb.xkb_keymap_new_from_names(context, names, 0))
    return {
        code: [typed(keymap, first + index, level) for level in range(3)]
        for first, codes in ROWS.items()
        for index, code in enumerate(codes)
    }


print(json.dumps({layout: describe(layout) for layout in sys.argv[1:]}))
