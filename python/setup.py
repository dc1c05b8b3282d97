"""Installed from a checkout of the whole project, the package builds its jars with Maven."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

RELEASE = Path(__file__).resolve().parent.parent / "gp-release"


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        script = RELEASE / "build-runtime"
        # Without jars the package looks for the command gpnet, or says how to get it.
        if script.exists() and shutil.which("mvn") and shutil.which("sh"):
            subprocess.run(["sh", script], check=True)
            package = Path(self.build_lib, "gpnet")
            shutil.rmtree(package / "runtime", ignore_errors=True)
            shutil.unpack_archive(RELEASE / "target" / "runtime.tar.gz", package)


setup(cmdclass={"build_py": BuildWithJars})
