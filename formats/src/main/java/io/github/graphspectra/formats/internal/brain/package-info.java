/** Neuroimaging: GIFTI surfaces and NIfTI volumes. */
@NullMarked
package io.github.graphspectra.formats.internal.brain;

import org.jspecify.annotations.NullMarked;
