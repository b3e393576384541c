package org.metricut.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;

/** A list as the report's script draws it. */
final class ListData {
  private ListData() {}

  static JsonObject of(Listing full, DesignResult design) {
    Listing list = full.compact();
    List<JsonObject> rows = new ArrayList<>();
    for (Listing.Row row : list.rows()) {
      List<Object> cells = new ArrayList<>();
      for (Object cell : row.cells()) {
        cells.add(
            cell instanceof Listing.Causes causes
                ? causes.all().stream().map(cause -> json(cause, design)).toList()
                : list.text(row, cells.size()));
      }
      rows.add(
          new JsonObject()
              .put("period", row.period())
              .put("total", row.isTotal())
              .put("cells", cells));
    }
    List<JsonObject> columns =
        list.columns().stream()
            .map(
                column ->
                    new JsonObject()
                        .put("heading", column.heading())
                        .put("kind", column.kind())
                        .put("numeric", column.kind().isNumber()))
            .toList();
    return new JsonObject().put("columns", columns).put("rows", rows);
  }

  private static JsonObject json(Cause cause, DesignResult design) {
    return new JsonObject()
        .put("period", design.periods().get(cause.scenario().period()).name())
        .put("scenario", cause.scenario().name())
        .put("proved", cause.proved());
  }
}
