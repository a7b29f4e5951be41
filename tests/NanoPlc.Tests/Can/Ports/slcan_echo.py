"""Sends each frame, written as candump does, through python-can's slcan, and prints what comes back."""

import sys

import can

with can.Bus(interface="slcan", channel=sys.argv[1], bitrate=500000, sleep_after_open=0) as bus:
    for text in sys.argv[2:]:
        name, data = text.split("#")
        remote = data.startswith("R")
        bus.send(
            can.Message(
                arbitration_id=int(name, 16),
                is_extended_id=len(name) > 3,
                is_remote_frame=remote,
                dlc=int(data[1:]) if remote else len(data) // 2,
                data=None if remote else bytes.fromhex(data),
            )
        )
        back = bus.recv(30)
        digits = 8 if back.is_extended_id else 3
        print(f"{back.arbitration_id:0{digits}X}#" + (f"R{back.dlc}" if back.is_remote_frame else back.data.hex().upper()))
