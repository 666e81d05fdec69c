"""Nothing crashes or hangs the host. Each script has a process of its own, and a hang is its time-out."""

import os
import signal
import subprocess
import sys
import time

import pytest

PRELUDE = """
import numpy as np, influence_tables as it
def work(seed):
    random = np.random.default_rng(seed)
    x = random.normal(size=(60, 3))
    found = it.diagnose(x, x.sum(axis=1) + random.normal(size=60))
    return found.pvalue, it.critical_value("hadi", np.arange(10, 60000), 3).sum()
"""
posix = pytest.mark.skipif(os.name != "posix", reason="It needs fork and signals.")


def run(script, **environment):
    done = subprocess.run(
        [sys.executable, "-c", PRELUDE + script], capture_output=True, text=True, timeout=200,
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1", **environment})
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


@posix
def test_a_fork_after_a_call_and_during_another_threads_call():
    assert run("""
import multiprocessing, threading
expected = [work(seed) for seed in range(3)]
busy = threading.Thread(target=lambda: [work(0) for _ in range(4)])
busy.start()
with multiprocessing.get_context("fork").Pool(2, maxtasksperchild=1) as pool:
    later = pool.map_async(work, range(3), chunksize=1)
    work(1)
    print(later.get() == expected)
""") == "True"


def test_several_threads_keep_their_own_results_and_errors():
    assert run("""
from concurrent.futures import ThreadPoolExecutor
def complaint(n):
    try:
        it.critical_value("cook", n, n)
    except ValueError as failure:
        return f"n = {n}," in str(failure)
with ThreadPoolExecutor(4) as pool:
    same = list(pool.map(work, range(4))) == [work(seed) for seed in range(4)]
    print(same, all(pool.map(complaint, range(1, 400))))
""") == "True True"


@posix
@pytest.mark.parametrize("endless", [
    "it.critical_value('cdr', np.arange(10, 3000000), 2, r2=0.5)",
    "it.diagnose(x, x[:, 0] + x[::-1, 1], alpha=1e-4)",
])
def test_ctrl_c_stops_a_long_call_and_the_next_one_works(endless):
    script = f"""
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
x = np.random.default_rng(1).normal(size=(30000, 900))
try:
    print("started", flush=True)
    {endless}
except KeyboardInterrupt:
    print("stopped", round(it.critical_value("t", 10, 1), 3))
"""
    with subprocess.Popen([sys.executable, "-c", PRELUDE + script], stdout=subprocess.PIPE, text=True) as child:
        child.stdout.readline()
        time.sleep(2)
        child.send_signal(signal.SIGINT)
        try:
            assert child.communicate(timeout=30)[0] == "stopped 2.365\n"
        finally:
            child.kill()


CAP = """
import mmap, os, resource
def leave(megabytes):
    used = int(open("/proc/self/statm").read().split()[0]) * mmap.PAGESIZE
    resource.setrlimit(resource.RLIMIT_AS, (used + (megabytes << 20), resource.RLIM_INFINITY))
def attempt(job):
    try:
        job()
        print("done")
    except MemoryError:
        print("no memory")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="It reads /proc.")
@pytest.mark.parametrize("script, printed", [
    ("leave(4000); attempt(lambda: work(1)); os.system('echo $DOTNET_GCRegionRange')", "done"),
    ("held = mmap.mmap(-1, 3 << 30); leave(900); attempt(lambda: work(1))", "done"),
    ("leave(300); attempt(lambda: work(1)); leave(2000); attempt(lambda: work(1))", "no memory done"),
    ("leave(900); attempt(lambda: it.critical_table('t', np.arange(999, 9999), np.arange(990))); "
     "attempt(lambda: work(1))", "no memory done"),
])
def test_a_cap_on_address_space_is_at_worst_an_error(script, printed):
    assert run(CAP + script).split() == printed.split()


def test_the_engine_without_avx2_gives_the_same_answers():
    script = "print(it._engine.call('about', {})['about']['vectors'][0], *work(1))"
    vectors, *plain = run(script, INFLUENCE_TABLES_NO_AVX2="1").split()
    usual, *fast = run(script).split()
    assert vectors == "baseline"
    assert [float(value) for value in plain] == pytest.approx([float(value) for value in fast], rel=1e-10)
    if sys.platform == "linux":
        with open("/proc/cpuinfo") as processor:
            assert (usual == "avx2") == (" avx2 " in processor.read())


def test_only_numpy_is_needed():
    assert run("""
import sys
sys.modules.update(pandas=None, scipy=None, matplotlib=None, statsmodels=None)
x = np.arange(20.0)
print(it.critical_table("t", [10, 20], 1)["value"].round(2), it.diagnose(x, np.sin(x * x)).rows["cook"].shape)
""") == "[2.36 2.11] (20,)"
