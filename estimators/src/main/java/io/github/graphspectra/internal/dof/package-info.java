/** Internal: degrees of freedom, allowing for uneven power and serial correlation. */
@NullMarked
package io.github.graphspectra.internal.dof;

import org.jspecify.annotations.NullMarked;
