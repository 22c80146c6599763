/** Neuroimaging: surfaces and volumes in GIFTI, NIfTI, CIFTI and MGH. */
@NullMarked
package io.github.graphspectra.formats.internal.brain;

import org.jspecify.annotations.NullMarked;
