/** What every GraphSpectra module shares: the error for bad input, and progress reports. */
@NullMarked
package io.github.graphspectra;

import org.jspecify.annotations.NullMarked;
