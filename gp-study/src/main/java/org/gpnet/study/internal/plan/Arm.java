package org.gpnet.study.internal.plan;

import org.gpnet.study.internal.work.Digest;
import org.gpnet.study.internal.work.Job;
import org.gpnet.study.internal.work.Recipe;

/**
 * One model and one sampler on one design or data set: the fits that a study averages over.
 *
 * @param index its position in the plan
 * @param dataIdentity a digest of what decides the networks
 * @param identity a digest of what decides the fits
 * @param provenance a digest of that, of the scored cells, and of the code that runs
 */
public record Arm(
    int index,
    Label design,
    Label model,
    Label sampler,
    Recipe recipe,
    int replications,
    String dataIdentity,
    String identity,
    String provenance) {

  /** A replication, counted from 1. Nothing in it but the index depends on the rest of the plan. */
  public Job job(int replication) {
    return new Job(
        index,
        replication,
        Digest.seed(dataIdentity, replication),
        Digest.seed(identity, replication),
        Digest.of(provenance, Integer.toString(replication)));
  }

  public boolean isSimulated() {
    return recipe.source().design() != null;
  }

  public String name() {
    return design.name() + " / " + model.name() + " / " + sampler.name();
  }
}
