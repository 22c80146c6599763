/**
 * What every GraphSpectra module shares: the error for bad input, progress reports and the version.
 */
@NullMarked
package io.github.graphspectra;

import org.jspecify.annotations.NullMarked;
