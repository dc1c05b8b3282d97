package org.gpnet.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.internal.format.NetworkFiles;
import org.gpnet.io.internal.format.OneTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Place;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.side.ColumnCovariates;
import org.gpnet.io.internal.table.GroupTable;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.models.Covariate;
import org.gpnet.network.Network;

/** One read, from the user's input to the network. */
final class ReadSession {
  final Context context;
  final Tally tally;
  private final List<GroupTable> groups = new ArrayList<>();

  ReadSession(ReadOptions options) {
    context = Context.of(options);
    tally = new Tally(context);
    Path file = options.groups;
    if (file != null) {
      Context side = new Context(options.forSideFile(), context.notes(), new Place());
      OneTable.read(file, side, table -> groups.add(new GroupTable(table, file.toString())));
    }
  }

  NetworkFiles files() {
    return new NetworkFiles(tally, context);
  }

  Reading finish() {
    Network network = tally.finish(groups.isEmpty() ? null : groups.get(0)::groupsOf);
    List<String> notes = new ArrayList<>(context.notes().notes());
    List<Covariate> covariates = List.of();
    if (!context.options().covariateColumns.isEmpty()) {
      covariates =
          ColumnCovariates.of(
              tally.values(), context.options(), note -> notes.add(notes.size() - 1, note));
    }
    return new Reading(network, notes, context.notes().warnings(), covariates);
  }
}
