"""Closed pipes, full disks, Ctrl-C, killed parents, and the ways of Windows."""

import errno
import multiprocessing
import os
import select
import signal
import subprocess
import sys
from datetime import date

import pytest
from designs import ROOT, as_yaml, capcheck, saved, spec

from capcheck import batch
from capcheck.signoff.manifest import Manifest
from capcheck.signoff.running import replay

COMMAND = [sys.executable, "-m", "capcheck"]
# Each worker says that it has started, and then never finishes.
ENDLESS = """
import multiprocessing, os, time
from capcheck import batch, cli
multiprocessing.set_start_method("fork")
batch.check_design = lambda *_, **__: (os.write(1, b"."), time.sleep(60))
cli.main()
"""


def raising(number):
    def fail(*_, **__):
        raise OSError(number, os.strerror(number))

    return fail


def test_a_closed_pipe_loses_no_file_and_keeps_the_verdict(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    files = [tmp_path / "a.json", tmp_path / "a.md"]
    arguments = ["check", saved(tmp_path, spec()), "-o", files[0], "-o", files[1]]
    run = subprocess.run([*COMMAND, *arguments], stdout=writer, stderr=writer, cwd=ROOT)
    os.close(writer)
    assert (run.returncode, [file.exists() for file in files]) == (0, [True, True])


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_standard_output_on_a_full_disk():
    with open("/dev/full", "w") as full:
        run = subprocess.run([*COMMAND, "init"], stdout=full, stderr=subprocess.PIPE, text=True, cwd=ROOT)
    assert (run.returncode, run.stderr) == (2, "capcheck: cannot write to standard output: No space left on device\n")


@pytest.mark.parametrize(
    ("where", "number", "words"),
    [
        ("os.fsync", errno.ENOSPC, "no room on the disk"),
        ("capcheck.batch.check_design", errno.ENOSPC, "no room on the disk"),
        ("capcheck.cli.check.find_specs", errno.EDQUOT, "no room on the disk"),
        ("os.replace", errno.EACCES, "open in another program"),
    ],
)
def test_an_output_that_cannot_be_written_says_why(tmp_path, monkeypatch, where, number, words):
    path, old = saved(tmp_path, spec()), saved(tmp_path, "old", "out.html")
    monkeypatch.setattr(where, raising(number))
    run = capcheck("check", path, "-o", old)
    assert (run.exit_code, words in run.stderr) == (2, True)
    assert (old.read_text(), sorted(os.listdir(tmp_path))) == ("old", ["out.html", "spec.yaml"])


@pytest.mark.skipif(sys.platform != "linux", reason="forks")
@pytest.mark.parametrize(("ending", "status"), [(signal.SIGKILL, -signal.SIGKILL), (signal.SIGINT, 130)])
def test_busy_workers_end_with_their_parent(tmp_path, ending, status):
    specs = [saved(tmp_path, spec(), name) for name in ("a.yaml", "b.yaml")]
    arguments = [sys.executable, "-c", ENDLESS, "check", *specs, "-j", "2", "-o", tmp_path / "r.html"]
    with subprocess.Popen(
        arguments,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        bufsize=0,
        cwd=ROOT,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it ignored
    ) as run:
        assert run.stdout.read(1) + run.stdout.read(1) == b".."
        (os.killpg if ending == signal.SIGINT else os.kill)(run.pid, ending)
        assert select.select([run.stdout], [], [], 30)[0], "a worker still holds the pipe"
        assert (run.stdout.read(), run.wait(), b"Traceback" in run.stderr.read()) == (b"", status, False)


def test_windows_gets_at_most_61_workers_and_no_pool_is_no_fault(monkeypatch):
    asked = []

    def pool(processes, **_):
        asked.append(processes)
        raise OSError(errno.ENOSPC, "no semaphores")

    monkeypatch.setattr("concurrent.futures.ProcessPoolExecutor", pool)
    monkeypatch.setattr(batch, "check_one", lambda spec, job: spec)
    monkeypatch.setattr(sys, "platform", "win32")
    done = list(batch.check_all(range(2000), batch.Job(date.today()), 128))
    assert (asked, len(done)) == ([61], 2000)


@pytest.mark.parametrize("folder", ["//server/share/packs", "D:/packs", "//?/UNC/server/share"])
def test_rules_from_a_share_or_another_drive_are_replayed(folder):
    inputs = {
        "spec.yaml": as_yaml(spec()).encode(),
        f"{folder}/house.yaml": b"extends: base.yaml",
        f"{folder}/base.yaml": b"extends: strict",
    }
    run = {"kind": "design", "date": date(2030, 6, 15), "spec": "spec.yaml", "rules": f"{folder}/house.yaml"}
    result, _ = replay(Manifest(format=1, capcheck="1.0.0", attachments=[], **run), inputs)
    assert {source.key for source in result.evidence if not source.shipped} == inputs.keys()


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the workers must inherit the patch")
def test_a_worker_that_is_ended_loses_no_output(tmp_path, monkeypatch):
    specs, parent = [saved(tmp_path, spec(), name) for name in ("a.yaml", "b.yaml")], os.getpid()
    monkeypatch.setattr(batch, "check_design", lambda *_, **__: os.getpid() == parent or os._exit(9))
    run = capcheck("check", *specs, "-j", "2", "-o", tmp_path / "r.html", "-o", tmp_path / "r.md")
    assert (run.exit_code, (tmp_path / "r.md").read_text(encoding="utf-8").count("worker process was ended")) == (2, 2)


def test_a_folder_that_refuses_a_new_file_is_asked_once(tmp_path, monkeypatch):
    asked, path = [], saved(tmp_path, spec())
    monkeypatch.setattr(os, "open", lambda name, *_, **__: asked.append(name) or raising(errno.EACCES)())
    run = capcheck("check", path, "-o", tmp_path / "a.json")
    assert (run.exit_code, "check the folder" in run.stderr, len(asked)) == (2, True, 1)
