/**
 * How far a spectrum can be trusted: intervals, tests, and the components that two signals share.
 */
@NullMarked
package io.github.graphspectra.inference;

import org.jspecify.annotations.NullMarked;
