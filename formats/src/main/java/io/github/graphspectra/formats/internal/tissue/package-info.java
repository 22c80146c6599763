/** Spatial transcriptomics: AnnData, 10x Genomics and Visium. */
@NullMarked
package io.github.graphspectra.formats.internal.tissue;

import org.jspecify.annotations.NullMarked;
