package io.github.graphspectra.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column's name says about it. Case, spaces and punctuation do not count. */
public enum Role {
  /** Where an edge starts. */
  SOURCE(
      "source from src origin start node1 nodea vertex1 id1 sourceid sourcenode fromid fromnode"
          + " fromnodeid startid startnode srcid sender"),
  /** Where an edge ends. */
  TARGET(
      "target to dst dest destination end node2 nodeb vertex2 id2 targetid targetnode toid tonode"
          + " tonodeid endid endnode dstid tgt receiver"),
  /** The weight of an edge. */
  WEIGHT("weight weights w wt edgeweight"),
  /** A measured value. */
  VALUE("value values val"),
  /** The label of a node. */
  NODE(
      "node nodes nodeid nodename nodelabel vertex vertexid id label name station stationid sensor"
          + " sensorid site siteid location"),
  /** The name of a realization. */
  TIME(
      "time times timestamp datetime date year month week day hour step timestep period"
          + " realization realisation replicate trial sample variable"),
  /** The community of a node. */
  COMMUNITY(
      "community communityid group cluster module modularityclass membership partition block"),
  /** An axis of coordinates. */
  AXIS("x y z lon lng long longitude lat latitude"),
  /** Something that numbers or describes a row, and is never its weight or its value. */
  INDEX("index unnamed0 key edge edgeid row type");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> names;

  Role(String names) {
    this.names = Set.of(names.split(" "));
  }

  /** Returns whether a column of this name has this role. */
  public boolean fits(String name) {
    return names.contains(key(name));
  }

  /** Returns the first column with this role, or -1. */
  public int find(List<String> header) {
    for (int column = 0; column < header.size(); column++) {
      if (fits(header.get(column))) {
        return column;
      }
    }
    return -1;
  }

  /** Returns the first column called a weight, or else the first called a value, or -1. */
  public static int findWeight(List<String> header) {
    int weight = WEIGHT.find(header);
    return weight < 0 ? VALUE.find(header) : weight;
  }

  /** Returns the name in lower case, with only its letters and digits and no unit in brackets. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c == '(' || c == '[') && key.length() > 0) {
        break;
      }
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  /** Returns the words of a name in lower case, so "state" and "id" for STATE_ID and stateId. */
  public static List<String> words(String name) {
    return NamePatterns.BREAK
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns whether a name says that its column identifies something, as "STATE_FIPS" does. */
  public static boolean namesCode(String name) {
    List<String> words = words(name);
    return words.stream().anyMatch(word -> NamePatterns.CODE.matcher(word).matches())
        || (words.size() > 1 && NamePatterns.NUMBER.matcher(words.get(words.size() - 1)).matches());
  }

  /** Returns whether a name is that of a probe for no gene, as CosMx, MERSCOPE and Xenium have. */
  public static boolean namesControlProbe(String name) {
    return NamePatterns.CONTROL.matcher(name).matches();
  }

  /** Returns whether a name in this column would suit the numbers of the rows. */
  public static boolean mayNameRowNumbers(String name, int column) {
    String key = key(name);
    return NamePatterns.ROW_NUMBER.matcher(key).matches()
        || (column == 0 && key.matches("[inx]|\\P{ASCII}+"));
  }

  /** Patterns that a plain edge list never needs, so they are compiled on first use. */
  private static final class NamePatterns {
    static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    static final Pattern CODE =
        Pattern.compile(
            "(u|uu|f|g|o|geo|object|row|poly|cell|node|station|site|record|loc)?id|geoid\\d+|identifier|.*fips|(state|county)fp\\d*"
                + "|(zip|post|bar|geo|area|iso)?code\\d?|zip|zcta\\d*|plz|insee|ags|ubigeo|wmo|wban|usaf|codigo|código|cod|код"
                + "|.*(코드|번호|コード|番号|编号|代码|編號)");
    static final Pattern CONTROL =
        Pattern.compile(
            "(?i)(blank[-_.]|(negprb|negative|systemcontrol|falsecode)[-_.]?)\\d+|(negcontrol(probe|codeword)|(unassigned|deprecated)codeword)_.+");
    static final Pattern NUMBER = Pattern.compile("no|nr|key|idx");
    static final Pattern ROW_NUMBER =
        Pattern.compile(
            "(row|line|record|rec|serial|seq|lfd|sr|sl)?(no|nr|num|number|index|idx)?|sno?|obs|order|sequence|unnamed\\d*");
  }
}
