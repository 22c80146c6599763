"""Puts the command line's distribution into the wheel and into the source archive."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
MAVEN_BUILD = "-B -q -pl cli -am -Dmaven.test.skip -DskipDocumentationJars package".split()


def find_distribution(version: str) -> Path:
    if (HERE / "distribution").is_dir():
        return HERE / "distribution"
    if os.environ.get("GRAPHSPECTRA_DISTRIBUTION"):
        return Path(os.environ["GRAPHSPECTRA_DISTRIBUTION"])
    checkout = HERE.parent.parent
    maven = shutil.which("mvn")
    if maven is None or not (checkout / "cli/pom.xml").is_file():
        raise SystemExit(
            "Building graphspectra needs its whole checkout, Maven and JDK 17 or newer. "
            "Or set GRAPHSPECTRA_DISTRIBUTION to an unpacked distribution."
        )
    name = f"graphspectra-{version}"
    # Maven would leave the jars of an earlier build beside the new ones.
    shutil.rmtree(checkout / "cli/target" / name, ignore_errors=True)
    subprocess.run([maven, *MAVEN_BUILD], cwd=checkout, check=True)
    return checkout / "cli/target" / name / name


def carry_distribution(version: str, folder: Path) -> None:
    shutil.rmtree(folder / "distribution", ignore_errors=True)
    shutil.copytree(
        find_distribution(version),
        folder / "distribution",
        ignore=shutil.ignore_patterns("cache", "completion", "docs", "README.md"),
    )


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        root = HERE / "src" if self.editable_mode else Path(self.build_lib)
        carry_distribution(self.distribution.get_version(), root / "graphspectra")


class ArchiveWithJars(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        carry_distribution(self.distribution.get_version(), Path(base_dir))


setup(cmdclass={"build_py": BuildWithJars, "sdist": ArchiveWithJars})
