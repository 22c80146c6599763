/** Internal: the checks on what is handed to an operator's estimators, and its warnings. */
@NullMarked
package io.github.graphspectra.operand;

import org.jspecify.annotations.NullMarked;
