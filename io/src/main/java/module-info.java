/** File readers, result writers and the HTML report. */
module io.github.graphspectra.io {
  requires transitive io.github.graphspectra.estimators;
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.dhatim.fastexcel.reader;
  requires static org.jgrapht.core;
  requires static org.jspecify;

  exports io.github.graphspectra.dataset;
  exports io.github.graphspectra.io;
  exports io.github.graphspectra.io.jgrapht;
  exports io.github.graphspectra.io.spi;
  exports io.github.graphspectra.output;
  exports io.github.graphspectra.report;
}
