/** File readers, result writers and the HTML report. */
@SuppressWarnings("module") // formats, to which some internals are exported, is built later.
module io.github.graphspectra.io {
  requires transitive io.github.graphspectra.estimators;
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires java.net.http;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.text;
  requires org.dhatim.fastexcel.reader;
  requires static org.jgrapht.core;
  requires static org.jspecify;

  exports io.github.graphspectra.dataset;
  exports io.github.graphspectra.io;
  exports io.github.graphspectra.io.jgrapht;
  exports io.github.graphspectra.io.spi;
  exports io.github.graphspectra.output;
  exports io.github.graphspectra.report;
  exports io.github.graphspectra.io.internal.array to
      io.github.graphspectra.formats;
  exports io.github.graphspectra.io.internal.list to
      io.github.graphspectra.formats;
  exports io.github.graphspectra.io.internal.source to
      io.github.graphspectra.formats;
  exports io.github.graphspectra.io.internal.table to
      io.github.graphspectra.formats;

  uses io.github.graphspectra.io.spi.FileFormat;
  uses io.github.graphspectra.io.spi.TableDecoder;
}
