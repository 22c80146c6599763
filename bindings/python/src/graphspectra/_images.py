"""nibabel's images, which go to Java as the files that they would be saved as."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np


def is_image(value: object) -> bool:
    return hasattr(value, "file_map") and hasattr(value, "to_filename")


@dataclass
class Image:
    """Its name is that of its own file if it has one, which names its maps and its hemisphere."""

    name: str
    image: Any

    @classmethod
    def of(cls, argument: str, image: Any, taken: set[str]) -> Image:
        own = os.path.basename(image.get_filename() or "")
        name = own if "." in own else f"{argument}.{'gii' if hasattr(image, 'darrays') else 'nii'}"
        return cls(f"{argument}.{name}" if name in taken else name, image)

    def write(self, folder: Path) -> None:
        (folder / self.name).write_bytes(_exact(self.image).to_bytes())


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
