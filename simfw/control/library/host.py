"""The program in which a user's library runs. It is started as a file, and imports nothing of simfw's.

Usage: host.py LIBRARY PROCEDURE [MEMORY PARAMETERS OUTPUT_ROOT PATIENCE RECORDS MESSAGE_SIZE NAME_SIZE]

It sends one byte when the library is loaded, and then answers each byte that it gets with one call and one byte.
MEMORY is a file that both sides map: the swap array, the library's flag and its message.
"""

import ctypes
import mmap
import os
import sys
import threading
import time

NOT_LOADED, HUNG = 78, 79  # exit statuses


def end_if_stuck(calls: list[int], patience: float) -> None:
    """`calls` holds a count that is odd during a call. This also ends a library whose caller is gone."""
    seen, since = 0, time.monotonic()
    while True:
        time.sleep(min(patience / 4, 0.5))
        if calls[0] != seen or not seen % 2:
            seen, since = calls[0], time.monotonic()
        elif time.monotonic() - since > patience:
            os._exit(HUNG)


def main(library: str, procedure: str, *run: str) -> None:
    requests, answers = os.dup(0), os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # what the library prints joins the log
    calls = [1]
    threading.Thread(target=end_if_stuck, args=(calls, float(run[3]) if run else 30.0), daemon=True).start()
    try:
        entry = ctypes.CDLL(library)[procedure]
    except (OSError, AttributeError) as error:
        print(error, file=sys.stderr)
        sys.exit(NOT_LOADED)
    if not run:
        return
    entry.restype = None
    records, message_size, name_size = map(int, run[4:])
    with open(run[0], "r+b") as stream:  # noqa: PTH123 (pathlib would slow the start)
        memory = mmap.mmap(stream.fileno(), 0)
    names = [os.fsencode(name) for name in run[1:3]]
    parameters, output = (ctypes.create_string_buffer(name_size) for _ in names)
    message = (ctypes.c_char * message_size).from_buffer(memory, 4 * records + 4)
    arguments = (
        (ctypes.c_float * records).from_buffer(memory),
        (ctypes.c_int * 1).from_buffer(memory, 4 * records),
        parameters,
        output,
        message,
    )
    calls[0] += 1
    while os.write(answers, b".") and os.read(requests, 1):
        calls[0] += 1
        # As in ServoDyn, what a library wrote here, such as its channels' names, is gone at its next call.
        for buffer, text in zip((parameters, output, message), (*names, b""), strict=True):
            ctypes.memset(buffer, 0, len(buffer))
            buffer.value = text
        entry(*arguments)
        calls[0] += 1


if __name__ == "__main__":
    main(*sys.argv[1:])
