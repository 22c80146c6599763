package io.github.graphspectra.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An object as a package would send it, with only numbers in its columns. */
record Sent(
    boolean isFrame,
    Labelling labelling,
    List<String> labels,
    List<String> names,
    List<double[]> columns) {

  Sent withFirst(String name, double[] column) {
    List<String> moreNames = new ArrayList<>(names);
    List<double[]> more = new ArrayList<>(columns);
    moreNames.add(0, name);
    more.add(0, column);
    return new Sent(isFrame, labelling, labels, moreNames, more);
  }

  void write(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(ExchangeTable.MAGIC.getBytes(UTF_8));
    bytes.putInt(columns.get(0).length).putInt(columns.size()).putInt(isFrame ? 3 : 1).putInt(0);
    bytes.putInt(labelling.code).putInt(0).putInt(0);
    if (labelling.isWritten()) {
      labels.forEach(label -> bytes.put((label + "\0").getBytes(UTF_8)));
    }
    names.forEach(name -> bytes.put((name + "\0").getBytes(UTF_8)));
    columns.stream().flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
    byte[] written = new byte[bytes.flip().remaining()];
    bytes.get(written);
    Files.write(file, written);
  }
}
