/** Graph filters: functions of the shift operator, applied to signals. */
@NullMarked
package io.github.graphspectra.filter;

import org.jspecify.annotations.NullMarked;
