/** HDF5 files, read in blocks through jHDF. */
@NullMarked
package io.github.graphspectra.formats.internal.hdf5;

import org.jspecify.annotations.NullMarked;
