package org.metricut.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.WholeFileUnits;
import org.metricut.io.internal.graph.GmlReader;
import org.metricut.io.internal.graph.GraphmlReader;
import org.metricut.io.internal.graph.NodeLinkReader;
import org.metricut.io.internal.listing.DowReader;
import org.metricut.io.internal.listing.RepetitaReader;
import org.metricut.io.internal.sndlib.SndlibNetworks;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/** Reads the formats that hold a network or its traffic in one file. */
final class SingleFiles {
  private interface NetworkReader {
    Network read(Path file, Reading reading);
  }

  private interface TrafficReader {
    List<Demand> read(Path file, Network network, Reading reading);
  }

  /** A format's readers, which give values in the problem's units. Null is for what it lacks. */
  private record Format(@Nullable NetworkReader network, @Nullable TrafficReader traffic) {
    /** One that holds a network with its demands, all in one unit. */
    static Format whole(NetworkReader reader) {
      return new Format(
          inOneUnit(reader),
          (file, network, reading) ->
              WholeFileUnits.traffic(reader.read(file, reading), network, file, reading));
    }
  }

  private SingleFiles() {}

  private static Format format(FileKind kind) {
    return switch (kind) {
      case SNDLIB_NATIVE -> Format.whole(SndlibNetworks::readNative);
      case SNDLIB_XML -> Format.whole(SndlibNetworks::readXml);
      case DOW -> Format.whole(DowReader::read);
      case GML -> new Format(GmlReader::read, null);
      case GRAPHML -> new Format(GraphmlReader::read, null);
      case REPETITA -> new Format(inOneUnit(RepetitaReader::graph), null);
      case REPETITA_DEMANDS -> new Format(null, SingleFiles::repetitaDemands);
      case NODE_LINK -> new Format(NodeLinkReader::read, null);
      case TABLE, WORKBOOK, FOLDER -> throw new IllegalArgumentException(kind + " is tabular");
    };
  }

  /** The file's network, in the problem's units. */
  static Network network(Path file, FileKind kind, Reading reading) {
    NetworkReader reader = format(kind).network();
    if (reader == null) {
      throw Message.format(
              "%s: this is %s, which holds no network; name the network's file, such as %s.graph, and give this one to %s",
              file, kind.description(), FileKind.stem(file), Setting.TRAFFIC)
          .refusal();
    }
    reading.opened(file);
    return reader.read(file, reading);
  }

  /** The file's demands, in the problem's units. */
  static List<Demand> traffic(Path file, FileKind kind, Network network, Reading reading) {
    TrafficReader reader = format(kind).traffic();
    if (reader == null) {
      throw new InputException(
          "%s: this is %s, which holds no traffic; name a table, an SNDlib file or a REPETITA .demands file"
              .formatted(file, kind.description()));
    }
    reading.opened(file);
    return reader.read(file, network, reading);
  }

  private static NetworkReader inOneUnit(NetworkReader reader) {
    return (file, reading) -> WholeFileUnits.network(reader.read(file, reading), file, reading);
  }

  private static List<Demand> repetitaDemands(Path file, Network network, Reading reading) {
    List<Demand> demands = RepetitaReader.demands(file, network.nodes(), reading);
    // The network's file is the first that was opened.
    if (FileKind.of(reading.files().get(0), reading) != FileKind.REPETITA) {
      reading.warn(
          "%s: its demands give nodes by position, and the network is no .graph file, so they are counted from 0 in the order %s. Check that order, or use the .graph file"
              .formatted(file, Reading.some(network.nodes().stream().map(Node::id).toList())));
    }
    return WholeFileUnits.demands(demands, Optional.empty(), file, reading);
  }
}
