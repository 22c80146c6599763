package io.github.graphspectra.formats.internal.hdf5;

import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.padded;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.require;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.take;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.unsigned;

import io.jhdf.FractalHeap;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.BTreeRecord;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.SharedMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The messages in the header of a group or dataset. None is parsed until it is asked for. */
final class HeaderMessages {
  /** The kinds of message that are needed here. */
  enum MessageType {
    DATASPACE(1),
    LINK_INFO(2),
    DATATYPE(3),
    FILL_VALUE(5),
    LINK(6),
    EXTERNAL_FILES(7),
    LAYOUT(8),
    FILTERS(11),
    ATTRIBUTE(12),
    CONTINUATION(16),
    SYMBOL_TABLE(17),
    ATTRIBUTE_INFO(21);

    private final int code;

    MessageType(int code) {
      this.code = code;
    }
  }

  private record RawMessage(long code, boolean isShared, ByteBuffer bytes) {}

  private static final int SHARED = 2;
  private static final int TRACKS_ORDER = 4;
  private static final int HAS_THRESHOLDS = 16;
  private static final int HAS_TIMES = 32;
  private static final int SIGNATURE_BYTES = 4;

  private final Hdf5Storage storage;
  private final List<RawMessage> messages = new ArrayList<>();
  private final Set<Long> continuations = new HashSet<>();

  HeaderMessages(Hdf5Storage storage, long address) {
    this.storage = storage;
    ByteBuffer start = storage.read(address, 12);
    if (start.get(0) == 1) {
      readVersion1(storage.read(address + 16, start.getInt(8)));
    } else {
      int flags = start.get(5);
      int sizeAt =
          6 + ((flags & HAS_TIMES) == 0 ? 0 : 16) + ((flags & HAS_THRESHOLDS) == 0 ? 0 : 4);
      int width = 1 << (flags & 3);
      long size = unsigned(storage.read(address + sizeAt, width), width);
      readVersion2(storage.checked(address, sizeAt + width + size).position(sizeAt + width), flags);
    }
  }

  private void readVersion1(ByteBuffer block) {
    while (block.remaining() >= 8) {
      long code = unsigned(block, 2);
      long size = unsigned(block, 2);
      long flags = unsigned(block, 4);
      ByteBuffer bytes = take(block, padded(size));
      if (add(code, flags, bytes)) {
        readVersion1(storage.read(continuation(bytes), storage.length(bytes)));
      }
    }
  }

  private void readVersion2(ByteBuffer block, int headerFlags) {
    int flagBytes = (headerFlags & TRACKS_ORDER) == 0 ? 1 : 3;
    while (block.remaining() >= 3 + flagBytes) {
      long code = unsigned(block, 1);
      long size = unsigned(block, 2);
      long flags = unsigned(block, flagBytes);
      ByteBuffer bytes = take(block, size);
      if (add(code, flags, bytes)) {
        ByteBuffer next =
            storage.checked(
                continuation(bytes), storage.length(bytes) - Hdf5Storage.CHECKSUM_BYTES);
        readVersion2(next.position(SIGNATURE_BYTES), headerFlags);
      }
    }
  }

  /** Returns whether the message points to more of them. */
  private boolean add(long code, long flags, ByteBuffer bytes) {
    messages.add(new RawMessage(code, (flags & SHARED) != 0, bytes));
    return code == MessageType.CONTINUATION.code;
  }

  private long continuation(ByteBuffer message) {
    long address = storage.address(message);
    require(continuations.add(address), "a header runs in a circle");
    return address;
  }

  List<ByteBuffer> all(MessageType type) {
    return messages.stream()
        .filter(message -> message.code() == type.code)
        .map(
            message -> {
              ByteBuffer bytes = message.bytes().slice().order(ByteOrder.LITTLE_ENDIAN);
              return message.isShared() ? shared(bytes, type) : bytes;
            })
        .toList();
  }

  Optional<ByteBuffer> find(MessageType type) {
    return all(type).stream().findFirst();
  }

  ByteBuffer get(MessageType type) {
    return find(type).orElseThrow(() -> new HdfException("a header is incomplete"));
  }

  /** A named type has a header of its own. */
  private ByteBuffer shared(ByteBuffer reference, MessageType type) {
    long address = new SharedMessage(reference, storage).getObjectHeaderAddress();
    return new HeaderMessages(storage, address).get(type);
  }

  /** Returns an attribute's values, as a vector. */
  Optional<Hdf5Array> attribute(String name) {
    List<ByteBuffer> attributes = new ArrayList<>(all(MessageType.ATTRIBUTE));
    attributes.addAll(
        inHeap(
            MessageType.ATTRIBUTE_INFO,
            Short.BYTES,
            AttributeNameForIndexedAttributesRecord::getHeapId));
    return attributes.stream().flatMap(message -> attribute(message, name).stream()).findFirst();
  }

  private Optional<Hdf5Array> attribute(ByteBuffer message, String name) {
    int version = message.get();
    int flags = message.get();
    long[] sizes = {unsigned(message, 2), unsigned(message, 2), unsigned(message, 2)};
    take(message, version == 3 ? 1 : 0);
    List<ByteBuffer> parts =
        Arrays.stream(sizes)
            .mapToObj(size -> take(message, version == 1 ? padded(size) : size))
            .toList();
    if (!Utils.readUntilNull(parts.get(0)).equals(name)) {
      return Optional.empty();
    }
    Datatype type =
        Datatype.read((flags & 1) == 0 ? parts.get(1) : shared(parts.get(1), MessageType.DATATYPE));
    long count = DataSpace.readDataSpace(parts.get(2), storage).getTotalLength();
    return Optional.of(
        Hdf5Array.whole(storage, type, new long[] {count}, take(message, count * type.bytes())));
  }

  /** Returns the links that a group of the newer kind has. */
  List<ByteBuffer> links() {
    List<ByteBuffer> links = new ArrayList<>(all(MessageType.LINK));
    links.addAll(inHeap(MessageType.LINK_INFO, Long.BYTES, LinkNameForIndexedGroupRecord::getId));
    return links;
  }

  /** Many links or attributes leave the header for a heap, which a B-tree indexes by name. */
  private <T extends BTreeRecord> List<ByteBuffer> inHeap(
      MessageType index, int counterBytes, Function<T, ByteBuffer> id) {
    ByteBuffer info = find(index).orElse(null);
    if (info == null) {
      return List.of();
    }
    long heapAddress = storage.address(info.position(2 + (info.get(1) & 1) * counterBytes));
    if (heapAddress == Hdf5Storage.NOWHERE) {
      return List.of();
    }
    FractalHeap heap = new FractalHeap(storage.channel(), heapAddress);
    return new BTreeV2<T>(storage.channel(), storage.address(info))
        .getRecords().stream().map(id).map(heap::getId).toList();
  }
}
