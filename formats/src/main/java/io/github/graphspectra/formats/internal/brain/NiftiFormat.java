package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.io.spi.InputFile;
import java.util.Optional;

/** NIfTI-1 and NIfTI-2 volumes. */
public final class NiftiFormat extends VolumeFormat {
  /** Is called by the service loader. */
  public NiftiFormat() {
    super("NIfTI");
  }

  @Override
  public boolean recognizes(InputFile file) {
    return (NiftiHeader.startsOne(file.start()) && !NiftiHeader.startsCifti(file.start()))
        || header(file) != file;
  }

  /** The image of a pair has nothing in it to be known by. */
  private static InputFile header(InputFile file) {
    return Optional.of(file)
        .filter(image -> Siblings.hasExtension(image, "img"))
        .flatMap(image -> Siblings.withExtension(image, "hdr"))
        .filter(header -> NiftiHeader.startsOne(header.start()))
        .orElse(file);
  }

  @Override
  Volumes open(InputFile file) {
    return NiftiHeader.read(header(file));
  }
}
