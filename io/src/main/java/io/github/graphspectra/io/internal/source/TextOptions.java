package io.github.graphspectra.io.internal.source;

import java.nio.charset.Charset;

/**
 * What the user has said about text files.
 *
 * @param encoding the encoding of a file that has no byte-order mark and is not UTF-8
 * @param decimalMark a point, a comma, or 0 to infer it
 */
public record TextOptions(Charset encoding, char decimalMark) {}
