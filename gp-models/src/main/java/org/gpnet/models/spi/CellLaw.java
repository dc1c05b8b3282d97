package org.gpnet.models.spi;

/** A {@link CountLaw} that differs from cell to cell. As itself it is that of a typical cell. */
public interface CellLaw extends CountLaw {
  /** The law of one cell, which may use the counts before its slice. */
  CountLaw in(History history, int slice, int source, int target);

  /** The law of one cell under any law, whether it differs from cell to cell or not. */
  static CountLaw of(CountLaw law, History history, int slice, int source, int target) {
    return law instanceof CellLaw byCell ? byCell.in(history, slice, source, target) : law;
  }
}
