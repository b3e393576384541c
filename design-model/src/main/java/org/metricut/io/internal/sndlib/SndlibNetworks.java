package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.model.Network;

/** Reads and writes SNDlib networks. */
public final class SndlibNetworks {
  static final List<String> META_KEYS = List.of("granularity", "time", "unit", "origin");

  private SndlibNetworks() {}

  /** Reads a native network. */
  public static Network readNative(Path file) {
    return readNative(file, new Reading(note -> {}));
  }

  /** Reads a native network, with a note on any demands that need no capacity and are left out. */
  public static Network readNative(Path file, Reading reading) {
    return NativeScanner.read(
            file,
            text -> TextInput.open(text, reading),
            "network",
            in -> new NativeNetworkReader(in).read())
        .build(file, reading::note);
  }

  /** Reads an XML network. */
  public static Network readXml(Path file) {
    return readXml(file, new Reading(note -> {}));
  }

  /** Reads an XML network, with a note on any demands that need no capacity and are left out. */
  public static Network readXml(Path file, Reading reading) {
    return SndlibElements.read(
            file,
            text -> TextInput.openXml(text, reading),
            "network",
            in -> {
              NetworkDraft draft = new XmlNetworkReader(in).read();
              in.leaveUnread(reading);
              return draft;
            })
        .build(file, reading::note);
  }

  /** Writes a native network, short of its {@link #nativeLosses}. */
  public static void writeNative(Network network, Writer out) throws IOException {
    new NetworkWriter(network).writeNative(out);
  }

  /** Writes an XML network, short of its {@link #xmlLosses}. */
  public static void writeXml(Network network, Writer out) throws IOException {
    new NetworkWriter(network).writeXml(out);
  }

  /** One sentence for each kind of thing that a native file cannot hold, changed names included. */
  public static List<String> nativeLosses(Network network) {
    return new NetworkWriter(network).losses(false);
  }

  /** One sentence for each kind of thing that an XML file cannot hold, changed names included. */
  public static List<String> xmlLosses(Network network) {
    return new NetworkWriter(network).losses(true);
  }
}
