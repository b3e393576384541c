package org.metricut.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A hub with three spokes, whose traffic doubles in each of three periods. Its plan by hand:
 *
 * <ol>
 *   <li>{@code new} must carry 2, 4 and 8, so it is set up for 5 and gets 10G for 10.
 *   <li>{@code =A1} has 2 x 10G for 20, 40 and 80. One 100G for 30 beats six more 10G, and takes
 *       the one free port at each end.
 *   <li>{@code big} has 100G for 40, 80 and 160. It gets another for 30, and both its ends a card
 *       for 8.
 * </ol>
 *
 * <p>That is 15, 30 and 46, and at 25% it counts 15 + 24 + 29.44.
 */
public record GrowingStar(Path folder) {
  public static GrowingStar in(Path parent) throws IOException {
    GrowingStar star = new GrowingStar(Files.createDirectory(parent.resolve("star")));
    star.table(
        "links",
        "id,source,target,capacity,member_speed,setup_cost\n=A1,hub,007,20,10,0\nbig,hub,B,100,100,0\nnew,hub,C,0,,5\n");
    star.table(
        "nodes",
        "id,longitude,latitude,transit\nhub,10,50,yes\n007,8,51,no\nB,12,51,yes\nC,10,48,yes\n");
    star.table(
        "traffic", "source,target,demand,class\nhub,007,10,video\nhub,B,20,video\nhub,C,1,\n");
    star.table("classes", "class,growth,protected\nvideo,100%,50%\n");
    star.table("modules", "name,capacity,cost\n10G,10,10\n100G,100,30\n");
    star.table("cards", "name,speed,ports,cost\n2x100G,100,2,8\n");
    star.table("ports", "node,speed,free\nhub,100,1\n007,100,1\n");
    return star;
  }

  /** The command on this network, with the options of its three periods and any more. */
  public Object[] command(String name, Object... more) {
    Object[] options = {
      "--periods", 3, "--period-growth", "100%", "--discount", "25%", "--uniform-bundles"
    };
    return Stream.of(new Object[] {name, folder}, options, more).flatMap(Stream::of).toArray();
  }

  public CommandRun run(String name, Object... more) {
    return CommandRun.of(command(name, more));
  }

  public void table(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name + ".csv"), text);
  }
}
