import asyncio

from signstudio.jobs.turns import Line
from tests.support.simulated_time import SimulatedTime


def play(*jobs, cancel=None):
    """Each job is (name, arrives at, options) and takes 10 s. Gives what happened, and when."""
    time, line, events = SimulatedTime(), Line(), []

    async def arrive(name, at, options):
        async def work():
            events.append(f"{name} starts {time.seconds:g}")
            await asyncio.sleep(10)
            events.append(f"{name} ends {time.seconds:g}")

        await asyncio.sleep(at)
        await line.run(work, **options)

    async def main():
        tasks = {job[0]: asyncio.create_task(arrive(*job)) for job in jobs}
        if cancel:
            await asyncio.sleep(cancel[1])
            tasks[cancel[0]].cancel()
        await asyncio.gather(*tasks.values(), return_exceptions=True)

    time.run(main())
    assert not line.busy
    return ", ".join(events)


def test_urgent_work_passes_the_queue_but_waits_for_what_cannot_be_interrupted():
    assert play(("a", 0, {}), ("b", 1, {}), ("fire", 2, {"urgent": True})) == (
        "a starts 0, a ends 10, fire starts 10, fire ends 20, b starts 20, b ends 30"
    )


def test_interrupted_work_keeps_its_place():
    jobs = ("a", 0, {"interruptible": True}), ("b", 1, {}), ("fire", 2, {"urgent": True})
    assert play(*jobs) == (
        "a starts 0, fire starts 2, fire ends 12, a starts 12, a ends 22, b starts 22, b ends 32"
    )


def test_urgent_work_does_not_interrupt_urgent_work():
    both = {"urgent": True, "interruptible": True}
    assert play(("a", 0, both), ("b", 1, both)) == "a starts 0, a ends 10, b starts 10, b ends 20"


def test_cancelled_work_gives_way_whether_it_runs_or_waits():
    jobs = ("a", 0, {"interruptible": True}), ("b", 1, {})
    assert play(*jobs, cancel=("a", 3)) == "a starts 0, b starts 3, b ends 13"
    assert play(*jobs, cancel=("b", 3)) == "a starts 0, a ends 10"
