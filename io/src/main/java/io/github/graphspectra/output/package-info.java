/** Results as tables of named columns, and files that appear whole or not at all. */
@NullMarked
package io.github.graphspectra.output;

import org.jspecify.annotations.NullMarked;
