/** What the command line asks of the optional Spark module. */
@NullMarked
package io.github.graphspectra.cli.cluster;

import org.jspecify.annotations.NullMarked;
