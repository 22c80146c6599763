"""nibabel's images, which go to Java as the files that they would be saved as."""

from __future__ import annotations

import itertools
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np


def is_image(value: object) -> bool:
    return hasattr(value, "file_map") and hasattr(value, "to_filename")


@dataclass
class Image:
    """The name of its file names its maps, and may tell its hemisphere."""

    name: str
    image: Any

    @classmethod
    def of(cls, argument: str, image: Any, taken: set[str]) -> Image:
        """nibabel keeps the name of a loaded file, but not for GIFTI."""
        own = os.path.basename(image.get_filename() or "")
        if "." in own:
            return cls(f"{argument}.{own}" if own in taken else own, image)
        if not hasattr(image, "darrays"):
            return cls(f"{argument}.nii", image)
        side = _side_of_unnamed(image)
        if side is None:
            return cls(f"{argument}.gii", image)
        # The first of the left then goes with the first of the right.
        names = (f"{argument.partition('[')[0]}{rank}.{side}.gii" for rank in itertools.count(1))
        return cls(next(name for name in names if name not in taken), image)

    @classmethod
    def named(cls, name: object, image: Any, taken: set[str]) -> Image:
        file = f"{name}.{'gii' if hasattr(image, 'darrays') else 'nii'}"
        if file in taken or re.search(r"[/\\#]", file):
            raise ValueError(f"{name!r}: give each image a name of its own, without / or #")
        return cls(file, image)

    def write(self, folder: Path) -> None:
        (folder / self.name).write_bytes(_exact(self.image).to_bytes())


def _side_of_unnamed(gifti: Any) -> str | None:
    if any(array.meta.get("Name") for array in gifti.darrays):
        return None
    stated = [part.meta.get("AnatomicalStructurePrimary") for part in (gifti, *gifti.darrays)]
    return "lh" if "CortexLeft" in stated else "rh" if "CortexRight" in stated else None


def _exact(image: Any) -> Any:
    """A header's type would round the values, and a pair of files has no bytes of its own."""
    if hasattr(image, "darrays"):
        return image
    values = np.asanyarray(image.dataobj)
    if hasattr(image, "nifti_header"):
        copy = type(image)(values, image.header, image.nifti_header.copy())
    elif type(image).__name__ == "MGHImage":
        values = values.astype("f4")
        copy = type(image)(values, image.affine)
    else:
        from nibabel import Nifti2Image

        if image.affine is None:
            raise ValueError("An image has no affine. Give it one, such as numpy.eye(4)")
        values = values.astype("u1") if values.dtype == bool else values
        copy = Nifti2Image(values, image.affine, dtype=values.dtype)
        if hasattr(image.header, "get_xyzt_units"):
            copy.header.set_xyzt_units(*image.header.get_xyzt_units())
    copy.set_data_dtype(values.dtype)
    return copy
