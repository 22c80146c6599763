/** An order of the nodes that does not depend on how a file lists them. Internal. */
@NullMarked
package io.github.graphspectra.ordering;

import org.jspecify.annotations.NullMarked;
