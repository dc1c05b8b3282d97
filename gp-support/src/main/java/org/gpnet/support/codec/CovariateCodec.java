package org.gpnet.support.codec;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.models.Covariate;

/** The exact binary form of covariates, with their values for slices yet to come. */
public final class CovariateCodec {
  private CovariateCodec() {}

  public static void write(List<Covariate> covariates, DataOutputStream out) throws IOException {
    out.writeInt(covariates.size());
    for (Covariate covariate : covariates) {
      NetworkCodec.writeLabels(List.of(covariate.name(), covariate.kind().name()), out);
      NetworkCodec.writeLabels(covariate.nodes(), out);
      NetworkCodec.writeLabels(covariate.slices(), out);
      NetworkCodec.writeLabels(covariate.levels(), out);
      double[] values = covariate.values();
      out.writeInt(values.length);
      for (double value : values) {
        out.writeDouble(value);
      }
    }
  }

  public static List<Covariate> read(DataInputStream in) throws IOException {
    List<Covariate> covariates = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      List<String> title = NetworkCodec.readLabels(in);
      List<String> nodes = NetworkCodec.readLabels(in);
      List<String> slices = NetworkCodec.readLabels(in);
      List<String> levels = NetworkCodec.readLabels(in);
      double[] values = new double[in.readInt()];
      for (int k = 0; k < values.length; k++) {
        values[k] = in.readDouble();
      }
      Covariate covariate =
          Covariate.of(title.get(0), Covariate.Kind.valueOf(title.get(1)), nodes, slices, values);
      covariates.add(levels.isEmpty() ? covariate : covariate.withLevels(levels));
    }
    return covariates;
  }
}
