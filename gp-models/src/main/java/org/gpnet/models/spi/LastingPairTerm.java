package org.gpnet.models.spi;

/** A term u_ij that is the same in every slice, so that a fit asks for it once for each pair. */
public interface LastingPairTerm extends PairTerm {}
