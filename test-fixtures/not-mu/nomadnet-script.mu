#!/usr/bin/env python3
import time

def lines(hour):
    return [
        ">Ridge relay",
        "It is %d o'clock" % hour,
    ]

print("\n".join(lines(time.localtime().tm_hour)))
