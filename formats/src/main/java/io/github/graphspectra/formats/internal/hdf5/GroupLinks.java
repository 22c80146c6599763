package io.github.graphspectra.formats.internal.hdf5;

import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.take;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.unsigned;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.formats.internal.hdf5.HeaderMessages.MessageType;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;

/** Lists the members of a group, in either of the ways that groups are stored. */
final class GroupLinks {
  private static final int HARD = 0;
  private static final int SOFT = 1;
  private static final int HAS_ORDER = 4;
  private static final int HAS_KIND = 8;
  private static final int HAS_CHARSET = 16;
  private static final int SOFT_LINK_ENTRY = 2;

  /** Where a name leads. */
  sealed interface Hdf5Link {}

  /** Leads to a header. */
  record HardLink(long address) implements Hdf5Link {}

  /** Leads along a path in the same file. */
  record SoftLink(String path) implements Hdf5Link {}

  /** Leads to another file. */
  record ExternalLink(String file) implements Hdf5Link {}

  private GroupLinks() {}

  /** Returns the members, sorted by name. */
  static Map<String, Hdf5Link> of(HeaderMessages header, Hdf5Storage storage) {
    Map<String, Hdf5Link> links = new TreeMap<>();
    header.find(MessageType.SYMBOL_TABLE).ifPresent(table -> addSymbols(table, storage, links));
    header
        .links()
        .forEach(message -> addLink(message.order(ByteOrder.LITTLE_ENDIAN), storage, links));
    return links;
  }

  /** Names are UTF-8, even where they are marked as ASCII. */
  private static void addLink(
      ByteBuffer message, Hdf5Storage storage, Map<String, Hdf5Link> links) {
    int flags = take(message, 2).get(1);
    int kind = (flags & HAS_KIND) == 0 ? HARD : message.get();
    take(
        message,
        ((flags & HAS_ORDER) == 0 ? 0 : Long.BYTES) + ((flags & HAS_CHARSET) == 0 ? 0 : 1));
    links.put(
        text(message, 1 << (flags & 3)),
        switch (kind) {
          case HARD -> new HardLink(storage.address(message));
          case SOFT -> new SoftLink(text(message, Short.BYTES));
          default -> new ExternalLink(text(message, Short.BYTES).split("\0", -1)[1]);
        });
  }

  private static String text(ByteBuffer message, int lengthBytes) {
    return UTF_8.decode(take(message, unsigned(message, lengthBytes))).toString();
  }

  private static void addSymbols(
      ByteBuffer table, Hdf5Storage storage, Map<String, Hdf5Link> links) {
    BTreeV1 tree = BTreeV1.createGroupBTree(storage.channel(), storage.address(table));
    ByteBuffer names = new LocalHeap(storage.channel(), storage.address(table)).getDataBuffer();
    for (long leaf : tree.getChildAddresses()) {
      for (SymbolTableEntry entry :
          new GroupSymbolTableNode(storage.channel(), leaf).getSymbolTableEntries()) {
        links.put(
            Utils.readUntilNull(names.position(entry.getLinkNameOffset())),
            entry.getCacheType() == SOFT_LINK_ENTRY
                ? new SoftLink(Utils.readUntilNull(names.position(entry.getLinkValueOffset())))
                : new HardLink(entry.getObjectHeaderAddress()));
      }
    }
  }
}
