package io.github.graphspectra.io.internal.array;

import java.nio.ByteBuffer;

/** Numbers, left in the bytes in which the file stored them. */
record Packed(Element element, ByteBuffer data) {
  int count() {
    return data.limit() / element.bytes();
  }

  double get(int index) {
    return element.get(data, index);
  }

  int getInt(int index) {
    return (int) get(index);
  }
}
