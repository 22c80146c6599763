/** FreeSurfer's surfaces, maps, labels, tables and subjects' folders. */
@NullMarked
package io.github.graphspectra.formats.internal.freesurfer;

import org.jspecify.annotations.NullMarked;
