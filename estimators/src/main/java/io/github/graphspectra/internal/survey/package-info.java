/** The spatial structure of many maps: their tests against shuffled nodes, and their modules. */
@NullMarked
package io.github.graphspectra.internal.survey;

import org.jspecify.annotations.NullMarked;
