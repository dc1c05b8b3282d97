package org.gpnet.models.internal;

/** A component whose parameters have natural units, so that samplers can work on a scale of one. */
public interface Units {
  /** The value of a parameter for a coordinate of one. */
  double unit(int parameter);
}
