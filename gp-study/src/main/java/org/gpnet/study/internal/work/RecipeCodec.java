package org.gpnet.study.internal.work;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.gpnet.fit.FitOptions;
import org.gpnet.models.Covariate;
import org.gpnet.models.ModelSpec;
import org.gpnet.support.codec.CovariateCodec;
import org.gpnet.support.codec.NetworkCodec;

/** Recipes as bytes, with their data inside: to send to a worker, and to take digests of. */
public final class RecipeCodec {
  private static final int UNSET = -1;

  private RecipeCodec() {}

  public static String digest(Source source) {
    return Digest.of(
        out -> {
          List<Covariate> covariates = new ArrayList<>();
          write(source, covariates, out);
          CovariateCodec.write(covariates, out);
        });
  }

  public static String digest(ModelSpec model) {
    return Digest.of(
        out -> {
          List<Covariate> covariates = new ArrayList<>();
          write(model, covariates, out);
          CovariateCodec.write(covariates, out);
        });
  }

  public static String digest(FitOptions options) {
    return Digest.of(out -> write(options, out));
  }

  /** Each network and each covariate is written once, however many recipes have it. */
  public static byte[] encode(List<Recipe> recipes) {
    try {
      List<Covariate> covariates = new ArrayList<>();
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(body);
      out.writeInt(recipes.size());
      Source last = null;
      for (Recipe recipe : recipes) {
        out.writeBoolean(!recipe.source().equals(last));
        if (!recipe.source().equals(last)) {
          last = recipe.source();
          write(last, covariates, out);
        }
        write(recipe.model(), covariates, out);
        write(recipe.options(), out);
        write(recipe.yardstick(), covariates, out);
      }
      ByteArrayOutputStream whole = new ByteArrayOutputStream();
      CovariateCodec.write(covariates, new DataOutputStream(whole));
      body.writeTo(whole);
      return whole.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Recipe> decode(byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      List<Covariate> covariates = CovariateCodec.read(in);
      List<Recipe> recipes = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        Source source =
            in.readBoolean()
                ? readSource(covariates, in)
                : recipes.get(recipes.size() - 1).source();
        recipes.add(
            new Recipe(
                source, readSpec(covariates, in), readOptions(in), readSpec(covariates, in)));
      }
      return recipes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Source source, List<Covariate> covariates, DataOutputStream out)
      throws IOException {
    NetworkCodec.write(source.network(), out);
    ModelSpec design = source.design();
    out.writeBoolean(design != null);
    if (design != null) {
      write(design, covariates, out);
    }
    write(source.values(), out);
  }

  private static Source readSource(List<Covariate> covariates, DataInputStream in)
      throws IOException {
    return new Source(
        NetworkCodec.read(in), in.readBoolean() ? readSpec(covariates, in) : null, readNumbers(in));
  }

  /** Covariates go by their place in the list, which gains those that it lacks. */
  private static void write(ModelSpec spec, List<Covariate> covariates, DataOutputStream out)
      throws IOException {
    out.writeUTF(spec.dynamics());
    out.writeUTF(spec.family());
    out.writeUTF(spec.distance());
    out.writeInt(spec.dimensions());
    out.writeInt(spec.lags());
    out.writeBoolean(spec.hasIntercept());
    out.writeInt(spec.feedback());
    out.writeInt(spec.harmonics());
    out.writeInt(spec.season().orElse(UNSET));
    write(spec.priors(), out);
    out.writeInt(spec.covariates().size());
    for (Covariate covariate : spec.covariates()) {
      if (!covariates.contains(covariate)) {
        covariates.add(covariate);
      }
      out.writeInt(covariates.indexOf(covariate));
    }
  }

  private static ModelSpec readSpec(List<Covariate> covariates, DataInputStream in)
      throws IOException {
    ModelSpec spec =
        ModelSpec.of(in.readUTF(), in.readUTF())
            .withDistance(in.readUTF())
            .withDimensions(in.readInt())
            .withLags(in.readInt())
            .withIntercept(in.readBoolean())
            .withFeedback(in.readInt())
            .withHarmonics(in.readInt());
    spec = readIfSet(spec, ModelSpec::withSeason, in);
    for (Map.Entry<String, Double> prior : readNumbers(in).entrySet()) {
      spec = spec.withPrior(prior.getKey(), prior.getValue());
    }
    for (int left = in.readInt(); left > 0; left--) {
      spec = spec.withCovariate(covariates.get(in.readInt()));
    }
    return spec;
  }

  private static void write(FitOptions options, DataOutputStream out) throws IOException {
    out.writeUTF(options.sampler());
    out.writeInt(options.chains());
    out.writeInt(options.thin());
    out.writeInt(options.draws().orElse(UNSET));
    out.writeInt(options.warmup().orElse(UNSET));
    out.writeInt(options.searches().orElse(UNSET));
  }

  private static FitOptions readOptions(DataInputStream in) throws IOException {
    FitOptions options =
        FitOptions.defaults()
            .withSampler(in.readUTF())
            .withChains(in.readInt())
            .withThin(in.readInt());
    options = readIfSet(options, FitOptions::withDraws, in);
    options = readIfSet(options, FitOptions::withWarmup, in);
    return readIfSet(options, FitOptions::withSearches, in);
  }

  private static <T> T readIfSet(T target, BiFunction<T, Integer, T> change, DataInputStream in)
      throws IOException {
    int value = in.readInt();
    return value == UNSET ? target : change.apply(target, value);
  }

  private static void write(Map<String, Double> numbers, DataOutputStream out) throws IOException {
    out.writeInt(numbers.size());
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      out.writeUTF(number.getKey());
      out.writeDouble(number.getValue());
    }
  }

  private static SortedMap<String, Double> readNumbers(DataInputStream in) throws IOException {
    SortedMap<String, Double> numbers = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      numbers.put(in.readUTF(), in.readDouble());
    }
    return numbers;
  }
}
