import os
import signal
import threading
import time

import pandas as pd
import pytest

import gpnet


def test_bad_input_is_an_error_with_the_message_of_the_command():
    frame = pd.DataFrame({"time": 1, "source": "a", "target": ["b", "c"], "count": [1, -2]})
    with pytest.raises(gpnet.BadInputError, match=r"^data\.csv, line 3.*negative"):
        gpnet.fit(frame)
    with pytest.raises(ValueError, match="did you mean --dynamics"):
        gpnet.fit(frame, dynamic="factor")


def test_notes_show_and_warnings_point_at_the_caller(trips, capsys):
    with pytest.warns(gpnet.GpnetWarning, match="(?i)not converged") as caught:
        gpnet.fit(trips, draws=10)
    assert caught[0].filename == __file__
    assert "Read 7 nodes in 4 slices" in capsys.readouterr().err


@pytest.mark.filterwarnings("ignore::gpnet.GpnetWarning")
def test_an_interruption_stops_java(trips, tmp_path):
    def interrupt_once_it_samples():
        while not (tmp_path / "unfinished" / "checkpoint.bin").exists():
            time.sleep(0.02)
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    # A shell starts its background jobs with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt_once_it_samples, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        gpnet.fit(trips, out=tmp_path, draws=100_000, thin=100)
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)
    with pytest.raises(gpnet.BadInputError, match="no finished fit"):
        gpnet.open(tmp_path)


def test_a_missing_java_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(gpnet.GpnetError, match="Java 17 or later is needed"):
        gpnet.run("list")
