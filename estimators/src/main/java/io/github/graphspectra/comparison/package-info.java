/** Which of many maps on one graph are related, at what scale, and whether that is chance. */
@NullMarked
package io.github.graphspectra.comparison;

import org.jspecify.annotations.NullMarked;
