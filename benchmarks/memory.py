"""Whether a kernel grows while its sliders are dragged.

    ./lab run python -m benchmarks.memory [--minutes 60]

One real kernel holds every explorer of the book, and gets the messages that a browser would send,
as fast as it can draw. Each round moves every explorer's controls, one at a time, to random stops.
"""

import argparse
import ast
import random
import time

import psutil
from jupyter_client.manager import KernelManager

from labsolver._course.kernel import own_kernel

MOVES_IN_A_ROUND = 10
REPORTS = 12
SET_UP = """
from labsolver import labs
from labsolver.labs._live import Live
from tests.book.contents import lab_objects

lives = [Live(explorer) for explorer in lab_objects(labs.Explorer).values()]
controls = [[(one.model_id, len(one.options)) for one in live.inputs.values()] for live in lives]
"""


def show_explorers(client):
    """For each explorer, each control's channel and number of stops."""
    reply = client.execute_interactive(
        SET_UP, user_expressions={"controls": "controls"}, output_hook=lambda _: None
    )
    return ast.literal_eval(reply["content"]["user_expressions"]["controls"]["data"]["text/plain"])


def move(client, channel, index):
    """Set a control, wait until the kernel rests, and return whether a picture came."""
    data = {"method": "update", "state": {"index": index}, "buffer_paths": []}
    client.shell_channel.send(client.session.msg("comm_msg", {"comm_id": channel, "data": data}))
    drawn = False
    while (message := client.get_iopub_msg(120))["content"].get("execution_state") != "idle":
        drawn |= bool(message["buffers"])
    return drawn


def drag(client, explorers, seconds):
    """Whole rounds for at least so long. Returns the number of pictures."""
    end, pictures = time.monotonic() + seconds, 0
    while time.monotonic() < end:
        for controls in explorers:
            for channel, stops in random.choices(controls, k=MOVES_IN_A_ROUND):
                pictures += move(client, channel, random.randrange(stops))
    return pictures


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--minutes", type=float, default=60)
    seconds = 60 * parser.parse_args().minutes
    random.seed(0)
    manager = KernelManager(transport_encryption="auto")
    with own_kernel():
        manager.start_kernel()
    try:
        client = manager.client()
        client.start_channels()
        client.wait_for_ready()
        explorers, kernel = show_explorers(client), psutil.Process(manager.provisioner.pid)
        print("| minutes | pictures | kernel's memory (MB) |\n| --- | --- | --- |")
        start, pictures = time.monotonic(), 0
        for report in range(REPORTS + 1):
            pictures += drag(
                client, explorers, start + seconds * report / REPORTS - time.monotonic()
            )
            minutes, megabytes = (time.monotonic() - start) / 60, kernel.memory_info().rss / 1e6
            print(f"| {minutes:.0f} | {pictures:,} | {megabytes:.0f} |", flush=True)
    finally:
        manager.shutdown_kernel(now=True)


if __name__ == "__main__":
    main()
