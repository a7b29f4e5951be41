"""Plays a CANopen master by hand with python-can, and prints the traffic as candump does."""

import sys

import can

bus = can.Bus(interface="slcan", channel=sys.argv[1], bitrate=500000, sleep_after_open=0)


def send(identifier, data=""):
    print(f"{identifier:03X}#{data}")
    bus.send(can.Message(arbitration_id=identifier, is_extended_id=False, data=bytes.fromhex(data)))


def expect(identifier, data=None):
    for _ in range(500):
        frame = bus.recv(30)
        assert frame is not None, "the slave is silent"
        text = frame.data.hex().upper()
        print(f"{frame.arbitration_id:03X}#{text}")
        if frame.arbitration_id == identifier and data in (None, text):
            return frame.data
    raise AssertionError(f"no {identifier:03X}#{data}")


def sdo(request, answer):
    send(0x605, request)
    assert expect(0x585) == bytes.fromhex(answer), request


expect(0x705)
send(0x000, "8205")
expect(0x705, "00")
expect(0x705, "7F")

# The name in segments, a missing object, and TPDO 1 at every SYNC.
sdo("4008100000000000", "4108100007000000")
sdo("6000000000000000", "01" + b"nanoPLC".hex())
sdo("4000300000000000", "8000300000000206")
sdo("2F00180201000000", "6000180200000000")

send(0x000, "0105")
expect(0x705, "05")
send(0x205, "2900000000000000")
for _ in range(500):
    send(0x080)
    if expect(0x185)[0] == 42:
        break
    expect(0x705)
else:
    raise AssertionError("the program has not answered")

# One heartbeat of a master that is to be watched for 50 ms.
sdo("2316100132000100", "6016100100000000")
send(0x701, "05")
expect(0x085, "3081110000000000")
expect(0x705, "7F")
bus.shutdown()
