package io.github.graphspectra.formats.internal.hdf5;

import io.github.graphspectra.formats.internal.hdf5.HeaderMessages.MessageType;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.object.message.LinkMessage;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** Lists the members of a group, in either of the ways that groups are stored. */
final class GroupLinks {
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
    for (LinkMessage link : header.links()) {
      links.put(
          link.getLinkName(),
          switch (link.getLinkType()) {
            case HARD -> new HardLink(link.getHardLinkAddress());
            case SOFT -> new SoftLink(link.getSoftLink());
            case EXTERNAL -> new ExternalLink(link.getExternalFile());
          });
    }
    return links;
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
