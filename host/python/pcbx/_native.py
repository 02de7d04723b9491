"""Loads the host library and declares its C functions, as pcbx/c_api.h does."""

from ctypes import (CDLL, CFUNCTYPE, POINTER, Structure, c_char_p, c_int, c_int64, c_size_t, c_uint,
                    c_uint64, c_void_p)
from pathlib import Path
from typing import Any


class RawDiagnostic(Structure):
    _fields_ = [("message", c_char_p), ("cause", c_char_p), ("file", c_char_p),
                ("member", c_char_p), ("line", c_uint64), ("column", c_uint64), ("offset", c_int64),
                ("name", c_char_p)]


CALLBACK = CFUNCTYPE(c_int, c_void_p, c_void_p, c_size_t, c_void_p)
_STRINGS = POINTER(c_char_p)

# The result, then the parameters.
_SIGNATURES: dict[str, list[Any]] = {
    "pcbx_version": [c_char_p],
    "pcbx_host_new": [c_void_p, _STRINGS],
    "pcbx_host_free": [None, c_void_p],
    "pcbx_host_plugin": [c_char_p, c_void_p, c_int, c_size_t],
    "pcbx_host_add": [c_int, c_void_p, c_int, c_char_p, CALLBACK, c_void_p],
    "pcbx_call_output": [c_int, c_void_p, c_char_p, c_size_t],
    "pcbx_call_fail": [c_int, c_void_p, c_char_p],
    "pcbx_pipeline_new": [c_void_p, c_void_p],
    "pcbx_pipeline_free": [None, c_void_p],
    "pcbx_pipeline_format": [c_int, c_void_p, c_char_p],
    "pcbx_pipeline_set": [c_int, c_void_p, c_char_p, c_char_p],
    "pcbx_pipeline_transform": [c_int, c_void_p, c_char_p, _STRINGS],
    "pcbx_pipeline_write": [c_int, c_void_p, c_char_p, c_char_p, _STRINGS],
    "pcbx_pipeline_limit": [c_int, c_void_p, c_int, c_uint64],
    "pcbx_pipeline_threads": [c_int, c_void_p, c_uint],
    "pcbx_pipeline_strict": [c_int, c_void_p, c_int],
    "pcbx_pipeline_allow": [c_int, c_void_p, c_char_p],
    "pcbx_run_file": [c_void_p, c_void_p, c_char_p],
    "pcbx_run_bytes": [c_void_p, c_void_p, c_char_p, c_size_t, c_char_p],
    "pcbx_result_free": [None, c_void_p],
    "pcbx_result_status": [c_int, c_void_p],
    "pcbx_result_error": [POINTER(RawDiagnostic), c_void_p],
    "pcbx_result_warning": [POINTER(RawDiagnostic), c_void_p, c_size_t],
    "pcbx_result_output": [c_void_p, c_void_p, c_size_t, POINTER(c_size_t)],
}


def _load() -> CDLL:
    # The build writes the library's path, relative to this folder, so that the tree can move.
    folder = Path(__file__).resolve().parent
    loaded = CDLL(str(folder / (folder / "library.txt").read_text(encoding="utf-8").strip()))
    for name, (result, *parameters) in _SIGNATURES.items():
        function = getattr(loaded, name)
        function.restype = result
        function.argtypes = parameters
    return loaded


library = _load()
