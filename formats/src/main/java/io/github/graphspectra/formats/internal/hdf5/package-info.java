/**
 * HDF5 files, after version 3 of the format's specification. jHDF reads their heaps and B-trees.
 * Headers, types and arrays of chunks are read here, since jHDF misplaces some chunks, ignores the
 * filters that a chunk skipped, and fails on a whole group for one member that it does not know.
 */
@NullMarked
package io.github.graphspectra.formats.internal.hdf5;

import org.jspecify.annotations.NullMarked;
